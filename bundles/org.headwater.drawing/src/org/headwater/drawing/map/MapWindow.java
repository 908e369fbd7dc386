package org.headwater.drawing.map;

import org.headwater.drawing.Box;
import org.headwater.study.result.MapView;

/**
 * Which part of a map fills a box. A metre is equally long both ways.
 *
 * @param pixelsPerX for one unit of the map's x
 */
public record MapWindow(Box box, double centreX, double centreY, double pixelsPerX, double pixelsPerY) {
    /** @param extent in the map's units, with y as its south edge */
    public static MapWindow fitting(MapView map, Box extent, Box box) {
        double pixelsPerM = Math.min(
                box.width() / Math.max(1, extent.width() * map.metresPerX()),
                box.height() / Math.max(1, extent.height() * map.metresPerY()));
        return new MapWindow(
                box, extent.centreX(), extent.centreY(), pixelsPerM * map.metresPerX(), pixelsPerM * map.metresPerY());
    }

    public double screenX(double x) {
        return box.centreX() + (x - centreX) * pixelsPerX;
    }

    public double screenY(double y) {
        return box.centreY() - (y - centreY) * pixelsPerY;
    }

    public double x(double screenX) {
        return centreX + (screenX - box.centreX()) / pixelsPerX;
    }

    public double y(double screenY) {
        return centreY - (screenY - box.centreY()) / pixelsPerY;
    }

    /** In the map's units. */
    public Box extent() {
        return Box.around(centreX, centreY, box.width() / pixelsPerX, box.height() / pixelsPerY);
    }

    public Box onScreen(Box extent) {
        return Box.between(screenX(extent.x()), screenY(extent.y()), screenX(extent.right()), screenY(extent.bottom()));
    }

    public MapWindow in(Box other) {
        return new MapWindow(other, centreX, centreY, pixelsPerX, pixelsPerY);
    }

    public MapWindow panned(double byX, double byY) {
        return new MapWindow(box, centreX - byX / pixelsPerX, centreY + byY / pixelsPerY, pixelsPerX, pixelsPerY);
    }

    /** The place under the screen position stays there. */
    public MapWindow zoomed(double factor, double atX, double atY) {
        return new MapWindow(box, x(atX), y(atY), pixelsPerX * factor, pixelsPerY * factor)
                .panned(atX - box.centreX(), atY - box.centreY());
    }
}
