package org.headwater.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.headwater.drawing.Box;
import org.headwater.model.device.Node;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;

/** Right-angled routes between nodes that the user has placed. ELK routes only nodes that it has placed itself. */
final class Router {
    private static final double CLEARANCE = 14;
    private static final int MOST_DETOURS = 6;

    private final Map<Node, Box> boxes;

    Router(Map<Node, Box> boxes) {
        this.boxes = boxes;
    }

    static Box segment(Spot from, Spot to) {
        return Box.between(from.x(), from.y(), to.x(), to.y());
    }

    List<Spot> route(Connection connection, List<Spot> bends) {
        Node from = connection.getFrom();
        Node to = connection.getTo();
        if (!bends.isEmpty()) {
            List<Spot> route = new ArrayList<>(lead(from, bends.get(0)));
            route.addAll(bends);
            route.addAll(reversed(lead(to, bends.get(bends.size() - 1))));
            return route;
        }
        if (to instanceof Bus) {
            return toBar(from, box(to));
        }
        return from instanceof Bus ? reversed(toBar(to, box(from))) : betweenCards(box(from), box(to));
    }

    /** From a node to the upright line through a bend. */
    private List<Spot> lead(Node node, Spot bend) {
        double y = node instanceof Bus ? bend.y() : box(node).centreY();
        return List.of(new Spot(side(box(node), bend.x()), y), new Spot(bend.x(), y));
    }

    /** Level if nothing is in the way, or else along the nearest free lane. */
    private List<Spot> toBar(Node node, Box bar) {
        Box card = box(node);
        Spot start = new Spot(side(card, bar.centreX()), card.centreY());
        double endX = side(bar, card.centreX());
        double turnX = start.x() + Math.signum(endX - start.x()) * CLEARANCE;
        for (int detour = 0; detour <= MOST_DETOURS; detour++) {
            double laneY = start.y() + (detour + 1) / 2 * Placement.ROW_PITCH / 2 * (detour % 2 == 0 ? -1 : 1);
            Box lane = Box.between(turnX, laneY, endX, laneY).grown(4);
            if (boxes.entrySet().stream()
                    .noneMatch(other -> other.getKey() != node
                            && !(other.getKey() instanceof Bus)
                            && other.getValue().intersects(lane))) {
                return detour == 0
                        ? List.of(start, new Spot(endX, laneY))
                        : List.of(start, new Spot(turnX, start.y()), new Spot(turnX, laneY), new Spot(endX, laneY));
            }
        }
        return List.of(start, new Spot(endX, start.y()));
    }

    private static List<Spot> betweenCards(Box from, Box to) {
        if (Math.abs(from.centreX() - to.centreX()) < from.width() + CLEARANCE) {
            boolean down = to.centreY() > from.centreY();
            Spot start = new Spot(from.centreX(), down ? from.bottom() : from.y());
            Spot end = new Spot(to.centreX(), down ? to.y() : to.bottom());
            double middleY = (start.y() + end.y()) / 2;
            return start.x() == end.x()
                    ? List.of(start, end)
                    : List.of(start, new Spot(start.x(), middleY), new Spot(end.x(), middleY), end);
        }
        Spot start = new Spot(side(from, to.centreX()), from.centreY());
        Spot end = new Spot(side(to, from.centreX()), to.centreY());
        double middleX = (start.x() + end.x()) / 2;
        return start.y() == end.y()
                ? List.of(start, end)
                : List.of(start, new Spot(middleX, start.y()), new Spot(middleX, end.y()), end);
    }

    private static double side(Box box, double towardsX) {
        return towardsX > box.centreX() ? box.right() : box.x();
    }

    private Box box(Node node) {
        return requireNonNull(boxes.get(node));
    }

    private static List<Spot> reversed(List<Spot> spots) {
        List<Spot> reversed = new ArrayList<>(spots);
        Collections.reverse(reversed);
        return reversed;
    }
}
