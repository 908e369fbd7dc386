package org.headwater.terrain.steps;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.headwater.terrain.store.Bag;

/**
 * Adds up the land that drains through each cell. Tiles are joined by what each sends into its halo, and by where the
 * water that enters at each border cell leaves again (Barnes 2017).
 */
public final class Catchments {
    /** Set in a total whose catchment reaches higher ground at the edge of the data, and so may be larger than it seems. */
    private static final long CUT = 1L << 62;

    private final Tile tile;
    private final byte[] flow;
    private final long[] totals;

    /** @param entering what flows in at each border cell; empty for nothing */
    Catchments(Tile tile, float[] filled, byte[] flow, long[] entering, DoubleConsumer progress) {
        this.tile = tile;
        this.flow = flow;
        totals = new long[flow.length];
        byte[] inflows = new byte[flow.length];
        IntStream.range(0, tile.own.rows()).forEach(row -> start(row, inflows));
        IntStream.range(0, entering.length)
                .forEach(i -> totals[tile.border[i]] = sum(totals[tile.border[i]], entering[i]));
        tile.forEachOutlet(filled, outlet -> markCut(outlet, filled));
        for (int row = 0; row < tile.own.rows(); row++) {
            accumulate(row, inflows);
            progress.accept((double) row / tile.own.rows());
        }
    }

    public static long sum(long one, long other) {
        return (one & ~CUT) + other | one & CUT;
    }

    /** The total that reaches each halo cell, and for each border cell the halo cell that its water reaches, or -1. */
    Bag outflows() {
        return Bag.of(
                Arrays.stream(tile.halo).mapToLong(cell -> totals[cell]).toArray(),
                Arrays.stream(tile.border).map(this::exit).toArray());
    }

    /** In m², the cell itself included; negative where the catchment is cut. */
    Bag areas() {
        float[] areasM2 = new float[totals.length];
        IntStream.range(0, tile.own.rows()).parallel().forEach(row -> {
            for (int cell = tile.first(row), end = cell + tile.own.columns(); cell < end; cell++) {
                areasM2[cell] =
                        (totals[cell] < CUT ? (float) totals[cell] : -(float) (totals[cell] - CUT)) / Tile.QUANTA_A_M2;
            }
        });
        return Bag.of(areasM2);
    }

    private int exit(int start) {
        int cell = start;
        while (flow[cell] < Flow.OUTLET) {
            cell += tile.steps[flow[cell]];
        }
        return tile.own.contains(tile.column(cell), tile.row(cell)) ? -1 : tile.haloIndex(cell);
    }

    private void start(int row, byte[] inflows) {
        long area = tile.areaQuanta(row);
        for (int cell = tile.first(row), end = cell + tile.own.columns(); cell < end; cell++) {
            if (flow[cell] <= Flow.OUTLET) {
                totals[cell] = area;
            }
            if (flow[cell] < Flow.OUTLET) {
                inflows[cell + tile.steps[flow[cell]]]++;
            }
        }
    }

    private void markCut(int outlet, float[] filled) {
        for (int step : tile.steps) {
            if (flow[outlet + step] < Flow.OUTLET && filled[outlet + step] <= filled[outlet]) {
                totals[outlet + step] |= CUT;
            }
        }
    }

    /** From each cell that nothing flows into, downstream until a confluence that still waits for another branch. */
    private void accumulate(int row, byte[] inflows) {
        for (int start = tile.first(row), end = start + tile.own.columns(); start < end; start++) {
            for (int cell = start; inflows[cell] == 0 && flow[cell] < Flow.OUTLET; ) {
                int below = cell + tile.steps[flow[cell]];
                totals[below] = sum(totals[below], totals[cell]);
                inflows[cell] = -1;
                inflows[below]--;
                cell = below;
            }
        }
    }
}
