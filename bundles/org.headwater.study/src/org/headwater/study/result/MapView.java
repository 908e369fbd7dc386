package org.headwater.study.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Layers that share one reference system, drawn first to last.
 *
 * @param crs "EPSG:2193", well-known text, or empty if unknown. x is always east and y north
 * @param metresPerX on the ground, at the middle of the map
 */
public record MapView(
        String title,
        String crs,
        double metresPerX,
        double metresPerY,
        List<Layer> layers,
        @Nullable Probe probe) {
    public MapView {
        layers = List.copyOf(layers);
    }
}
