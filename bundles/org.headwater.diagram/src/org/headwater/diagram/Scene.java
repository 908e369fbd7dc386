package org.headwater.diagram;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.drawing.Box;
import org.headwater.model.device.Node;
import org.headwater.model.project.Element;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;
import org.headwater.model.system.EnergySystem;

/** The geometry of one diagram: a card for each device, an upright bar for each bus, and the lines between. */
public record Scene(Map<Node, Box> boxes, Map<Connection, List<Spot>> routes) {
    private static final double BAR_WIDTH = 8;
    private static final double SHORTEST_BAR = 100;
    private static final double BAR_OVERHANG = 22;
    private static final double REACH = 6;

    public static Scene of(EnergySystem system, Placement placement) {
        Map<Node, Box> boxes = new LinkedHashMap<>();
        for (Node node : Placement.nodes(system)) {
            boxes.put(node, boxAt(node instanceof Bus, placement.centre(node)));
        }
        Router router = new Router(boxes);
        Map<Connection, List<Spot>> routes = new LinkedHashMap<>();
        for (Connection connection : system.getConnections()) {
            if (boxes.containsKey(connection.getFrom()) && boxes.containsKey(connection.getTo())) {
                routes.put(connection, router.route(connection, placement.bends(connection)));
            }
        }
        routes.forEach((connection, route) -> {
            stretch(boxes, connection.getFrom(), route.get(0));
            stretch(boxes, connection.getTo(), route.get(route.size() - 1));
        });
        return new Scene(boxes, routes);
    }

    public static Box boxAt(boolean bus, Spot centre) {
        return Box.around(
                centre.x(),
                centre.y(),
                bus ? BAR_WIDTH : Placement.CARD_WIDTH,
                bus ? SHORTEST_BAR : Placement.CARD_HEIGHT);
    }

    private static void stretch(Map<Node, Box> boxes, Node node, Spot end) {
        if (node instanceof Bus) {
            boxes.computeIfPresent(
                    node, (bus, bar) -> bar.union(Box.around(bar.centreX(), end.y(), BAR_WIDTH, 2 * BAR_OVERHANG)));
        }
    }

    /** Where a bus's name is written. */
    public static Box caption(Box bar) {
        return Box.around(bar.centreX(), bar.y() - 12, 110, 20);
    }

    /** All that is drawn, with a margin. */
    public Box bounds() {
        Stream<Box> nodes = boxes.entrySet().stream()
                .map(node -> node.getKey() instanceof Bus
                        ? node.getValue().union(caption(node.getValue()))
                        : node.getValue());
        Stream<Box> bends =
                routes.values().stream().flatMap(List::stream).map(spot -> new Box(spot.x(), spot.y(), 0, 0));
        return Stream.concat(nodes, bends)
                .reduce(Box::union)
                .orElse(new Box(0, 0, 400, 200))
                .grown(16);
    }

    /** The node at a spot, or else the nearest within reach of its handles. */
    public Optional<Node> nodeNear(Spot spot) {
        return boxes.entrySet().stream()
                .filter(node -> node.getValue().grown(4 * REACH).contains(spot.x(), spot.y()))
                .min(Comparator.comparingDouble(node -> distance(node.getValue(), spot)))
                .map(Map.Entry::getKey);
    }

    private static double distance(Box box, Spot spot) {
        return Math.hypot(
                Math.max(0, Math.abs(spot.x() - box.centreX()) - box.width() / 2),
                Math.max(0, Math.abs(spot.y() - box.centreY()) - box.height() / 2));
    }

    /** The topmost node, or else the connection, at a spot. */
    public Optional<Element> at(Spot spot) {
        Element found = null;
        for (Map.Entry<Connection, List<Spot>> route : routes.entrySet()) {
            List<Spot> spots = route.getValue();
            if (IntStream.range(1, spots.size())
                    .anyMatch(i -> Router.segment(spots.get(i - 1), spots.get(i))
                            .grown(REACH)
                            .contains(spot.x(), spot.y()))) {
                found = route.getKey();
            }
        }
        for (Map.Entry<Node, Box> node : boxes.entrySet()) {
            boolean bus = node.getKey() instanceof Bus;
            if (node.getValue().grown(bus ? REACH : 0).contains(spot.x(), spot.y())
                    || (bus && caption(node.getValue()).contains(spot.x(), spot.y()))) {
                found = node.getKey();
            }
        }
        return Optional.ofNullable(found);
    }
}
