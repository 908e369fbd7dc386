package org.headwater.phes.lakes;

/** Lines as x, y, x, y. JTS would make an object of every point of many thousand walls. */
public final class Polylines {
    private Polylines() {}

    /** Douglas and Peucker's method. */
    public static double[] simplified(double[] points, double tolerance) {
        boolean[] kept = new boolean[points.length / 2];
        kept[0] = true;
        kept[kept.length - 1] = true;
        int count = 2;
        for (int from = 0; from < kept.length - 1; ) {
            int to = from + 1;
            while (!kept[to]) {
                to++;
            }
            int furthest = furthest(points, from, to, tolerance);
            if (furthest < 0) {
                from = to;
            } else {
                kept[furthest] = true;
                count++;
            }
        }
        double[] line = new double[2 * count];
        for (int i = 0, next = 0; i < kept.length; i++) {
            if (kept[i]) {
                System.arraycopy(points, 2 * i, line, 2 * next++, 2);
            }
        }
        return line;
    }

    static double length(double[] line, double xScale, double yScale) {
        double length = 0;
        for (int i = 2; i < line.length; i += 2) {
            double across = (line[i] - line[i - 2]) * xScale;
            double down = (line[i + 1] - line[i - 1]) * yScale;
            length += Math.sqrt(across * across + down * down);
        }
        return length;
    }

    private static int furthest(double[] points, int from, int to, double tolerance) {
        double chordX = points[2 * to] - points[2 * from];
        double chordY = points[2 * to + 1] - points[2 * from + 1];
        double chordSquared = Math.max(1e-12, chordX * chordX + chordY * chordY);
        int furthest = -1;
        double widest = tolerance * tolerance;
        for (int i = from + 1; i < to; i++) {
            double x = points[2 * i] - points[2 * from];
            double y = points[2 * i + 1] - points[2 * from + 1];
            double along = Math.max(0, Math.min(1, (x * chordX + y * chordY) / chordSquared));
            double squared = (x - along * chordX) * (x - along * chordX) + (y - along * chordY) * (y - along * chordY);
            if (squared > widest) {
                widest = squared;
                furthest = i;
            }
        }
        return furthest;
    }
}
