package org.headwater.phes.lakes;

import java.util.stream.IntStream;
import org.headwater.phes.terrain.Terrain;

/**
 * The length and the rock of each site's wall at each contour. Every pair of neighbouring cells that a catchment's
 * boundary parts adds a piece of wall, weighted so that a straight wall along the grid or across it has its true length.
 */
final class WallTables {
    final float[] lengthsM;
    /** While it is built: the sum of length × ground height above the site's contour. */
    final float[] rockM3;

    private final Sites sites;
    private final Terrain terrain;
    private final int levels;
    private final int[] contours;

    WallTables(Sites sites, int levels, int[] owners, Walls section) {
        this.sites = sites;
        this.levels = levels;
        terrain = sites.drainage().terrain();
        contours = IntStream.range(0, sites.count())
                .map(site -> sites.contour(sites.footM(site)))
                .toArray();
        lengthsM = new float[sites.count() * levels];
        rockM3 = new float[lengthsM.length];
        float[] squares = new float[lengthsM.length];
        int[] steps = terrain.steps();
        for (int row = 0; row < terrain.frame().rows(); row++) {
            count(row, owners, steps, weights(row, section), squares);
        }
        for (int site = 0; site < sites.count(); site++) {
            sumUp(site, squares, section);
        }
    }

    private float[] weights(int row, Walls section) {
        float width = (float) terrain.widthM(row);
        float height = (float) terrain.heightM(row);
        float diagonal = (float) Math.hypot(width, height);
        float corner = (width + height - diagonal) / 2;
        return section.alongCellEdges()
                ? new float[] {height, 0, width, 0}
                : new float[] {diagonal - width, corner, diagonal - height, corner};
    }

    private void count(int row, int[] owners, int[] steps, float[] weights, float[] squares) {
        float[] filled = sites.drainage().filled();
        for (int cell = row * terrain.columns(), end = cell + terrain.columns(); cell < end; cell++) {
            int owner = owners[cell];
            if (owner >= 2 && filled[cell] < (contours[owner - 2] + levels) * sites.intervalM()) {
                for (int direction = 0; direction < Terrain.DIRECTIONS; direction++) {
                    int other = cell + steps[direction];
                    if (owners[other] != owner && weights[direction & 3] > 0) {
                        addPiece(cell, other, owner - 2, owners[other] - 2, weights[direction & 3], squares);
                    }
                }
            }
        }
    }

    /** To every site downstream that has the one cell in its catchment and not the other. */
    private void addPiece(int inside, int outside, int firstSite, int outsideSite, float lengthM, float[] squares) {
        float[] ground = terrain.ground();
        int contour = sites.contour(Math.max(sites.drainage().filled()[inside], ground[outside]));
        float groundM = Math.max(ground[inside], ground[outside]);
        for (int site = firstSite;
                site >= 0 && contour - contours[site] < levels && !sites.isInCatchment(outsideSite, site);
                site = sites.parent(site)) {
            int entry = site * levels + contour - contours[site];
            float above = (float) (groundM - contours[site] * sites.intervalM());
            lengthsM[entry] += lengthM;
            rockM3[entry] += lengthM * above;
            squares[entry] += lengthM * above * above;
        }
    }

    /** The section is a quadratic in the ground's height, so three sums give the rock at any level. */
    private void sumUp(int site, float[] squares, Walls section) {
        double lengthM = 0;
        double first = 0;
        double second = 0;
        for (int band = 0; band < levels; band++) {
            int entry = site * levels + band;
            lengthM += lengthsM[entry];
            first += rockM3[entry];
            second += squares[entry];
            double crestM = (band + 1) * sites.intervalM() + section.freeboardM();
            lengthsM[entry] = (float) lengthM;
            rockM3[entry] = (float) (section.crestWidthM() * (crestM * lengthM - first)
                    + section.batter() * (crestM * crestM * lengthM - 2 * crestM * first + second));
        }
    }
}
