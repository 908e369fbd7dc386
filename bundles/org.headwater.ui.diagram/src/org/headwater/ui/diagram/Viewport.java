package org.headwater.ui.diagram;

import org.headwater.diagram.Spot;
import org.headwater.drawing.Box;

/** Which part of a diagram is on the screen: screen = diagram × zoom + offset. */
public record Viewport(double offsetX, double offsetY, double zoom) {
    private static final double SMALLEST_ZOOM = 0.03;
    private static final double LARGEST_ZOOM = 4;

    /** All of the content, centred, and no larger than life. */
    static Viewport fitting(Box content, Box screen) {
        double zoom = Math.max(
                SMALLEST_ZOOM,
                Math.min(1, Math.min(screen.width() / content.width(), screen.height() / content.height())));
        return new Viewport(
                Math.rint(screen.centreX() - content.centreX() * zoom),
                Math.rint(screen.centreY() - content.centreY() * zoom),
                zoom);
    }

    public Spot toScreen(Spot spot) {
        return new Spot(spot.x() * zoom + offsetX, spot.y() * zoom + offsetY);
    }

    Box toScreen(Box box) {
        return new Box(box.x() * zoom + offsetX, box.y() * zoom + offsetY, box.width() * zoom, box.height() * zoom);
    }

    Spot toDiagram(double x, double y) {
        return new Spot((x - offsetX) / zoom, (y - offsetY) / zoom);
    }

    Box toDiagram(Box screen) {
        Spot corner = toDiagram(screen.x(), screen.y());
        return new Box(corner.x(), corner.y(), screen.width() / zoom, screen.height() / zoom);
    }

    Viewport panned(double byX, double byY) {
        return new Viewport(offsetX + byX, offsetY + byY, zoom);
    }

    /** The spot under the screen position stays there. */
    Viewport zoomed(double factor, double x, double y) {
        double next = Math.max(SMALLEST_ZOOM, Math.min(LARGEST_ZOOM, zoom * factor));
        Spot fixed = toDiagram(x, y);
        return new Viewport(x - fixed.x() * next, y - fixed.y() * next, next);
    }

    /** Moved as little as shows the box. */
    Viewport revealing(Box content, Box screen) {
        Box shown = toScreen(content);
        return panned(
                shift(shown.x(), shown.right(), screen.width()), shift(shown.y(), shown.bottom(), screen.height()));
    }

    private static double shift(double from, double to, double size) {
        return to - from > size ? 0 : from < 0 ? -from : Math.min(0, size - to);
    }
}
