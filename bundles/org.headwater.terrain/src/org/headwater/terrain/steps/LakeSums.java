package org.headwater.terrain.steps;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** For each site and each band between two contours: the area, its moment about level 0, and how far it reaches. */
final class LakeSums {
    private static final int SIDES = 4;

    private final Tables tables;
    private final Tile tile;
    private final int levels;
    private final int[] columns;
    private final int[] rows;
    private final long[] areas;
    private final long[] moments;
    private final short[] reaches;
    /** The lowest excluded land in each site's bands. */
    private final float[] ceilingsM;

    LakeSums(Tables tables) {
        this.tables = tables;
        tile = tables.tile;
        levels = tables.levels;
        int count = tables.sites.count();
        columns = IntStream.range(0, count)
                .map(site -> (int) (tables.sites.place(site) % tile.terrainColumns))
                .toArray();
        rows = IntStream.range(0, count)
                .map(site -> (int) (tables.sites.place(site) / tile.terrainColumns))
                .toArray();
        areas = new long[count * levels];
        moments = new long[areas.length];
        reaches = new short[SIDES * areas.length];
        ceilingsM = new float[count];
        Arrays.fill(ceilingsM, Float.POSITIVE_INFINITY);
    }

    /** @param excluded empty if no land is */
    void count(int row, byte[] excluded) {
        long area = tile.areaQuanta(row);
        for (int column = 0, cell = tile.first(row); column < tile.own.columns(); column++, cell++) {
            int site = tables.owners[cell] - 2;
            int band = site < 0 ? levels : tables.sites.contour(tables.filled[cell]) - tables.contours[site];
            if (band < levels) {
                int entry = site * levels + band;
                areas[entry] += area;
                moments[entry] += area * Tables.centimetres(tables.bed[cell]);
                int east = tile.own.column() + column - columns[site];
                int south = tile.own.row() + row - rows[site];
                widen(entry, -east, east, -south, south);
                if (excluded.length > 0 && excluded[cell] != 0) {
                    ceilingsM[site] = Math.min(ceilingsM[site], tables.filled[cell]);
                }
            }
        }
    }

    void mergeDownstream() {
        for (int site = columns.length - 1; site >= 0; site--) {
            if (tables.sites.parent(site) >= 0) {
                merge(site, tables.sites.parent(site));
            }
        }
    }

    private void merge(int site, int parent) {
        int shift = tables.contours[site] - tables.contours[parent];
        int east = columns[site] - columns[parent];
        int south = rows[site] - rows[parent];
        for (int from = site * levels, to = parent * levels + shift; to < (parent + 1) * levels; from++, to++) {
            if (areas[from] > 0) {
                areas[to] += areas[from];
                moments[to] += moments[from];
                widen(
                        to,
                        reaches[SIDES * from] - east,
                        reaches[SIDES * from + 1] + east,
                        reaches[SIDES * from + 2] - south,
                        reaches[SIDES * from + 3] + south);
            }
        }
        if (ceilingsM[site] < ceilingsM[parent]
                && tables.sites.contour(ceilingsM[site]) - tables.contours[parent] < levels) {
            ceilingsM[parent] = ceilingsM[site];
        }
    }

    LongStream share(int site) {
        return LongStream.concat(
                LongStream.of(Float.floatToIntBits(ceilingsM[site])),
                IntStream.range(site * levels, (site + 1) * levels)
                        .asLongStream()
                        .flatMap(at -> {
                            int entry = (int) at;
                            return LongStream.of(
                                    areas[entry],
                                    moments[entry],
                                    reaches[SIDES * entry],
                                    reaches[SIDES * entry + 1],
                                    reaches[SIDES * entry + 2],
                                    reaches[SIDES * entry + 3]);
                        }));
    }

    void add(int site, LongBuffer share) {
        ceilingsM[site] = Math.min(ceilingsM[site], Float.intBitsToFloat((int) share.get()));
        for (int entry = site * levels; entry < (site + 1) * levels; entry++) {
            areas[entry] += share.get();
            moments[entry] += share.get();
            widen(entry, (int) share.get(), (int) share.get(), (int) share.get(), (int) share.get());
        }
    }

    /** From what lies in each band to what lies below each level. */
    void write(int site, int[] records, int start) {
        records[start] = Float.floatToIntBits(ceilingsM[site]);
        long area = 0;
        long moment = 0;
        for (int band = 0; band < levels; band++) {
            int entry = site * levels + band;
            int at = start + 1 + Tables.NUMBERS_A_LEVEL * band;
            area += areas[entry];
            moment += moments[entry];
            long levelCm = Tables.centimetres((tables.contours[site] + band + 1) * tables.sites.intervalM());
            records[at + Tables.VOLUME] =
                    Float.floatToIntBits((float) ((area * levelCm - moment) / (100.0 * Tile.QUANTA_A_M2)));
            if (band > 0) {
                widen(
                        entry,
                        reaches[SIDES * entry - 4],
                        reaches[SIDES * entry - 3],
                        reaches[SIDES * entry - 2],
                        reaches[SIDES * entry - 1]);
            }
            records[at + Tables.REACHES] = reaches[SIDES * entry] | reaches[SIDES * entry + 1] << Short.SIZE;
            records[at + Tables.REACHES + 1] = reaches[SIDES * entry + 2] | reaches[SIDES * entry + 3] << Short.SIZE;
        }
    }

    private void widen(int entry, int west, int east, int north, int south) {
        widen(SIDES * entry, west);
        widen(SIDES * entry + 1, east);
        widen(SIDES * entry + 2, north);
        widen(SIDES * entry + 3, south);
    }

    private void widen(int index, int cells) {
        reaches[index] = (short) Math.max(reaches[index], Math.min(Short.MAX_VALUE, cells));
    }
}
