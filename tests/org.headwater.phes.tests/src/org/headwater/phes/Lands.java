package org.headwater.phes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Frame;
import org.headwater.phes.terrain.Land;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.tasks.MemoryWorkshop;
import org.headwater.terrain.tasks.Meter;
import org.headwater.terrain.tasks.Workshop;

/** Routes heights that a test has made. */
final class Lands {
    private static final Meter SILENT = new Meter((task, share) -> {});

    private Lands() {}

    static Land whole(Frame frame, float[] heights) {
        return of(frame, heights, Math.max(frame.columns(), frame.rows()), new MemoryWorkshop(SILENT));
    }

    static Land tiled(Frame frame, float[] heights, int side) {
        return of(frame, heights, side, new MemoryWorkshop(SILENT));
    }

    private static Land of(Frame frame, float[] heights, int side, Workshop workshop) {
        return Land.of(frame, side, workshop, part -> Optional.of(""), part -> {
            float[] values = new float[part.cells()];
            Arrays.fill(values, Float.NaN);
            Patch shared = part.within(frame.patch());
            IntStream.range(shared.row(), shared.endRow())
                    .forEach(row -> System.arraycopy(
                            heights,
                            frame.patch().cell(shared.column(), row),
                            values,
                            part.cell(shared.column(), row),
                            shared.columns()));
            return values;
        });
    }
}
