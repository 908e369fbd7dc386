package org.headwater.phes.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Where the water of each cell goes, and how much land drains through it. Its arrays are shared and never change. */
public final class Drainage {
    /** In place of a direction: a cell on the edge of the data, where water leaves. */
    public static final byte OUTLET = 8;

    public static final byte SEA = 9;
    public static final byte VOID = 10;

    private final Terrain terrain;
    private final int[] steps;
    private final float[] filled;
    private final byte[] flow;
    private final float[] catchmentM2;
    private final BitSet cut = new BitSet();

    /** @param progress is told the share done, and may throw to stop the work */
    public Drainage(Terrain terrain, DoubleConsumer progress) {
        this.terrain = terrain;
        steps = terrain.steps();
        filled = new float[terrain.ground().length];
        flow = new byte[filled.length];
        new Filling(terrain, filled, flow).run(share -> progress.accept(0.6 * share));
        int rows = terrain.frame().rows();
        IntStream.range(1, rows - 1).parallel().forEach(this::descend);
        progress.accept(0.7);
        catchmentM2 = new float[filled.length];
        byte[] inflows = new byte[filled.length];
        IntStream.range(0, rows).forEach(row -> countInflows(row, inflows));
        for (int row = 0; row < rows; row++) {
            accumulate(row, inflows);
            progress.accept(0.75 + 0.25 * row / rows);
        }
    }

    public Terrain terrain() {
        return terrain;
    }

    /** The ground with every depression full, so that it never rises along the flow. */
    public float[] filled() {
        return filled;
    }

    /** A direction, or one of the codes of this class. */
    public byte[] flow() {
        return flow;
    }

    /** The cell itself included. */
    public float[] catchmentM2() {
        return catchmentM2;
    }

    /** Whether the catchment reaches higher ground at the edge of the data, and so may be larger than it seems. */
    public boolean isCut(int cell) {
        return cut.get(cell);
    }

    /** -1 where the water leaves. */
    public int downstream(int cell) {
        return flow[cell] < OUTLET ? cell + steps[flow[cell]] : -1;
    }

    /** The neighbour that brings the most water; -1 if none brings any. */
    public int mainUpstream(int cell) {
        int best = -1;
        for (int direction = 0; direction < Terrain.DIRECTIONS; direction++) {
            int other = terrain.neighbour(cell, direction);
            if (other >= 0 && flow[other] == (direction ^ 4) && (best < 0 || catchmentM2[other] > catchmentM2[best])) {
                best = other;
            }
        }
        return best;
    }

    /** Of the stream cells within reach, the nearest of those that carry at least a tenth of the largest; -1 if none. */
    public int nearestStream(int around, double reachM, double leastM2) {
        int row = around / terrain.columns();
        int across = (int) Math.ceil(reachM / terrain.widthM(row));
        int down = (int) Math.ceil(reachM / terrain.heightM(row));
        int[] streams = IntStream.rangeClosed(row - down, row + down)
                .flatMap(y -> IntStream.rangeClosed(-across, across)
                        .map(x -> terrain.cell(around % terrain.columns() + x, y)))
                .filter(cell -> cell >= 0 && flow[cell] < OUTLET && catchmentM2[cell] >= leastM2)
                .toArray();
        double largestM2 = Arrays.stream(streams)
                .mapToDouble(cell -> catchmentM2[cell])
                .max()
                .orElse(0);
        return Arrays.stream(streams)
                .filter(cell -> catchmentM2[cell] >= largestM2 / 10)
                .boxed()
                .min(Comparator.comparingDouble(cell -> terrain.distanceM(cell, around)))
                .orElse(-1);
    }

    /** Where any neighbour is lower, the steepest takes the water. */
    private void descend(int row) {
        float across = (float) (1 / terrain.widthM(row));
        float down = (float) (1 / terrain.heightM(row));
        float diagonal = (float) (1 / Math.hypot(terrain.widthM(row), terrain.heightM(row)));
        float[] perMetre = {across, diagonal, down, diagonal, across, diagonal, down, diagonal};
        for (int cell = row * terrain.columns(), end = cell + terrain.columns(); cell < end; cell++) {
            if (flow[cell] < OUTLET) {
                float steepest = 0;
                for (int direction = 0; direction < Terrain.DIRECTIONS; direction++) {
                    float slope = (filled[cell] - filled[cell + steps[direction]]) * perMetre[direction];
                    if (slope > steepest) {
                        steepest = slope;
                        flow[cell] = (byte) direction;
                    }
                }
            }
        }
    }

    private void countInflows(int row, byte[] inflows) {
        float areaM2 = (float) (terrain.widthM(row) * terrain.heightM(row));
        for (int cell = row * terrain.columns(), end = cell + terrain.columns(); cell < end; cell++) {
            if (flow[cell] < OUTLET) {
                catchmentM2[cell] = areaM2;
                inflows[cell + steps[flow[cell]]]++;
            } else if (flow[cell] == OUTLET) {
                catchmentM2[cell] = areaM2;
                markCut(cell);
            }
        }
    }

    private void markCut(int outlet) {
        for (int direction = 0; direction < Terrain.DIRECTIONS; direction++) {
            int inside = terrain.neighbour(outlet, direction);
            if (inside >= 0 && flow[inside] < OUTLET && filled[inside] <= filled[outlet]) {
                for (int cell = inside; cell >= 0 && !cut.get(cell); cell = downstream(cell)) {
                    cut.set(cell);
                }
            }
        }
    }

    /** From each cell that nothing flows into, downstream until a confluence that still waits for another branch. */
    private void accumulate(int row, byte[] inflows) {
        for (int start = row * terrain.columns(), end = start + terrain.columns(); start < end; start++) {
            for (int cell = start; inflows[cell] == 0 && flow[cell] < OUTLET; ) {
                int below = cell + steps[flow[cell]];
                catchmentM2[below] += catchmentM2[cell];
                inflows[cell] = -1;
                inflows[below]--;
                cell = below;
            }
        }
    }
}
