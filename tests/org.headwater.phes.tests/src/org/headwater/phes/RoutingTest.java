package org.headwater.phes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Frame;
import org.headwater.phes.terrain.Land;
import org.headwater.terrain.steps.Flow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rough ground with few heights, which is full of pits, level stretches, sea and holes that cross the edges of tiles. */
class RoutingTest {
    private static final Frame FRAME = new Frame(Crs.UNKNOWN, 0, 0, 10, 10, 61, 47);

    private static float[] ground(int seed) {
        Random random = new Random(seed);
        float[] heights = new float[FRAME.cells()];
        for (int cell = 0; cell < heights.length; cell++) {
            double swell =
                    2 + 2 * Math.sin(cell % FRAME.columns() / 7.0 + seed) * Math.cos(cell / FRAME.columns() / 5.0);
            heights[cell] = random.nextInt(400) < seed % 3
                    ? Float.NaN
                    : (float) Math.rint(swell + random.nextDouble() * (1 + seed % 4) - 1) / (seed > 8 ? 700 : 1);
        }
        return heights;
    }

    /** By the definition: a cell fills to its own height or to its lowest neighbour's level, until nothing changes. */
    private static float[] filledByRelaxing(float[] ground) {
        float[] levels = new float[ground.length];
        Arrays.fill(levels, Float.MAX_VALUE);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int cell = 0; cell < ground.length; cell++) {
                float lowest = levels[cell];
                for (int direction = 0; direction < Flow.DIRECTIONS; direction++) {
                    int column = cell % FRAME.columns() + Flow.columnStep(direction);
                    int row = cell / FRAME.columns() + Flow.rowStep(direction);
                    boolean open = !FRAME.patch().contains(column, row)
                            || Float.isNaN(ground[FRAME.patch().cell(column, row)]);
                    lowest = Math.min(
                            lowest,
                            open ? -Float.MAX_VALUE : levels[FRAME.patch().cell(column, row)]);
                }
                changed |= Math.max(lowest, ground[cell]) < levels[cell];
                levels[cell] = Math.max(lowest, ground[cell]);
            }
        }
        return levels;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void anyTilingGivesTheSameWaterAsTheDefinition(int seed) {
        float[] ground = ground(seed);
        float[] levels = filledByRelaxing(ground);
        Land whole = Lands.whole(FRAME, ground);
        float[] walkedM2 = new float[ground.length];
        for (int start = 0; start < ground.length; start++) {
            assertEquals(levels[start] <= 0 ? ground[start] : levels[start], whole.filledM(start), 0);
            for (long place = levels[start] > 0 ? start : -1; place >= 0; place = whole.downstream(place)) {
                walkedM2[(int) place] += 100;
                assertTrue(whole.filledM(place) <= levels[start]);
            }
        }
        Land tiled = Lands.tiled(FRAME, ground, 3 + seed * seed % 23);
        for (int place = 0; place < ground.length; place++) {
            assertEquals(walkedM2[place], tiled.catchmentM2(place));
            assertEquals(
                    List.of(whole.filledM(place), whole.flow(place), whole.isCut(place)),
                    List.of(tiled.filledM(place), tiled.flow(place), tiled.isCut(place)));
        }
    }
}
