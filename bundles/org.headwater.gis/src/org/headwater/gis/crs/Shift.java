package org.headwater.gis.crs;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A Helmert transformation to WGS 84, and the box of degrees that it is meant for.
 *
 * @param terms as in TOWGS84: three in metres, three in seconds of arc, and one in parts per million
 */
record Shift(double west, double south, double east, double north, List<Double> terms) {
    static Shift everywhere(List<Double> terms) {
        if (terms.size() != 3 && terms.size() != 7) {
            throw new IllegalArgumentException("its shift to WGS 84 has " + terms.size() + " numbers, not 3 or 7");
        }
        return new Shift(
                -180,
                -90,
                180,
                90,
                IntStream.range(0, 7)
                        .mapToObj(i -> i < terms.size() ? terms.get(i) : 0.0)
                        .toList());
    }

    boolean isZero() {
        return terms.stream().allMatch(term -> term == 0);
    }

    /** Zero within the box, which may cross the 180th meridian. */
    double distanceDeg(double longitudeDeg, double latitudeDeg) {
        double halfWidth = (east - west + (east < west ? 360 : 0)) / 2;
        return Math.max(0, Math.abs(Math.IEEEremainder(longitudeDeg - west - halfWidth, 360)) - halfWidth)
                + Math.max(0, Math.max(south - latitudeDeg, latitudeDeg - north));
    }

    /** A sign of -1 shifts back, to within a centimetre or so. */
    double[] apply(double[] point, int sign) {
        double[] moved = new double[3];
        for (int i = 0; i < 3; i++) {
            int next = (i + 1) % 3;
            int last = (i + 2) % 3;
            double turn =
                    Math.toRadians((terms.get(3 + next) * point[last] - terms.get(3 + last) * point[next]) / 3600);
            moved[i] = point[i] + sign * (terms.get(i) + turn + terms.get(6) * 1e-6 * point[i]);
        }
        return moved;
    }
}
