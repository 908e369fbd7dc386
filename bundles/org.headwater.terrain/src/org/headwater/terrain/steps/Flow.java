package org.headwater.terrain.steps;

import java.util.Arrays;

/** Where a cell's water goes: one of eight directions, clockwise from the east, or else a code. */
public final class Flow {
    /** The opposite of direction d is d ^ 4. */
    public static final int DIRECTIONS = 8;
    /** A cell on the edge of the data, where water leaves. */
    public static final byte OUTLET = 8;

    public static final byte SEA = 9;
    public static final byte VOID = 10;
    /** A cell at the edge of the part that is in memory. */
    public static final byte BEYOND = 11;

    private static final int[] COLUMN_STEPS = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] ROW_STEPS = {0, 1, 1, 1, 0, -1, -1, -1};

    private Flow() {}

    public static int columnStep(int direction) {
        return COLUMN_STEPS[direction];
    }

    public static int rowStep(int direction) {
        return ROW_STEPS[direction];
    }

    /** What is added to a cell's number to reach its neighbour in each direction. */
    public static int[] steps(int columns) {
        int[] steps = new int[DIRECTIONS];
        Arrays.setAll(steps, direction -> ROW_STEPS[direction] * columns + COLUMN_STEPS[direction]);
        return steps;
    }
}
