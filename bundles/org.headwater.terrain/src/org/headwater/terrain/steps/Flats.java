package org.headwater.terrain.steps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.terrain.store.Bag;

/**
 * Gives each stretch of level ground one way out, and each of its cells the number of steps to it. With every way out
 * in use, a valley floor would split into parallel streams. The way out is the cell with the lowest neighbour, and then
 * the first by place, so the answer does not depend on where the work starts.
 */
public final class Flats {
    /** For a cell that knows of no way out yet. */
    public static final long NO_EXIT = Long.MAX_VALUE;

    private static final int PLACE_BITS = 42;
    private static final int COLLECTED = -1;
    /** The sides before the corners. */
    private static final int[] PREFERRED = {0, 2, 4, 6, 1, 3, 5, 7};

    private final Tile tile;
    private final float[] filled;
    private final long[] haloExits;
    /** 1 at the way out, and 0 where it is not known. */
    private final int[] distances;

    private final Ints cells = new Ints();
    private final Ints entries = new Ints();
    private long exit;

    /** @param halo the exit and the distance of each halo cell, as far as its own tile knows them */
    Flats(Tile tile, float[] filled, Bag halo) {
        this.tile = tile;
        this.filled = filled;
        haloExits = halo.longs(0);
        int[] given = halo.ints(1);
        distances = new int[filled.length];
        IntStream.range(0, given.length)
                .forEach(i -> distances[tile.halo[i]] = haloExits[i] == NO_EXIT ? Integer.MAX_VALUE : given[i]);
    }

    /** The exit and the distance of each border cell whose level ground goes on in another tile. */
    Bag border() {
        long[] exits = new long[tile.border.length];
        Arrays.fill(exits, NO_EXIT);
        for (int start : tile.border) {
            if (distances[start] == 0
                    && filled[start] > 0
                    && Arrays.stream(tile.steps)
                            .anyMatch(step -> filled[start + step] == filled[start] && distances[start + step] > 0)) {
                settle(start);
                IntStream.range(0, cells.size())
                        .map(cells::get)
                        .filter(this::isOnBorder)
                        .forEach(cell -> exits[tile.own.rimIndex(tile.column(cell), tile.row(cell))] = exit);
            }
        }
        return Bag.of(
                exits,
                IntStream.range(0, exits.length)
                        .map(i -> exits[i] == NO_EXIT ? 0 : distances[tile.border[i]])
                        .toArray());
    }

    /** For a cell that has no lower neighbour and is no outlet. */
    byte direction(int cell) {
        if (distances[cell] == 0) {
            settle(cell);
        }
        for (int direction : PREFERRED) {
            int other = cell + tile.steps[direction];
            if (distances[other] == distances[cell] - 1 && filled[other] == filled[cell]) {
                return (byte) direction;
            }
        }
        throw new IllegalStateException("Level ground has no way out at place " + tile.place(cell));
    }

    private boolean isOnBorder(int cell) {
        return !tile.own.grown(-1).contains(tile.column(cell), tile.row(cell));
    }

    private void settle(int start) {
        cells.clear();
        entries.clear();
        exit = NO_EXIT;
        cells.add(start);
        distances[start] = COLLECTED;
        for (int i = 0; i < cells.size(); i++) {
            collectAround(cells.get(i));
        }
        if (exit == NO_EXIT) {
            return;
        }
        int own = tile.cell(exit & (1L << PLACE_BITS) - 1);
        long[] sources = entries.size() == 0
                ? new long[0]
                : Arrays.stream(entries.toArray())
                        .filter(cell -> haloExits[tile.haloIndex(cell)] == exit)
                        .mapToLong(cell -> (long) distances[cell] << 32 | cell)
                        .sorted()
                        .toArray();
        Ints queue = entries;
        queue.clear();
        if (own >= 0 && distances[own] == COLLECTED) {
            distances[own] = 1;
            queue.add(own);
        }
        for (int taken = 0, source = 0; taken < queue.size() || source < sources.length; ) {
            boolean fromHalo = source < sources.length
                    && (taken == queue.size() || sources[source] >> 32 <= distances[queue.get(taken)]);
            reachAround(fromHalo ? (int) sources[source++] : queue.get(taken++), queue);
        }
    }

    private void collectAround(int cell) {
        float lowest = filled[cell];
        for (int step : tile.steps) {
            int other = cell + step;
            if (filled[other] != filled[cell]) {
                lowest = filled[other] > lowest ? lowest : Math.min(lowest, filled[other]);
            } else if (distances[other] == 0) {
                distances[other] = COLLECTED;
                cells.add(other);
            } else if (distances[other] > 0) {
                entries.add(other);
                exit = Math.min(exit, haloExits[tile.haloIndex(other)]);
            }
        }
        if (lowest != filled[cell]) {
            long depth = Float.isNaN(lowest) ? 0 : 1 + Flood.bin(lowest);
            exit = depth > exit >> PLACE_BITS ? exit : Math.min(exit, depth << PLACE_BITS | tile.place(cell));
        }
    }

    private void reachAround(int cell, Ints queue) {
        for (int step : tile.steps) {
            if (distances[cell + step] == COLLECTED && filled[cell + step] == filled[cell]) {
                distances[cell + step] = distances[cell] + 1;
                queue.add(cell + step);
            }
        }
    }
}
