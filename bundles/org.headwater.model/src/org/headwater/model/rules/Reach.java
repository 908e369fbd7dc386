package org.headwater.model.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.headwater.model.device.Converter;
import org.headwater.model.device.ConverterKind;
import org.headwater.model.device.Current;
import org.headwater.model.device.Device;
import org.headwater.model.device.Node;
import org.headwater.model.meta.Wiring;
import org.headwater.model.system.Bus;

/** The devices that energy can come from or go to, through buses and converters. */
final class Reach {
    private Reach() {}

    static Stream<Node> upstream(Device device) {
        return from(device, (node, next) -> canFeed(next, node));
    }

    static Stream<Node> downstream(Device device) {
        return from(device, Reach::canFeed);
    }

    private static Stream<Node> from(Device device, BiPredicate<Node, Node> leads) {
        Set<Node> seen = new HashSet<>();
        Deque<Node> waiting = new ArrayDeque<>(Wiring.buses(device));
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            if (seen.add(node) && isPassage(node)) {
                Wiring.neighbours(node).stream()
                        .filter(next -> leads.test(node, next))
                        .forEach(waiting::add);
            }
        }
        return seen.stream().filter(node -> !isPassage(node));
    }

    private static boolean isPassage(Node node) {
        return node instanceof Bus || node instanceof Converter;
    }

    private static boolean canFeed(Node from, Node to) {
        if (from instanceof Converter converter && to instanceof Bus bus) {
            return converter.getKind()
                    != (bus.getCurrent() == Current.AC ? ConverterKind.RECTIFIER : ConverterKind.INVERTER);
        }
        return true;
    }
}
