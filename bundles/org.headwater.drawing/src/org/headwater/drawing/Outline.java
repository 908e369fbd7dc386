package org.headwater.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headwater.model.Numbers;

/** A path of lines and curves, built by chained calls. */
public final class Outline {
    /** How far a cubic's handles reach to draw a quarter of a circle. */
    private static final double HANDLE = 0.5523;

    /** One command, as SVG names it (M, L, C or Z), with its x and y values. */
    public record Segment(char command, double... points) {}

    private final List<Segment> segments = new ArrayList<>();

    public static Outline of(Box box) {
        return new Outline()
                .move(box.x(), box.y())
                .line(box.right(), box.y())
                .line(box.right(), box.bottom())
                .line(box.x(), box.bottom())
                .close();
    }

    public static Outline rounded(Box box, double radius) {
        double left = box.x();
        double top = box.y();
        double right = box.right();
        double bottom = box.bottom();
        double inset = radius * (1 - HANDLE);
        return new Outline()
                .move(left + radius, top)
                .line(right - radius, top)
                .curve(right - inset, top, right, top + inset, right, top + radius)
                .line(right, bottom - radius)
                .curve(right, bottom - inset, right - inset, bottom, right - radius, bottom)
                .line(left + radius, bottom)
                .curve(left + inset, bottom, left, bottom - inset, left, bottom - radius)
                .line(left, top + radius)
                .curve(left, top + inset, left + inset, top, left + radius, top)
                .close();
    }

    public static Outline circle(double x, double y, double radius) {
        return rounded(Box.around(x, y, 2 * radius, 2 * radius), radius);
    }

    /** SVG path data with absolute M, L, C and Z, and O for a circle by its centre and radius. */
    public static Outline parse(String data) {
        Outline outline = new Outline();
        for (String part : data.strip().split("(?=[MLCZO])")) {
            double[] values = Numbers.valueOf(part.substring(1)).toArray();
            if (part.charAt(0) == 'O') {
                outline.segments.addAll(circle(values[0], values[1], values[2]).segments);
            } else {
                outline.segments.add(new Segment(part.charAt(0), values));
            }
        }
        return outline;
    }

    public Outline move(double x, double y) {
        return add('M', x, y);
    }

    /** Starts the path if it is empty. */
    public Outline line(double x, double y) {
        return add(segments.isEmpty() ? 'M' : 'L', x, y);
    }

    public Outline curve(double x1, double y1, double x2, double y2, double x, double y) {
        return add('C', x1, y1, x2, y2, x, y);
    }

    public Outline close() {
        return add('Z');
    }

    /** A copy, scaled about the origin and then moved. */
    public Outline placed(double x, double y, double scale) {
        Outline placed = new Outline();
        for (Segment segment : segments) {
            double[] points = new double[segment.points().length];
            Arrays.setAll(points, i -> segment.points()[i] * scale + (i % 2 == 0 ? x : y));
            placed.add(segment.command(), points);
        }
        return placed;
    }

    public List<Segment> segments() {
        return segments;
    }

    private Outline add(char command, double... points) {
        segments.add(new Segment(command, points));
        return this;
    }
}
