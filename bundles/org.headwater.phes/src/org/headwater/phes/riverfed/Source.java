package org.headwater.phes.riverfed;

import org.headwater.terrain.whole.Layout;

/**
 * A reach of a river, or a lake, that could fill a reservoir.
 *
 * @param places where it can be reached: the lowest point of a reach, or points along a shore
 * @param reserveM3 what a lake can give at once
 * @param takenM3PerS what may be drawn of its flow
 * @param downstreamHeadM of the power stations that its water passes
 * @param cut whether its flow comes from a catchment that the edge of the terrain cuts
 */
record Source(
        String name,
        boolean lake,
        long[] places,
        double levelM,
        double flowM3PerS,
        double reserveM3,
        double takenM3PerS,
        double downstreamHeadM,
        boolean cut) {
    double fillYears(double volumeM3) {
        return volumeM3 <= reserveM3 ? 0 : (volumeM3 - reserveM3) / takenM3PerS / Sources.SECONDS_A_YEAR;
    }

    long nearest(Layout layout, long to) {
        long nearest = places[0];
        double nearestM = Double.POSITIVE_INFINITY;
        for (long place : places) {
            double distanceM = layout.distanceM(place, to);
            nearest = distanceM < nearestM ? place : nearest;
            nearestM = Math.min(nearestM, distanceM);
        }
        return nearest;
    }
}
