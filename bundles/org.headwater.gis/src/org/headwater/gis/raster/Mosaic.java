package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.locationtech.jts.geom.Envelope;

/** A folder of tiles as one grid. Where tiles overlap, the first by name that has a value wins. */
final class Mosaic {
    private static final double MISALIGNMENT_CELLS = 0.05;

    /** Reads one tile. */
    @FunctionalInterface
    interface TileReader {
        Raster read(Path file) throws InputException;
    }

    private Mosaic() {}

    static Raster of(Path folder, List<Path> files, TileReader reader) throws InputException {
        if (files.isEmpty()) {
            throw new InputException(folder, "", "the folder holds no GeoTIFF, HGT, ASCII grid or NetCDF file");
        }
        Map<Path, Raster> tiles = new LinkedHashMap<>();
        Raster first = reader.read(files.get(0));
        Frame frame = first.frame();
        for (Path file : files) {
            Raster tile = tiles.isEmpty() ? first : reader.read(file);
            tiles.put(file, tile);
            frame = grown(folder, frame, aligned(file, tile.frame(), first.frame(), files.get(0)));
        }
        float[] values = new float[frame.cells()];
        Arrays.fill(values, Float.NaN);
        for (Map.Entry<Path, Raster> tile : tiles.entrySet()) {
            paste(
                    tile.getValue().values(),
                    aligned(tile.getKey(), tile.getValue().frame(), first.frame(), files.get(0)),
                    values,
                    frame);
        }
        return new Raster(files.size() + " tiles of " + first.format(), frame, values, first.unit(), first.notes());
    }

    /** The tile's frame, on the first tile's side of the 180th meridian. */
    private static Frame aligned(Path file, Frame tile, Frame first, Path firstFile) throws InputException {
        double west =
                tile.west() + (first.crs().equals(Crs.WGS84) ? 360 * Math.rint((first.west() - tile.west()) / 360) : 0);
        boolean fits = DoubleStream.of(
                        first.column(west),
                        first.row(tile.north()),
                        first.column(west + tile.columns() * tile.cellWidth()),
                        first.row(tile.y(tile.rows())))
                .allMatch(cells -> Math.abs(cells - Math.rint(cells)) < MISALIGNMENT_CELLS);
        if (!tile.crs().equals(first.crs())
                || !fits
                || Math.abs(tile.cellWidth() / first.cellWidth() - 1)
                                + Math.abs(tile.cellHeight() / first.cellHeight() - 1)
                        > 1e-4) {
            throw new InputException(
                    file,
                    "",
                    "its reference system or its cells do not match those of " + firstFile.getFileName()
                            + "; keep only the tiles of one grid in the folder");
        }
        return new Frame(
                tile.crs(), west, tile.north(), tile.cellWidth(), tile.cellHeight(), tile.columns(), tile.rows());
    }

    private static Frame grown(Path folder, Frame frame, Frame tile) throws InputException {
        Envelope both = frame.extent();
        both.expandToInclude(tile.extent());
        return Frame.checked(
                folder,
                frame.crs(),
                both.getMinX(),
                both.getMaxY(),
                frame.cellWidth(),
                frame.cellHeight(),
                Math.round(both.getWidth() / frame.cellWidth()),
                Math.round(both.getHeight() / frame.cellHeight()));
    }

    private static void paste(float[] tileValues, Frame tile, float[] values, Frame frame) {
        int corner = frame.cellAt(tile.x(0.5), tile.y(0.5));
        for (int row = 0; row < tile.rows(); row++) {
            for (int column = 0; column < tile.columns(); column++) {
                int cell = corner + row * frame.columns() + column;
                values[cell] = Float.isNaN(values[cell]) ? tileValues[row * tile.columns() + column] : values[cell];
            }
        }
    }
}
