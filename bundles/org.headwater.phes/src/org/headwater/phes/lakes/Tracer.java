package org.headwater.phes.lakes;

import java.util.function.BiFunction;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Land;
import org.headwater.phes.terrain.Lens;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.steps.Walls;
import org.jspecify.annotations.Nullable;

/** Traces lakes anywhere on a terrain, in whatever window they need. Not thread-safe. */
public final class Tracer {
    /** Enough for following a stream a little way, up or down. */
    public static final int CELLS_AROUND_A_DAM = 12;

    private record Tools(Drainage window, BoundaryLakes alongBoundary, StraightLakes behindStraight) {}

    private final Lens lens;
    private final Walls section;
    private @Nullable Tools tools;

    public Tracer(Land land, Walls section) {
        lens = new Lens(land);
        this.section = section;
    }

    /** @param extent where the lake is thought to lie; a good guess saves time */
    public Lake alongBoundary(long dam, double levelM, Patch extent) {
        return lens.look(extent, window -> tools(window).alongBoundary().at(window.cell(dam), levelM));
    }

    /** For work on straight walls, whose arms must lie within the extent. */
    public <T> T behindStraight(Patch extent, BiFunction<Drainage, StraightLakes, T> work) {
        return lens.look(
                extent.grown(CELLS_AROUND_A_DAM),
                window -> work.apply(window, tools(window).behindStraight()));
    }

    private Tools tools(Drainage window) {
        Tools kept = tools;
        if (kept == null || kept.window() != window) {
            Shores shores = new Shores(window);
            kept = new Tools(window, new BoundaryLakes(window, shores, section), new StraightLakes(window, shores));
            tools = kept;
        }
        return kept;
    }
}
