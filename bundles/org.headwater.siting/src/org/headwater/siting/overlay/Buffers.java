package org.headwater.siting.overlay;

import java.util.BitSet;
import org.headwater.gis.raster.Frame;

/** Buffers around cells. */
final class Buffers {
    private Buffers() {}

    /** Adds each cell whose centre lies within reach of one that is set. */
    static void grow(BitSet cells, Frame frame, double reachCells, Runnable alive) {
        BitSet given = (BitSet) cells.clone();
        int columns = frame.columns();
        int reachRows = (int) (reachCells + 0.5);
        for (int first = given.nextSetBit(0); first >= 0; ) {
            alive.run();
            int row = first / columns;
            int end = Math.min(given.nextClearBit(first), (row + 1) * columns);
            for (int other = Math.max(0, row - reachRows);
                    other <= Math.min(frame.rows() - 1, row + reachRows);
                    other++) {
                double gap = Math.max(0, Math.abs(other - row) - 0.5);
                int across = (int) (Math.sqrt(reachCells * reachCells - gap * gap) + 0.5);
                cells.set(
                        other * columns + Math.max(0, first % columns - across),
                        other * columns + Math.min(columns, end - row * columns + across));
            }
            first = given.nextSetBit(end);
        }
    }
}
