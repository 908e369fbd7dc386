package org.headwater.terrain.steps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.headwater.terrain.store.Bag;

/**
 * Fills depressions by flooding inwards from the outlets, lowest cell first (Barnes, Lehman and Mulla 2014). The queue is a
 * list for each centimetre, put in order when its turn comes. Tiles are joined through the levels at which water spills
 * between their border cells (Barnes 2016); such a level is passed as the bits of its float, which sort as it does.
 */
public final class Flood {
    /** Among the ends of a spill. The border's cells follow, and then the halo's. */
    public static final int OUTSIDE = 0;

    private static final byte UNSEEN = 0;
    private static final byte QUEUED = 1;
    private static final byte DONE = 2;
    private static final byte CLOSED = 3;
    private static final int HIGHEST_BIN = 1_000_000;
    private static final int CELLS_A_TURN = 1 << 12;

    private final Tile tile;
    private final float[] ground;
    private final byte[] states;
    private final int[] next;
    private final int[] heads = new int[HIGHEST_BIN + 1];
    private final LongHeap higherInBin = new LongHeap();
    private int current;
    private int highest;
    /** The sea, and all beneath it, is at 0. */
    private float levelM;

    private Flood(Tile tile, float[] ground) {
        this.tile = tile;
        this.ground = ground;
        states = new byte[ground.length];
        next = new int[ground.length];
        for (int row = 0; row < tile.padded.rows(); row++) {
            closeVoids(row * tile.padded.columns());
        }
        Arrays.stream(tile.padded.rim(tile.padded::cell)).forEach(cell -> states[cell] = CLOSED);
    }

    /** Whole centimetres above the sea. */
    static int bin(float heightM) {
        return heightM <= 0 ? 0 : (int) (heightM * 100.0);
    }

    /** The ground with every depression full. The sea, which is what can drain at level 0, keeps its bed. */
    static Bag fill(Tile tile, float[] ground, int[] haloLevels, DoubleConsumer progress) {
        float[] filled = ground.clone();
        Flood flood = new Flood(tile, filled);
        for (int i = 0; i < haloLevels.length; i++) {
            int cell = tile.halo[i];
            filled[cell] =
                    haloLevels[i] == 0 ? ground[cell] : Math.max(ground[cell], Float.intBitsToFloat(haloLevels[i]));
            flood.offer(cell);
        }
        tile.forEachOutlet(ground, flood::offer);
        flood.run(
                cell -> {
                    filled[cell] = flood.levelM > 0 ? flood.levelM : filled[cell];
                    for (int step : tile.steps) {
                        flood.offer(cell + step);
                    }
                },
                progress);
        return Bag.of(filled);
    }

    /** As one end, the other end and the level, for just enough spills to join all that can be joined. */
    static Bag spills(Tile tile, float[] ground, DoubleConsumer progress) {
        Flood flood = new Flood(tile, ground);
        int[] seeds = IntStream.concat(Arrays.stream(tile.border), Arrays.stream(tile.halo))
                .toArray();
        int[] labels = new int[ground.length];
        for (int i = 0; i < seeds.length; i++) {
            labels[seeds[i]] = i + 1;
            flood.offer(seeds[i]);
        }
        Ints spills = new Ints();
        BitSet outlets = new BitSet();
        tile.forEachOutlet(ground, outlets::set);
        outlets.stream().forEach(cell -> {
            flood.offer(cell);
            if (labels[cell] != OUTSIDE) {
                IntStream.of(labels[cell], OUTSIDE, Float.floatToIntBits(Math.max(0, ground[cell])))
                        .forEach(spills::add);
            }
        });
        Groups joined = new Groups(seeds.length + 1);
        flood.run(cell -> flood.spread(cell, labels, joined, spills), progress);
        return Bag.of(spills.toArray());
    }

    private void spread(int cell, int[] labels, Groups joined, Ints spills) {
        for (int step : tile.steps) {
            int other = cell + step;
            if (states[other] == UNSEEN) {
                labels[other] = labels[cell];
                offer(other);
            } else if (labels[other] != labels[cell]
                    && states[other] == DONE
                    && joined.join(labels[cell], labels[other])) {
                spills.add(labels[cell]);
                spills.add(labels[other]);
                spills.add(Float.floatToIntBits(levelM));
            }
        }
    }

    private void closeVoids(int first) {
        for (int cell = first; cell < first + tile.padded.columns(); cell++) {
            if (Float.isNaN(ground[cell])) {
                states[cell] = CLOSED;
            }
        }
    }

    /** Cell 0 is never queued, and so ends each list. */
    private void offer(int cell) {
        if (states[cell] == UNSEEN) {
            int bin = ground[cell] > levelM ? Math.max(current, bin(ground[cell])) : current;
            states[cell] = QUEUED;
            next[cell] = heads[bin];
            heads[bin] = cell;
            highest = Math.max(highest, bin);
        }
    }

    private void run(IntConsumer visitor, DoubleConsumer progress) {
        long done = 0;
        for (; current <= highest; current++) {
            levelM = (float) (current / 100.0);
            while (heads[current] != 0 || !higherInBin.isEmpty()) {
                done += takeTurn(visitor);
                progress.accept((double) done / ground.length);
            }
        }
    }

    /** Short, so that it is compiled early. */
    private int takeTurn(IntConsumer visitor) {
        int count = 0;
        while (count < CELLS_A_TURN && (heads[current] != 0 || !higherInBin.isEmpty())) {
            int cell = heads[current];
            if (cell == 0) {
                cell = (int) higherInBin.remove();
                levelM = ground[cell];
            } else {
                heads[current] = next[cell];
            }
            if (ground[cell] > levelM) {
                higherInBin.add((long) Float.floatToIntBits(ground[cell]) << 32 | cell);
            } else {
                states[cell] = DONE;
                visitor.accept(cell);
                count++;
            }
        }
        return count;
    }
}
