package org.headwater.gis.crs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What every way of stating a reference system is read into.
 *
 * @param conversion null if the system is geographic
 * @param unit in metres, or in degrees if the system is geographic
 * @param verticalUnitM zero if none is stated, and negative for depths
 */
record Definition(String name, Datum datum, @Nullable Conversion conversion, double unit, double verticalUnitM) {
    /** In any unit. Only a damaged file has more, and the series of a projection break down there. */
    private static final double FARTHEST_COORDINATE = 1e12;

    Definition {
        if (!(unit > 0 && Double.isFinite(unit))) {
            throw new IllegalArgumentException("its unit has no size");
        }
        // Files round a degree's radians, which must not move their coordinates.
        unit = Math.abs(unit - 1) < 1e-7 ? 1 : unit;
    }

    Definition withVerticalUnit(double metres) {
        return new Definition(name, datum, conversion, unit, metres);
    }

    /** Fails now if the parameters make no projection. */
    Definition checked() {
        if (conversion != null) {
            Projector.of(conversion, datum.spheroid());
        }
        return this;
    }

    double[] transform(double[] xy, Definition to) {
        double[] moved = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            boolean sound = Math.max(Math.abs(xy[i]), Math.abs(xy[i + 1])) <= FARTHEST_COORDINATE;
            moved[i] = sound ? xy[i] * unit : Double.NaN;
            moved[i + 1] = sound ? xy[i + 1] * unit : Double.NaN;
        }
        if (conversion != null) {
            Projector.of(conversion, datum.spheroid()).toDegrees(moved);
        }
        if (!datum.equals(to.datum)) {
            datum.toWgs84(moved);
            to.datum.fromWgs84(moved);
        }
        if (to.conversion != null) {
            Projector.of(to.conversion, to.datum.spheroid()).toMetres(moved);
        }
        Arrays.setAll(moved, i -> moved[i] / to.unit);
        return moved;
    }
}
