package org.headwater.phes.riverfed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.headwater.phes.lakes.Tracer;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Land;
import org.headwater.phes.terrain.Lens;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Ints;
import org.headwater.terrain.steps.Patch;

/** Finds the stretches of level ground that may be lakes. Each is found once, however many tiles it lies in. */
final class LevelGround {
    /** @param cells of the window, in order */
    record Stretch(Drainage window, int[] cells) {}

    private LevelGround() {}

    /** A place in each stretch that is large enough or may go on in another tile. */
    static long[] seeds(Land land, int tile, double leastM2) {
        Patch own = land.layout().tile(tile);
        Patch inner = own.grown(-1);
        Drainage window = land.window(own);
        BitSet seen = new BitSet();
        LongStream.Builder seeds = LongStream.builder();
        for (int start : window.cells(own, cell -> isAmidLevelGround(window, cell))) {
            int[] cells = seen.get(start)
                    ? new int[0]
                    : spread(window, start, seen, cell -> own.contains(window.column(cell), window.row(cell)));
            if (cells.length * window.areaM2(start) >= leastM2
                    || Arrays.stream(cells).anyMatch(cell -> !inner.contains(window.column(cell), window.row(cell)))) {
                seeds.add(window.place(start));
            }
        }
        return seeds.build().toArray();
    }

    static Stretch around(long seed, Land land, Lens lens) {
        return lens.look(land.layout().around(seed, 0).grown(Tracer.CELLS_AROUND_A_DAM), window -> {
            int[] cells = spread(window, window.cell(seed), new BitSet(), cell -> {
                if (window.flow()[cell] == Flow.BEYOND) {
                    throw new Lens.TooSmall();
                }
                return true;
            });
            Arrays.sort(cells);
            return new Stretch(window, cells);
        });
    }

    /** Only through cells with level ground all around, or one contour of a gentle slope would count. */
    private static int[] spread(Drainage window, int start, BitSet seen, IntPredicate allowed) {
        Ints cells = new Ints();
        cells.add(start);
        seen.set(start);
        for (int i = 0; i < cells.size(); i++) {
            for (int step : window.steps()) {
                int other = cells.get(i) + step;
                if (!seen.get(other) && allowed.test(other) && isAmidLevelGround(window, other)) {
                    seen.set(other);
                    cells.add(other);
                }
            }
        }
        return cells.toArray();
    }

    private static boolean isAmidLevelGround(Drainage window, int cell) {
        boolean level = window.flow()[cell] < Flow.OUTLET;
        for (int i = 0; level && i < Flow.DIRECTIONS; i++) {
            level = window.ground()[cell + window.steps()[i]] == window.ground()[cell];
        }
        return level;
    }
}
