package org.headwater.gis.raster;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.crs.GeoKeySystem;

/** The keys of a GeoTIFF. */
final class GeoKeys {
    static final int RASTER_TYPE = 1025;
    static final int PROJECTED_CITATION = 3073;

    private static final int DOUBLES = 34_736;

    private final Map<Integer, List<Double>> numbers = new HashMap<>();
    private final GeoKeySystem system;

    GeoKeys(double[] directory, double[] doubles, String text) {
        for (int i = 4; i + 3 < directory.length; i += 4) {
            int start = (int) directory[i + 3];
            if (directory[i + 1] == 0) {
                numbers.put((int) directory[i], List.of(directory[i + 3]));
            } else if (directory[i + 1] == DOUBLES) {
                numbers.put(
                        (int) directory[i],
                        Arrays.stream(doubles, start, start + (int) directory[i + 2])
                                .boxed()
                                .toList());
            }
        }
        system = new GeoKeySystem(numbers, text);
    }

    boolean isPixelAPoint() {
        return List.of(2.0).equals(numbers.get(RASTER_TYPE));
    }

    String verticalUnit() {
        return system.verticalUnit();
    }

    Crs crs() {
        return system.crs();
    }
}
