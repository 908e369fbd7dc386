package org.headwater.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Elements;
import org.headwater.model.device.Node;
import org.headwater.model.project.Element;
import org.headwater.model.project.Position;
import org.headwater.model.project.ProjectFactory;
import org.headwater.model.system.Connection;
import org.headwater.model.system.EnergySystem;

/**
 * Where the nodes of a system are, and where its connections bend.
 *
 * @param spots one for a node: its centre; any number for a connection, in order from its {@code from} end
 */
public record Placement(Map<Element, List<Spot>> spots) {
    public static final double CARD_WIDTH = 160;
    public static final double CARD_HEIGHT = 52;
    public static final double ROW_PITCH = 80;

    /** What the model stores. Nodes with no place go below the rest, or all are laid out if none has one. */
    public static Placement of(EnergySystem system) {
        Map<Element, List<Spot>> spots = new LinkedHashMap<>();
        for (Position position : Elements.project(system).getPositions()) {
            if (position.getElement() != null && position.getElement().eContainer() == system) {
                spots.computeIfAbsent(position.getElement(), element -> new ArrayList<>())
                        .add(new Spot(position.getX(), position.getY()));
            }
        }
        List<Node> nodes = nodes(system);
        if (!nodes.isEmpty() && nodes.stream().noneMatch(spots::containsKey)) {
            return AutoLayout.of(system);
        }
        double left = spots.values().stream()
                .mapToDouble(each -> each.get(0).x())
                .min()
                .orElse(0);
        double y = spots.values().stream()
                .mapToDouble(each -> each.get(0).y())
                .max()
                .orElse(0);
        for (Node node : nodes) {
            if (!spots.containsKey(node)) {
                y += ROW_PITCH;
                spots.put(node, List.of(new Spot(left, y)));
            }
        }
        return new Placement(spots);
    }

    public static List<Node> nodes(EnergySystem system) {
        return Stream.<Node>concat(system.getBuses().stream(), system.getDevices().stream())
                .toList();
    }

    public Spot centre(Node node) {
        return spots.getOrDefault(node, List.of(new Spot(0, 0))).get(0);
    }

    public List<Spot> bends(Connection connection) {
        return spots.getOrDefault(connection, List.of());
    }

    /** A connection keeps its bends only if both of its ends move, or neither. */
    public Placement moved(Collection<? extends EObject> nodes, double byX, double byY) {
        Map<Element, List<Spot>> moved = new LinkedHashMap<>();
        spots.forEach((element, old) -> {
            boolean moves = element instanceof Connection connection
                    ? nodes.contains(connection.getFrom())
                    : nodes.contains(element);
            if (!(element instanceof Connection connection) || moves == nodes.contains(connection.getTo())) {
                moved.put(
                        element,
                        moves ? old.stream().map(spot -> spot.moved(byX, byY)).toList() : old);
            }
        });
        return new Placement(moved);
    }

    public Placement with(Element element, Spot spot) {
        Map<Element, List<Spot>> more = new LinkedHashMap<>(spots);
        more.put(element, List.of(spot));
        return new Placement(more);
    }

    /** Makes this the system's stored placement, touching only the positions that differ. */
    public void store(EnergySystem system) {
        List<Position> positions = Elements.project(system).getPositions();
        Map<Element, Iterator<Spot>> left = new LinkedHashMap<>();
        spots.forEach((element, each) -> left.put(element, each.iterator()));
        for (Position position : List.copyOf(positions)) {
            Iterator<Spot> next = left.get(position.getElement());
            if (next != null && next.hasNext()) {
                set(position, next.next());
            } else if (position.getElement() != null && position.getElement().eContainer() == system) {
                positions.remove(position);
            }
        }
        left.forEach((element, rest) -> rest.forEachRemaining(spot -> {
            Position position = ProjectFactory.eINSTANCE.createPosition();
            position.setElement(element);
            set(position, spot);
            positions.add(position);
        }));
    }

    private static void set(Position position, Spot spot) {
        position.setX(Math.rint(spot.x()));
        position.setY(Math.rint(spot.y()));
    }
}
