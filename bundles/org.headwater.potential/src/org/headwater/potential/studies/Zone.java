package org.headwater.potential.studies;

import java.util.List;

/**
 * A polygon with what its cells add up to, or the land outside every polygon, which has no outline.
 *
 * @param index among the polygons; the land outside them comes last
 * @param population NaN if not known
 */
record Zone(int index, String name, double population, double areaM2, double powerW, List<double[]> outline) {
    Zone with(double people, double theirPowerW) {
        return new Zone(index, name, people, areaM2, theirPowerW, outline);
    }
}
