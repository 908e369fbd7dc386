package org.headwater.terrain.steps;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.headwater.terrain.store.Bag;

/**
 * The shape of one tile. Its arrays hold two more cells on every side: the inner of those rings is its <em>halo</em>,
 * and its own outermost cells are its <em>border</em>. A <em>place</em> numbers a cell of the whole terrain.
 */
public final class Tile {
    public static final int MARGIN = 2;
    /** Sums are of whole numbers, so that they come out the same in any order. */
    public static final int QUANTA_A_M2 = 256;

    final Patch own;
    final Patch padded;
    final int[] steps;
    final int[] border;
    final int[] halo;
    final double[] widthsM;
    final double[] heightsM;
    final int terrainColumns;

    Tile(Bag shape) {
        int[] numbers = shape.ints(0);
        own = new Patch(numbers[0], numbers[1], numbers[2], numbers[3]);
        terrainColumns = numbers[4];
        padded = own.grown(MARGIN);
        steps = Flow.steps(padded.columns());
        border = own.rim(padded::cell);
        halo = own.grown(1).rim(padded::cell);
        widthsM = shape.doubles(1);
        heightsM = shape.doubles(2);
    }

    /** @param widthsM of the cells of each row of the whole terrain; likewise {@code heightsM} */
    public static Bag shape(Patch own, int terrainColumns, double[] widthsM, double[] heightsM) {
        return Bag.of(
                new int[] {own.column(), own.row(), own.columns(), own.rows(), terrainColumns},
                Arrays.copyOfRange(widthsM, own.row(), own.endRow()),
                Arrays.copyOfRange(heightsM, own.row(), own.endRow()));
    }

    /** The first cell of one of its own rows, which count from 0. */
    int first(int row) {
        return (row + MARGIN) * padded.columns() + MARGIN;
    }

    long areaQuanta(int row) {
        return Math.round(widthsM[row] * heightsM[row] * QUANTA_A_M2);
    }

    int column(int cell) {
        return padded.column() + cell % padded.columns();
    }

    int row(int cell) {
        return padded.row() + cell / padded.columns();
    }

    long place(int cell) {
        return (long) row(cell) * terrainColumns + column(cell);
    }

    /** -1 for a place that is not its own. */
    int cell(long place) {
        int column = (int) (place % terrainColumns);
        int row = (int) (place / terrainColumns);
        return own.contains(column, row) ? padded.cell(column, row) : -1;
    }

    int haloIndex(int cell) {
        return own.grown(1).rimIndex(column(cell), row(cell));
    }

    /** Those that have a height and touch a cell that has none, as far as the halo. */
    void forEachOutlet(float[] heights, IntConsumer outlet) {
        Patch reach = own.grown(1);
        for (int row = 0; row < padded.rows(); row++) {
            findOutlets(heights, row * padded.columns(), reach, outlet);
        }
    }

    private void findOutlets(float[] heights, int first, Patch reach, IntConsumer outlet) {
        for (int cell = first; cell < first + padded.columns(); cell++) {
            for (int direction = 0; Float.isNaN(heights[cell]) && direction < Flow.DIRECTIONS; direction++) {
                int other = cell + steps[direction];
                if (other >= 0
                        && other < heights.length
                        && !Float.isNaN(heights[other])
                        && reach.contains(column(other), row(other))) {
                    outlet.accept(other);
                }
            }
        }
    }
}
