package org.headwater.model.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Converter;
import org.headwater.model.device.ConverterKind;
import org.headwater.model.device.Current;
import org.headwater.model.device.Load;
import org.headwater.model.device.Node;
import org.headwater.model.device.StoragePump;
import org.headwater.model.meta.Wiring;
import org.headwater.model.system.Bus;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** Energy can reach every load from something that makes or buys it. */
@Component
public final class UnsuppliedLoadRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof Load load && !Wiring.buses(load).isEmpty() && !isSupplied(load)) {
            problems.warning(
                    load,
                    null,
                    "no source can reach the load",
                    "Connect a source, generator or grid to its bus, or through a converter that passes that way.");
        }
    }

    private static boolean isSupplied(Load load) {
        Set<Node> seen = new HashSet<>();
        Deque<Node> upstream = new ArrayDeque<>(Wiring.buses(load));
        while (!upstream.isEmpty()) {
            Node node = upstream.remove();
            if (node instanceof Bus || node instanceof Converter) {
                if (seen.add(node)) {
                    Wiring.neighbours(node).stream()
                            .filter(next -> canFeed(next, node))
                            .forEach(upstream::add);
                }
            } else if (!(node instanceof Load || node instanceof Battery || node instanceof StoragePump)) {
                return true;
            }
        }
        return false;
    }

    private static boolean canFeed(Node from, Node to) {
        if (from instanceof Converter converter && to instanceof Bus bus) {
            return converter.getKind()
                    != (bus.getCurrent() == Current.AC ? ConverterKind.RECTIFIER : ConverterKind.INVERTER);
        }
        return true;
    }
}
