package org.headwater.phes.terrain;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.headwater.gis.raster.Frame;
import org.headwater.study.result.Layer;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.steps.Tile;
import org.headwater.terrain.store.Bag;
import org.headwater.terrain.whole.Routed;

/** A terrain of any size as a layer of a map: coarse for the whole, and finer for whatever part is looked at. */
public final class Overviews {
    private static final int MOST_CELLS_ACROSS = 2000;

    private Overviews() {}

    public static Layer.Grid ground(Land land) {
        Patch all = land.layout().all();
        if (land.layout().tiles() == 1) {
            Drainage whole = land.window(all);
            return ground(land.frame().coarsened(whole.patch(), 1), whole.ground());
        }
        Frame frame = land.frame();
        return sampled(land, all, step(land)).withDetail((west, north, cellWidth, columns, rows) -> {
            int step = (int) Math.max(1, Math.round(cellWidth / frame.cellWidth()));
            double scale = cellWidth / frame.cellWidth();
            // On a lattice of its own, so that panning does not make the picture shimmer.
            Patch seen = new Patch(
                            (int) frame.column(west) / step * step,
                            (int) frame.row(north) / step * step,
                            (int) (columns * scale),
                            (int) (rows * scale))
                    .grown(2 * step)
                    .within(all);
            return sampled(land, seen.isEmpty() ? new Patch(0, 0, 1, 1) : seen, step);
        });
    }

    /** How many cells each way make one cell of a layer that covers the whole terrain. */
    public static int step(Land land) {
        return land.layout().tiles() == 1
                ? 1
                : (Math.max(land.frame().columns(), land.frame().rows()) - 1) / MOST_CELLS_ACROSS + 1;
    }

    private static Layer.Grid ground(Frame frame, float[] heightsM) {
        return frame.layer("terrain", "Terrain", "m", Layer.Shading.TERRAIN, heightsM);
    }

    private static Layer.Grid sampled(Land land, Patch part, int step) {
        Frame frame = land.frame().coarsened(part, step);
        float[] heightsM = new float[frame.cells()];
        Arrays.fill(heightsM, Float.NaN);
        land.layout()
                .tilesIn(part)
                .parallel()
                .forEach(tile -> land.routed()
                        .sheet(Routed.Sheet.GROUND, tile)
                        .ifPresent(ground -> sample(ground, land.layout().tile(tile), part, step, heightsM)));
        return ground(frame, heightsM);
    }

    private static void sample(Bag ground, Patch own, Patch part, int step, float[] heightsM) {
        Patch padded = own.grown(Tile.MARGIN);
        int coarseness = step >= Land.OVERVIEW_STEP && Math.min(padded.columns(), padded.rows()) >= Land.OVERVIEW_STEP
                ? Land.OVERVIEW_STEP
                : 1;
        FloatBuffer values = ground.view(coarseness == 1 ? 0 : 1, FloatBuffer.class);
        int across = padded.columns() / coarseness;
        int columns = (part.columns() - 1) / step + 1;
        Patch shared = own.within(part);
        for (int y = (shared.row() - part.row() + step - 1) / step; y * step < shared.endRow() - part.row(); y++) {
            int start = Math.min(padded.rows() / coarseness - 1, (part.row() + y * step - padded.row()) / coarseness)
                    * across;
            for (int x = (shared.column() - part.column() + step - 1) / step;
                    x * step < shared.endColumn() - part.column();
                    x++) {
                heightsM[y * columns + x] = values.get(
                        start + Math.min(across - 1, (part.column() + x * step - padded.column()) / coarseness));
            }
        }
    }
}
