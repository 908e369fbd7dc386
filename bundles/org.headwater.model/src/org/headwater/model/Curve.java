package org.headwater.model;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable curve through two or more points with rising x, such as a power curve. */
public final class Curve {
    private final double[] xs;
    private final double[] ys;

    private Curve(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
    }

    /** @throws IllegalArgumentException with a message for the user */
    public static Curve of(double[] xs, double[] ys) {
        if (xs.length != ys.length || xs.length < 2) {
            throw new IllegalArgumentException("a curve needs at least two points, written \"x y; x y\"");
        }
        for (int i = 1; i < xs.length; i++) {
            if (!(xs[i] > xs[i - 1])) {
                throw new IllegalArgumentException("x must rise along a curve, but " + Decimals.format(xs[i])
                        + " follows " + Decimals.format(xs[i - 1]));
            }
        }
        return new Curve(xs.clone(), ys.clone());
    }

    /**
     * Reads "x y; x y; ...".
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Curve valueOf(String text) {
        String[] points = text.strip().split(";");
        double[] xs = new double[points.length];
        double[] ys = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            Numbers point = Numbers.valueOf(points[i]);
            if (point.size() != 2) {
                throw new IllegalArgumentException("point " + (i + 1) + " of the curve, \"" + points[i].strip()
                        + "\", is not two numbers; write \"x y; x y\"");
            }
            xs[i] = point.get(0);
            ys[i] = point.get(1);
        }
        return of(xs, ys);
    }

    public int size() {
        return xs.length;
    }

    public double[] xs() {
        return xs.clone();
    }

    public double[] ys() {
        return ys.clone();
    }

    /** Linear between the points, and level beyond the first and the last. */
    public double at(double x) {
        int found = Arrays.binarySearch(xs, x);
        if (found >= 0) {
            return ys[found];
        }
        int next = -found - 1;
        if (next == 0 || next == xs.length) {
            return ys[Math.max(0, next - 1)];
        }
        double share = (x - xs[next - 1]) / (xs[next] - xs[next - 1]);
        return ys[next - 1] + share * (ys[next] - ys[next - 1]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve curve && Arrays.equals(xs, curve.xs) && Arrays.equals(ys, curve.ys);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(xs) + Arrays.hashCode(ys);
    }

    /** The text that {@link #valueOf} reads. */
    @Override
    public String toString() {
        return IntStream.range(0, xs.length)
                .mapToObj(i -> Decimals.format(xs[i]) + " " + Decimals.format(ys[i]))
                .collect(Collectors.joining("; "));
    }
}
