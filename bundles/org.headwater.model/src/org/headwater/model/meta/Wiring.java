package org.headwater.model.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.Elements;
import org.headwater.model.device.Converter;
import org.headwater.model.device.Current;
import org.headwater.model.device.Dam;
import org.headwater.model.device.GridConnection;
import org.headwater.model.device.Node;
import org.headwater.model.device.Reservoir;
import org.headwater.model.device.WaterBody;
import org.headwater.model.device.WaterMachine;
import org.headwater.model.device.Waterworks;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;
import org.headwater.model.system.EnergySystem;
import org.jspecify.annotations.Nullable;

/** Which nodes of a system may be joined, and which are. */
public final class Wiring {
    private Wiring() {}

    /** The nodes that connections join to this one, in the order of the connections. */
    public static List<Node> neighbours(Node node) {
        return neighbours(node, null);
    }

    public static List<Bus> buses(Node node) {
        return busesAmong(neighbours(node));
    }

    /** The current that a node works with; empty for one that takes either. */
    public static Optional<Current> current(Node node) {
        if (node instanceof GridConnection) {
            return Optional.of(Current.AC);
        }
        EStructuralFeature feature = node.eClass().getEStructuralFeature("current");
        return feature != null && node.eGet(feature) instanceof Current current
                ? Optional.of(current)
                : Optional.empty();
    }

    /**
     * Why two nodes may not be joined; empty if they may.
     *
     * @param existing a connection that already joins them; it and those after it are left out of account
     */
    public static Optional<String> refusal(Node first, Node second, @Nullable Connection existing) {
        if (first == second) {
            return Optional.of("a connection needs two different ends");
        }
        if (first.eContainer() != second.eContainer()) {
            return Optional.of("its ends lie in different systems");
        }
        if (neighbours(first, existing).contains(second)) {
            return Optional.of(quote(first) + " and " + quote(second) + " are already connected");
        }
        if (first instanceof Waterworks one && second instanceof Waterworks other) {
            return waterRefusal(one, other, existing).or(() -> waterRefusal(other, one, existing));
        }
        if (second instanceof Bus bus) {
            return refusalAtBus(first, bus, existing);
        }
        return first instanceof Bus bus
                ? refusalAtBus(second, bus, existing)
                : Optional.of("devices connect through a bus, not to each other");
    }

    private static Optional<String> waterRefusal(Waterworks node, Waterworks other, @Nullable Connection existing) {
        long joined = neighbours(node, existing).stream()
                .filter(Waterworks.class::isInstance)
                .count();
        if (node instanceof Dam && (joined > 0 || !(other instanceof Reservoir))) {
            return Optional.of("a dam belongs to one reservoir");
        }
        if (node instanceof WaterMachine && (joined > 1 || other instanceof WaterMachine)) {
            return Optional.of(quote(node) + " has two sides, each for a tunnel, reservoir or intake");
        }
        return Optional.of("two bodies of water need a pump or turbine between them")
                .filter(cause -> node instanceof WaterBody && other instanceof WaterBody);
    }

    private static Optional<String> refusalAtBus(Node node, Bus bus, @Nullable Connection existing) {
        if (node instanceof Waterworks && !(node instanceof WaterMachine)) {
            return Optional.of(quote(node) + " carries water; only pumps and turbines go on a bus");
        }
        List<Bus> joined = busesAmong(neighbours(node, existing));
        if (node instanceof Converter converter) {
            return converterRefusal(converter, bus, joined);
        }
        Current current = current(node).orElse(bus.getCurrent());
        if (current != bus.getCurrent()) {
            return Optional.of(quote(node) + " is " + current.name() + " and " + quote(bus) + " is "
                    + bus.getCurrent().name() + ", so they need a converter between them");
        }
        return node instanceof Bus || joined.isEmpty()
                ? Optional.empty()
                : Optional.of(quote(node) + " is already on the bus " + quote(joined.get(0)));
    }

    private static Optional<String> converterRefusal(Converter converter, Bus bus, List<Bus> joined) {
        List<Current> free = new ArrayList<>(
                switch (converter.getKind()) {
                    case AC_LINK -> List.of(Current.AC, Current.AC);
                    case DC_LINK -> List.of(Current.DC, Current.DC);
                    default -> List.of(Current.AC, Current.DC);
                });
        joined.forEach(other -> free.remove(other.getCurrent()));
        return free.contains(bus.getCurrent())
                ? Optional.empty()
                : Optional.of(
                        quote(converter) + " has no free " + bus.getCurrent().name() + " side");
    }

    private static List<Node> neighbours(Node node, @Nullable Connection stopAt) {
        List<Node> neighbours = new ArrayList<>();
        if (node.eContainer() instanceof EnergySystem system) {
            for (Connection connection : system.getConnections()) {
                if (connection == stopAt) {
                    break;
                }
                Node other = connection.getFrom() == node
                        ? connection.getTo()
                        : connection.getTo() == node ? connection.getFrom() : null;
                if (other != null) {
                    neighbours.add(other);
                }
            }
        }
        return neighbours;
    }

    private static List<Bus> busesAmong(List<Node> nodes) {
        return nodes.stream().filter(Bus.class::isInstance).map(Bus.class::cast).toList();
    }

    private static String quote(Node node) {
        return "\"" + Elements.label(node) + "\"";
    }
}
