package org.headwater.series.formats;

import java.util.Arrays;
import java.util.stream.Stream;
import org.headwater.model.Curve;
import org.headwater.series.DataColumn;
import org.headwater.series.Quantity;

/** The rows of a table that sets several turbine curves side by side: every wind speed that any of them gives. */
final class WindSpeedRows {
    private final double[] speeds;

    WindSpeedRows(Stream<Curve> curves) {
        speeds = curves.flatMapToDouble(curve -> Arrays.stream(curve.xs()))
                .sorted()
                .distinct()
                .toArray();
    }

    DataColumn column() {
        return DataColumn.builder("Wind speed", speeds)
                .unit("m/s")
                .quantity(Quantity.WIND_SPEED)
                .build();
    }

    /** By row, with a gap at each speed that the curve does not give. */
    double[] valuesOf(Curve curve) {
        double[] given = curve.xs();
        return Arrays.stream(speeds)
                .map(speed -> Arrays.binarySearch(given, speed) >= 0 ? curve.at(speed) : Double.NaN)
                .toArray();
    }
}
