package org.headwater.phes.riverfed;

import org.headwater.phes.terrain.Terrain;

/**
 * A reach of a river, or a lake, that could fill a reservoir.
 *
 * @param cells where it can be reached: the lowest point of a reach, or points along a shore
 * @param reserveM3 what a lake can give at once
 * @param takenM3PerS what may be drawn of its flow
 * @param downstreamHeadM of the power stations that its water passes
 * @param cut whether its flow comes from a catchment that the edge of the terrain cuts
 */
record Source(
        String name,
        boolean lake,
        int[] cells,
        double levelM,
        double flowM3PerS,
        double reserveM3,
        double takenM3PerS,
        double downstreamHeadM,
        boolean cut) {
    double fillYears(double volumeM3) {
        return volumeM3 <= reserveM3 ? 0 : (volumeM3 - reserveM3) / takenM3PerS / Sources.SECONDS_A_YEAR;
    }

    int nearestCell(Terrain terrain, int to) {
        int nearest = cells[0];
        double nearestM = Double.POSITIVE_INFINITY;
        for (int cell : cells) {
            double distanceM = terrain.distanceM(cell, to);
            nearest = distanceM < nearestM ? cell : nearest;
            nearestM = Math.min(nearestM, distanceM);
        }
        return nearest;
    }
}
