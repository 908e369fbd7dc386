package org.headwater.terrain.steps;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.headwater.terrain.store.Bag;

/** Gives each cell its {@link Flow}: to its steepest neighbour, or across level ground. */
final class Descent {
    private static final byte LEVEL = -1;

    private Descent() {}

    static Bag of(Tile tile, float[] filled, Bag haloFlats, DoubleConsumer progress) {
        byte[] flow = new byte[filled.length];
        Arrays.fill(flow, Flow.BEYOND);
        IntStream.range(0, tile.own.rows()).parallel().forEach(row -> descend(tile, row, filled, flow));
        tile.forEachOutlet(filled, cell -> flow[cell] = filled[cell] > 0 ? Flow.OUTLET : Flow.SEA);
        Arrays.stream(tile.halo).filter(cell -> Float.isNaN(filled[cell])).forEach(cell -> flow[cell] = Flow.VOID);
        Flats flats = new Flats(tile, filled, haloFlats);
        for (int row = 0; row < tile.own.rows(); row++) {
            crossLevelGround(tile, row, flats, flow);
            progress.accept((double) row / tile.own.rows());
        }
        return Bag.of(flow);
    }

    private static void descend(Tile tile, int row, float[] filled, byte[] flow) {
        float across = (float) (1 / tile.widthsM[row]);
        float down = (float) (1 / tile.heightsM[row]);
        float diagonal = (float) (1 / StrictMath.hypot(tile.widthsM[row], tile.heightsM[row]));
        float[] perMetre = {across, diagonal, down, diagonal, across, diagonal, down, diagonal};
        for (int cell = tile.first(row), end = cell + tile.own.columns(); cell < end; cell++) {
            byte way = filled[cell] > 0 ? LEVEL : filled[cell] <= 0 ? Flow.SEA : Flow.VOID;
            float steepest = 0;
            for (int direction = way == LEVEL ? 0 : Flow.DIRECTIONS; direction < Flow.DIRECTIONS; direction++) {
                float slope = (filled[cell] - filled[cell + tile.steps[direction]]) * perMetre[direction];
                if (slope > steepest) {
                    steepest = slope;
                    way = (byte) direction;
                }
            }
            flow[cell] = way;
        }
    }

    private static void crossLevelGround(Tile tile, int row, Flats flats, byte[] flow) {
        for (int cell = tile.first(row), end = cell + tile.own.columns(); cell < end; cell++) {
            if (flow[cell] == LEVEL) {
                flow[cell] = flats.direction(cell);
            }
        }
    }
}
