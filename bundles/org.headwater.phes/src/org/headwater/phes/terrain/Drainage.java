package org.headwater.phes.terrain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Ints;
import org.headwater.terrain.steps.Patch;
import org.jspecify.annotations.Nullable;

/** A window on a terrain: its heights, and where their water goes. Its arrays are shared and never change. */
public final class Drainage {
    private final Land land;
    private final Patch patch;
    private final float[] ground;
    private final float[] filled;
    private final byte[] flow;
    private final byte[] excluded;
    private final int[] steps;
    private final Supplier<float[]> catchmentReader;
    private volatile float @Nullable [] catchments;

    Drainage(
            Land land,
            Patch patch,
            float[] ground,
            float[] filled,
            byte[] flow,
            Supplier<float[]> catchmentReader,
            byte[] excluded) {
        this.land = land;
        this.patch = patch;
        this.ground = ground;
        this.filled = filled;
        this.flow = flow;
        this.catchmentReader = catchmentReader;
        this.excluded = excluded;
        steps = Flow.steps(patch.columns());
    }

    public Land land() {
        return land;
    }

    public Patch patch() {
        return patch;
    }

    public int columns() {
        return patch.columns();
    }

    /** In metres; NaN is no data. */
    public float[] ground() {
        return ground;
    }

    /** The ground with every depression full, so that it never rises along the flow. */
    public float[] filled() {
        return filled;
    }

    /** As {@link Flow} describes. */
    public byte[] flow() {
        return flow;
    }

    public int[] steps() {
        return steps;
    }

    /** Of the whole terrain; likewise {@link #row}. */
    public int column(int cell) {
        return patch.column() + cell % patch.columns();
    }

    public int row(int cell) {
        return patch.row() + cell / patch.columns();
    }

    public long place(int cell) {
        return land.layout().place(column(cell), row(cell));
    }

    public int cell(long place) {
        return patch.cell(land.layout().column(place), land.layout().row(place));
    }

    public double widthM(int cell) {
        return land.layout().widthM(row(cell));
    }

    public double heightM(int cell) {
        return land.layout().heightM(row(cell));
    }

    public double areaM2(int cell) {
        return widthM(cell) * heightM(cell);
    }

    public boolean isExcluded(int cell) {
        return excluded.length > 0 && excluded[cell] != 0;
    }

    /** The cell itself included. */
    public float catchmentM2(int cell) {
        float[] values = catchments;
        if (values == null) {
            values = catchmentReader.get();
            catchments = values;
        }
        return Math.abs(values[cell]);
    }

    /** -1 where the water leaves. */
    public int downstream(int cell) {
        return flow[cell] < Flow.OUTLET ? cell + steps[flow[cell]] : -1;
    }

    /** The neighbour that brings the most water; -1 if none brings any. */
    public int mainUpstream(int cell) {
        int best = -1;
        for (int direction = 0; direction < Flow.DIRECTIONS; direction++) {
            int other = cell + steps[direction];
            if (flow[other] == (direction ^ 4) && (best < 0 || catchmentM2(other) > catchmentM2(best))) {
                best = other;
            }
        }
        return best;
    }

    /** Those of a part of the window that pass a test. */
    public int[] cells(Patch part, IntPredicate test) {
        return IntStream.range(part.row(), part.endRow())
                .parallel()
                .flatMap(row -> Arrays.stream(cellsOfRow(patch.cell(part.column(), row), part.columns(), test)))
                .toArray();
    }

    private static int[] cellsOfRow(int first, int count, IntPredicate test) {
        Ints found = new Ints();
        for (int cell = first; cell < first + count; cell++) {
            if (test.test(cell)) {
                found.add(cell);
            }
        }
        return found.toArray();
    }
}
