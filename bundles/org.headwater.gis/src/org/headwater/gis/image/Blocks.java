package org.headwater.gis.image;

import java.util.List;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;

/** Coarsens a terrain to the cells of a map. */
public final class Blocks {
    private Blocks() {}

    public static int side(double mapCellM, double terrainCellM) {
        return (int) Math.round(mapCellM / terrainCellM);
    }

    /** What is left over at the right and the bottom is dropped. */
    public static Frame frame(Frame fine, int side) {
        return new Frame(
                fine.crs(),
                fine.west(),
                fine.north(),
                fine.cellWidth() * side,
                fine.cellHeight() * side,
                Math.max(1, fine.columns() / side),
                Math.max(1, fine.rows() / side));
    }

    /** The sea and gaps count as 0. */
    static Raster means(Raster terrain, int side) {
        Frame fine = terrain.frame();
        Frame coarse = frame(fine, side);
        float[] means = new float[coarse.cells()];
        for (int cell = 0; cell < fine.cells(); cell++) {
            int column = cell % fine.columns() / side;
            int row = cell / fine.columns() / side;
            if (column < coarse.columns() && row < coarse.rows() && terrain.values()[cell] > 0) {
                means[row * coarse.columns() + column] += terrain.values()[cell] / side / side;
            }
        }
        return new Raster(terrain.format(), coarse, means, terrain.unit(), List.of(), List.of());
    }
}
