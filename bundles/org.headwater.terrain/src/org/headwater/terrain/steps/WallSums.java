package org.headwater.terrain.steps;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * For each site and band: the length of wall in mm, and its first and second moments in cm above the site's contour.
 * Every pair of neighbouring cells that a catchment's boundary parts adds a piece of wall, weighted so that a straight
 * wall along the grid or across it has its true length.
 */
final class WallSums {
    private static final int SUMS = 3;

    private final Tables tables;
    private final Sites sites;
    private final Tile tile;
    private final int levels;
    private final long[] sums;

    WallSums(Tables tables) {
        this.tables = tables;
        sites = tables.sites;
        tile = tables.tile;
        levels = tables.levels;
        sums = new long[SUMS * sites.count() * levels];
    }

    void count(int row) {
        long[] lengthsMm = lengthsMm(tile.widthsM[row], tile.heightsM[row]);
        int[] owners = tables.owners;
        for (int cell = tile.first(row), end = cell + tile.own.columns(); cell < end; cell++) {
            int owner = owners[cell];
            if (owner >= 2 && tables.filled[cell] < (tables.contours[owner - 2] + levels) * sites.intervalM()) {
                for (int direction = 0; direction < Flow.DIRECTIONS; direction++) {
                    int other = cell + tile.steps[direction];
                    if (owners[other] != owner && lengthsMm[direction & 3] > 0) {
                        addPiece(cell, other, lengthsMm[direction & 3]);
                    }
                }
            }
        }
    }

    private long[] lengthsMm(double widthM, double heightM) {
        double diagonalM = StrictMath.hypot(widthM, heightM);
        double cornerM = (widthM + heightM - diagonalM) / 2;
        DoubleStream lengthsM = tables.section.alongCellEdges()
                ? DoubleStream.of(heightM, 0, widthM, 0)
                : DoubleStream.of(diagonalM - widthM, cornerM, diagonalM - heightM, cornerM);
        return lengthsM.mapToLong(lengthM -> Math.round(1000 * lengthM)).toArray();
    }

    /** To every site downstream that has the one cell in its catchment and not the other. */
    private void addPiece(int inside, int outside, long lengthMm) {
        int[] contours = tables.contours;
        int outsideSite = tables.owners[outside] - 2;
        int contour = sites.contour(Math.max(tables.filled[inside], tables.ground[outside]));
        double groundM = Math.max(tables.ground[inside], tables.ground[outside]);
        for (int site = tables.owners[inside] - 2;
                site >= 0 && contour - contours[site] < levels && !sites.isInCatchment(outsideSite, site);
                site = sites.parent(site)) {
            int entry = SUMS * (site * levels + contour - contours[site]);
            long aboveCm = Tables.centimetres(groundM - contours[site] * sites.intervalM());
            sums[entry] += lengthMm;
            sums[entry + 1] += lengthMm * aboveCm;
            sums[entry + 2] += lengthMm * aboveCm * aboveCm;
        }
    }

    LongStream share(int site) {
        return Arrays.stream(sums, SUMS * site * levels, SUMS * (site + 1) * levels);
    }

    void add(int site, LongBuffer share) {
        for (int i = SUMS * site * levels; i < SUMS * (site + 1) * levels; i++) {
            sums[i] += share.get();
        }
    }

    /** The section is a quadratic in the ground's height, so three sums give the rock at any level. */
    void write(int site, int[] records, int start) {
        Walls section = tables.section;
        double lengthM = 0;
        double first = 0;
        double second = 0;
        for (int band = 0; band < levels; band++) {
            int entry = SUMS * (site * levels + band);
            int at = start + 1 + Tables.NUMBERS_A_LEVEL * band;
            lengthM += sums[entry] / 1e3;
            first += sums[entry + 1] / 1e5;
            second += sums[entry + 2] / 1e7;
            double crestM = (band + 1) * sites.intervalM() + section.freeboardM();
            records[at + Tables.WALL_LENGTH] = Float.floatToIntBits((float) lengthM);
            records[at + Tables.ROCK] = Float.floatToIntBits((float) (section.crestWidthM() * (crestM * lengthM - first)
                    + section.batter() * (crestM * crestM * lengthM - 2 * crestM * first + second)));
        }
    }
}
