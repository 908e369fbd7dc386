package org.headwater.diagram;

/** A place in a diagram. */
public record Spot(double x, double y) {
    public Spot moved(double byX, double byY) {
        return new Spot(x + byX, y + byY);
    }
}
