package org.headwater.phes.findings;

import org.headwater.model.Decimals;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.terrain.Land;
import org.headwater.study.StudyContext;
import org.headwater.terrain.whole.Layout;

/** Tells where the cells of a terrain are too coarse to show the valley that a wall closes. */
public final class CoarseCells {
    public static final String COLUMN = "cells_too_coarse";
    public static final String LABEL = "Cells too coarse for the wall";

    /** The fewest that can show a valley: its floor and two sides. */
    private static final int LEAST_CELLS = 3;

    private CoarseCells() {}

    /** Whether they are too coarse under a wall of this length. */
    public static boolean under(Land land, long dam, double wallLengthM) {
        Layout layout = land.layout();
        int row = layout.row(dam);
        return wallLengthM < LEAST_CELLS * Math.sqrt(layout.widthM(row) * layout.heightM(row));
    }

    /** @param noun what the rows are, in the plural */
    public static void warnOfRows(Land land, long coarseRows, int rows, String noun, StudyContext context) {
        if (coarseRows > 0) {
            context.warn(warning(land, "the walls of " + coarseRows + " of the " + rows + " " + noun) + " The column "
                    + COLUMN + " marks them.");
        }
    }

    public static void warnOfLake(Lake lake, StudyContext context) {
        if (under(lake.land(), lake.dam(), lake.wallLengthM())) {
            context.warn(warning(lake.land(), "this wall"));
        }
    }

    private static String warning(Land land, String walls) {
        double cellM = Decimals.rounded(Math.sqrt(land.layout().usualAreaM2()), 2);
        return "Cells of about " + Decimals.format(cellM) + " m are too coarse for " + walls + ". A wall under "
                + LEAST_CELLS
                + " cells long may be far off in size, cost and the water it holds, so check on a finer terrain.";
    }
}
