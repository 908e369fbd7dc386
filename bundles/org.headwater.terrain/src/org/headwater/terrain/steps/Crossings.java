package org.headwater.terrain.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.terrain.store.Bag;

/** Finds a tile's dam sites: the cells where a stream is about to cross a contour. */
public final class Crossings {
    /** In place of a site: the water leaves the terrain first. Any lower number stands for a halo cell. */
    public static final long NONE = -1;

    private final Tile tile;
    private final float[] filled;
    private final byte[] flow;
    private final float[] catchmentM2;
    private final double leastM2;
    private final double intervalM;

    /** @param settings the least catchment of a stream in m², and the interval of the contours in m */
    Crossings(Tile tile, float[] filled, byte[] flow, float[] catchmentM2, double[] settings) {
        this.tile = tile;
        this.filled = filled;
        this.flow = flow;
        this.catchmentM2 = catchmentM2;
        leastM2 = settings[0];
        intervalM = settings[1];
    }

    public static int haloIndex(long code) {
        return (int) (NONE - 1 - code);
    }

    /** The places of the sites, their feet, the next site below each, and the first site at or below each border cell. */
    Bag find() {
        int[] cells = IntStream.range(0, tile.own.rows())
                .parallel()
                .flatMap(row -> Arrays.stream(inRow(row)))
                .toArray();
        float[] feetM = new float[cells.length];
        IntStream.range(0, cells.length).forEach(i -> feetM[i] = filled[cells[i]]);
        return Bag.of(
                Arrays.stream(cells).mapToLong(tile::place).toArray(),
                feetM,
                Arrays.stream(cells)
                        .parallel()
                        .mapToLong(cell -> firstFrom(cell + tile.steps[flow[cell]]))
                        .toArray(),
                Arrays.stream(tile.border).mapToLong(this::firstFrom).toArray());
    }

    private int[] inRow(int row) {
        Ints found = new Ints();
        for (int cell = tile.first(row), end = cell + tile.own.columns(); cell < end; cell++) {
            if (isSite(cell)) {
                found.add(cell);
            }
        }
        return found.toArray();
    }

    private boolean isSite(int cell) {
        return Math.abs(catchmentM2[cell]) >= leastM2
                && flow[cell] < Flow.OUTLET
                && Math.floor(filled[cell] / intervalM) > Math.floor(filled[cell + tile.steps[flow[cell]]] / intervalM);
    }

    private long firstFrom(int start) {
        int cell = start;
        while (flow[cell] < Flow.OUTLET && !isSite(cell)) {
            cell += tile.steps[flow[cell]];
        }
        return flow[cell] < Flow.OUTLET
                ? tile.place(cell)
                : flow[cell] == Flow.BEYOND ? NONE - 1 - tile.haloIndex(cell) : NONE;
    }
}
