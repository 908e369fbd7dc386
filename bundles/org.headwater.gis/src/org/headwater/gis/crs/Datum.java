package org.headwater.gis.crs;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A geodetic datum.
 *
 * @param code EPSG's, or zero if it is not known or the file gives a shift of its own
 * @param shifts the most accurate first
 */
record Datum(int code, String name, Spheroid spheroid, double meridianDeg, List<Shift> shifts) {
    static Datum unnamed(Spheroid spheroid) {
        return new Datum(0, "Unnamed", spheroid, 0, List.of());
    }

    Datum withMeridian(double degrees) {
        return Math.abs(degrees - meridianDeg) < 1e-7
                ? this
                : new Datum(0, name, spheroid, degrees, shifts.stream().toList());
    }

    /** A file's own shift comes before EPSG's. The code stays if the shift is one of EPSG's for this datum. */
    Datum withShift(List<Double> terms) {
        Shift stated = Shift.everywhere(terms);
        if (stated.isZero() && code != 0 && shifts.stream().allMatch(Shift::isZero)) {
            return this;
        }
        boolean listed = shifts.stream()
                .anyMatch(shift -> IntStream.range(0, 7)
                        .allMatch(i ->
                                Math.abs(shift.terms().get(i) - stated.terms().get(i)) < 0.01));
        return new Datum(listed ? code : 0, name, spheroid, meridianDeg, List.of(stated));
    }

    /** A datum on the modern ellipsoid, or on a sphere, is taken to share the degrees of WGS 84. */
    boolean isTiedToWgs84() {
        return !shifts.isEmpty() || spheroid.matches(Spheroid.WGS84) || spheroid.inverseFlattening() == 0;
    }

    void toWgs84(double[] degrees) {
        for (int i = 0; i < degrees.length; i += 2) {
            degrees[i] += meridianDeg;
        }
        shift(degrees, spheroid, Spheroid.WGS84, 1);
    }

    void fromWgs84(double[] degrees) {
        shift(degrees, Spheroid.WGS84, spheroid, -1);
        for (int i = 0; i < degrees.length; i += 2) {
            degrees[i] -= meridianDeg;
        }
    }

    private void shift(double[] degrees, Spheroid from, Spheroid to, int sign) {
        if (shifts.isEmpty() || (from.matches(to) && shifts.stream().allMatch(Shift::isZero))) {
            return;
        }
        for (int i = 0; i < degrees.length; i += 2) {
            double[] moved =
                    bestAt(degrees[i], degrees[i + 1]).apply(from.geocentric(degrees[i], degrees[i + 1]), sign);
            // A longitude past 180 stays there.
            degrees[i] += Math.IEEEremainder(Math.toDegrees(Math.atan2(moved[1], moved[0])) - degrees[i], 360);
            degrees[i + 1] = to.latitudeDeg(moved);
        }
    }

    /** The most accurate shift that covers a place, or else the nearest. */
    private Shift bestAt(double longitudeDeg, double latitudeDeg) {
        Shift best = shifts.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < shifts.size() && least > 0; i++) {
            double distance = shifts.get(i).distanceDeg(longitudeDeg, latitudeDeg);
            if (distance < least) {
                least = distance;
                best = shifts.get(i);
            }
        }
        return best;
    }
}
