package org.headwater.phes.terrain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Frame;

/** Heights in metres, with the size of each row's cells on the ground. */
public final class Terrain {
    /** The eight neighbours, clockwise from the east. The opposite of direction d is d ^ 4. */
    public static final int DIRECTIONS = 8;

    private static final int[] COLUMN_STEPS = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] ROW_STEPS = {0, 1, 1, 1, 0, -1, -1, -1};

    private final Frame frame;
    private final float[] ground;
    private final double[] widthsM;
    private final double[] heightsM;

    /** @param ground NaN is no data */
    public Terrain(Frame frame, float[] ground) {
        this.frame = frame;
        this.ground = ground;
        widthsM = frame.cellWidthsM();
        heightsM = frame.cellHeightsM();
    }

    public Frame frame() {
        return frame;
    }

    /** Shared: nobody may change it. */
    public float[] ground() {
        return ground;
    }

    public int columns() {
        return frame.columns();
    }

    /** What is added to a cell's number to reach its neighbour in each direction. */
    public int[] steps() {
        return IntStream.range(0, DIRECTIONS)
                .map(direction -> ROW_STEPS[direction] * columns() + COLUMN_STEPS[direction])
                .toArray();
    }

    /** -1 beyond the edge. */
    public int neighbour(int cell, int direction) {
        return cell(cell % columns() + COLUMN_STEPS[direction], cell / columns() + ROW_STEPS[direction]);
    }

    /** -1 beyond the edge. */
    public int cell(int column, int row) {
        return column < 0 || column >= columns() || row < 0 || row >= frame.rows() ? -1 : row * columns() + column;
    }

    public double widthM(int row) {
        return widthsM[row];
    }

    public double heightM(int row) {
        return heightsM[row];
    }

    public double areaM2(int cell) {
        return widthsM[cell / columns()] * heightsM[cell / columns()];
    }

    public double distanceM(int cell, int other) {
        int row = cell / columns();
        int otherRow = other / columns();
        double across = (cell % columns() - other % columns()) * widthsM[(row + otherRow) / 2];
        double down = (row - otherRow) * heightsM[(row + otherRow) / 2];
        return Math.sqrt(across * across + down * down);
    }

    /** A cell's centre as x and y. */
    public double[] centre(int cell) {
        return new double[] {frame.x(cell % columns() + 0.5), frame.y(cell / columns() + 0.5)};
    }

    /** From one cell's centre to another's, as x, y, x, y. */
    public double[] line(int from, int to) {
        return new double[] {centre(from)[0], centre(from)[1], centre(to)[0], centre(to)[1]};
    }

    /** From columns and rows, which may have fractions, to x and y. */
    public double[] placed(double[] points) {
        double[] xy = new double[points.length];
        Arrays.setAll(xy, i -> i % 2 == 0 ? frame.x(points[i]) : frame.y(points[i]));
        return xy;
    }
}
