package org.headwater.gis.raster;

import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;

/** A file, and the cells of a mosaic that it covers. */
record Tile(Piece piece, Patch patch) {
    /** In the mosaic's columns and rows. */
    void read(Patch part, Piece.Sink sink) throws InputException {
        Patch shared = patch.within(part);
        if (shared.isEmpty()) {
            return;
        }
        Patch own = new Patch(
                shared.column() - patch.column(), shared.row() - patch.row(), shared.columns(), shared.rows());
        RasterFiles.guarded(piece.file(), () -> {
            piece.reader()
                    .read(
                            own,
                            (column, row, run, count) ->
                                    sink.accept(column + patch.column(), row + patch.row(), run, count));
            return piece;
        });
    }
}
