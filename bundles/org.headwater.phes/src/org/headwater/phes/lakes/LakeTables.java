package org.headwater.phes.lakes;

import java.util.stream.IntStream;
import org.headwater.phes.terrain.Terrain;

/** The volume and the extent of each site's lake at each contour. */
final class LakeTables {
    /** While it is built: the sum of area × height above the site's contour. */
    final float[] volumesM3;

    final short[] reaches;

    private final Sites sites;
    private final Terrain terrain;
    private final int levels;
    private final int[] contours;

    LakeTables(Sites sites, int levels, int[] owners) {
        this.sites = sites;
        this.levels = levels;
        terrain = sites.drainage().terrain();
        contours = IntStream.range(0, sites.count())
                .map(site -> sites.contour(sites.footM(site)))
                .toArray();
        volumesM3 = new float[sites.count() * levels];
        reaches = new short[4 * volumesM3.length];
        float[] areasM2 = new float[volumesM3.length];
        for (int row = 0; row < terrain.frame().rows(); row++) {
            count(row, owners, areasM2);
        }
        for (int site = sites.count() - 1; site >= 0; site--) {
            if (sites.parent(site) >= 0) {
                mergeIntoParent(site, areasM2);
            }
            sumUp(site, areasM2);
        }
    }

    private void count(int row, int[] owners, float[] areasM2) {
        float[] filled = sites.drainage().filled();
        float areaM2 = (float) (terrain.widthM(row) * terrain.heightM(row));
        int columns = terrain.columns();
        for (int cell = row * columns; cell < (row + 1) * columns; cell++) {
            int site = owners[cell] - 2;
            int band = site < 0 ? levels : sites.contour(filled[cell]) - contours[site];
            if (band < levels) {
                int entry = site * levels + band;
                areasM2[entry] += areaM2;
                volumesM3[entry] += areaM2 * (float) (terrain.ground()[cell] - contours[site] * sites.intervalM());
                int east = cell - row * columns - sites.cell(site) % columns;
                int south = row - sites.cell(site) / columns;
                widen(entry, -east, east, -south, south);
            }
        }
    }

    private void mergeIntoParent(int site, float[] areasM2) {
        int parent = sites.parent(site);
        int shift = contours[site] - contours[parent];
        int east = sites.cell(site) % terrain.columns() - sites.cell(parent) % terrain.columns();
        int south = sites.cell(site) / terrain.columns() - sites.cell(parent) / terrain.columns();
        for (int band = 0; band + shift < levels; band++) {
            int from = site * levels + band;
            int to = parent * levels + band + shift;
            areasM2[to] += areasM2[from];
            volumesM3[to] += volumesM3[from] + areasM2[from] * (float) (shift * sites.intervalM());
            widen(
                    to,
                    reaches[4 * from] - east,
                    reaches[4 * from + 1] + east,
                    reaches[4 * from + 2] - south,
                    reaches[4 * from + 3] + south);
        }
    }

    /** From what lies in each band to what lies below each level. */
    private void sumUp(int site, float[] areasM2) {
        double areaM2 = 0;
        double moment = 0;
        for (int band = 0; band < levels; band++) {
            int entry = site * levels + band;
            areaM2 += areasM2[entry];
            moment += volumesM3[entry];
            volumesM3[entry] = (float) (areaM2 * (band + 1) * sites.intervalM() - moment);
            if (band > 0) {
                widen(
                        entry,
                        reaches[4 * entry - 4],
                        reaches[4 * entry - 3],
                        reaches[4 * entry - 2],
                        reaches[4 * entry - 1]);
            }
        }
    }

    private void widen(int entry, int west, int east, int north, int south) {
        widen(4 * entry, west);
        widen(4 * entry + 1, east);
        widen(4 * entry + 2, north);
        widen(4 * entry + 3, south);
    }

    private void widen(int index, int cells) {
        reaches[index] = (short) Math.max(reaches[index], Math.min(Short.MAX_VALUE, cells));
    }
}
