package org.headwater.phes.terrain;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * Fills depressions by flooding inwards from the outlets, lowest cell first (Barnes, Lehman and Mulla 2014). Heights
 * are binned by the metre where they are whole and by the centimetre where not, so the queue is an array of lists.
 */
final class Filling {
    private static final byte UNSEEN = -1;
    private static final int CELLS_BETWEEN_REPORTS = 1 << 18;

    private final Terrain terrain;
    private final float[] ground;
    private final float[] filled;
    private final byte[] flow;
    private final int[] steps;
    private final int[] next;
    private final Ints level = new Ints();
    private int[] heads = new int[0];
    private int[] tails = new int[0];
    private float lowest;
    private float binsAMetre;
    private int queued;

    /** Leaves in {@code flow} the way that the flood reached each cell, which is how water crosses level ground. */
    Filling(Terrain terrain, float[] filled, byte[] flow) {
        this.terrain = terrain;
        this.filled = filled;
        this.flow = flow;
        ground = terrain.ground();
        steps = terrain.steps();
        next = new int[ground.length];
    }

    void run(DoubleConsumer progress) {
        Arrays.fill(flow, UNSEEN);
        System.arraycopy(ground, 0, filled, 0, ground.length);
        makeBins();
        int columns = terrain.columns();
        int rows = ground.length / columns;
        IntStream rim = IntStream.concat(
                IntStream.range(0, columns).flatMap(column -> IntStream.of(column, ground.length - 1 - column)),
                IntStream.range(0, rows).flatMap(row -> IntStream.of(row * columns, row * columns + columns - 1)));
        int[] edge = rim.toArray();
        Arrays.stream(edge).forEach(this::makeOutlet);
        for (int row = 0; row < rows; row++) {
            rimVoids(row * columns, (row + 1) * columns);
        }
        for (int cell : edge) {
            if (flow[cell] == Drainage.OUTLET && ground[cell] <= 0) {
                flow[cell] = Drainage.SEA;
                floodSea(cell);
            }
        }
        int done = 0;
        for (int bin = 0; bin < heads.length; bin++) {
            for (int cell = heads[bin]; cell >= 0; cell = next[cell]) {
                floodLevelGround(cell, bin);
                if (++done % CELLS_BETWEEN_REPORTS == 0) {
                    progress.accept((double) queued / ground.length);
                }
            }
        }
    }

    private void makeBins() {
        float[] range = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 0};
        for (int first = 0; first < ground.length; first += terrain.columns()) {
            measure(first, first + terrain.columns(), range);
        }
        lowest = range[0];
        binsAMetre = range[2] == 0 ? 1 : 100;
        heads = new int[range[1] >= lowest ? bin(range[1]) + 1 : 0];
        tails = new int[heads.length];
        Arrays.fill(heads, -1);
    }

    /** Widens the lowest and the highest height, and notes whether any has a fraction. */
    private void measure(int first, int end, float[] range) {
        for (int cell = first; cell < end; cell++) {
            float height = ground[cell];
            if (Float.isNaN(height)) {
                flow[cell] = Drainage.VOID;
            } else if (height < range[0] || height > range[1] || height != (int) height) {
                range[0] = Math.min(range[0], height);
                range[1] = Math.max(range[1], height);
                range[2] += height - (int) height == 0 ? 0 : 1;
            }
        }
    }

    private void rimVoids(int first, int end) {
        for (int cell = first; cell < end; cell++) {
            for (int direction = 0; flow[cell] == Drainage.VOID && direction < Terrain.DIRECTIONS; direction++) {
                makeOutlet(terrain.neighbour(cell, direction));
            }
        }
    }

    private void makeOutlet(int cell) {
        if (cell >= 0 && flow[cell] == UNSEEN) {
            flow[cell] = Drainage.OUTLET;
            enqueue(cell, bin(ground[cell]));
        }
    }

    /** Row by row, which is several times quicker than the queue over a tile that is mostly sea. */
    private void floodSea(int seed) {
        Deque<Integer> waiting = new ArrayDeque<>();
        IntStream.range(0, Terrain.DIRECTIONS)
                .map(direction -> terrain.neighbour(seed, direction))
                .filter(cell -> cell >= 0)
                .forEach(waiting::push);
        while (!waiting.isEmpty()) {
            int start = waiting.pop();
            if (isUnseenSea(start)) {
                floodRun(start, waiting);
            }
        }
    }

    /** The rim is already marked, so a run never leaves its row. */
    private void floodRun(int start, Deque<Integer> waiting) {
        int first = start;
        int last = start;
        while (isUnseenSea(first - 1)) {
            first--;
        }
        while (isUnseenSea(last + 1)) {
            last++;
        }
        Arrays.fill(flow, first, last + 1, Drainage.SEA);
        queued += last - first;
        for (int shift = -terrain.columns(); shift <= terrain.columns(); shift += terrain.columns()) {
            boolean inRun = false;
            for (int cell = first - 1 + shift; cell <= last + 1 + shift; cell++) {
                boolean sea = isUnseenSea(cell);
                if (sea && !inRun) {
                    waiting.push(cell);
                } else if (!sea && flow[cell] == UNSEEN) {
                    // The coast. Steepest descent gives it its true direction.
                    flow[cell] = 0;
                    enqueue(cell, bin(ground[cell]));
                }
                inRun = sea;
            }
        }
    }

    private boolean isUnseenSea(int cell) {
        return flow[cell] == UNSEEN && ground[cell] <= 0;
    }

    /** From one way out, breadth first. Flooded from all at once, a valley floor would split into parallel streams. */
    private void floodLevelGround(int wayOut, int bin) {
        level.clear();
        spread(wayOut, bin);
        for (int i = 0; i < level.size(); i++) {
            spread(level.get(i), bin);
        }
        queued += level.size();
    }

    private void spread(int cell, int bin) {
        boolean onRim = flow[cell] >= Drainage.OUTLET;
        float height = filled[cell];
        for (int direction = 0; direction < Terrain.DIRECTIONS; direction++) {
            int other = onRim ? terrain.neighbour(cell, direction) : cell + steps[direction];
            if (other >= 0 && flow[other] == UNSEEN) {
                flow[other] = (byte) (direction ^ 4);
                if (ground[other] > height) {
                    enqueue(other, Math.max(bin, bin(ground[other])));
                } else {
                    filled[other] = height;
                    level.add(other);
                }
            }
        }
    }

    private int bin(float height) {
        return (int) ((height - lowest) * binsAMetre);
    }

    private void enqueue(int cell, int bin) {
        next[cell] = -1;
        if (heads[bin] < 0) {
            heads[bin] = cell;
        } else {
            next[tails[bin]] = cell;
        }
        tails[bin] = cell;
        queued++;
    }
}
