package org.headwater.gis.raster;

import java.io.IOException;
import java.util.Arrays;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;

/** Copernicus and ALOS tiles have fewer columns towards the poles. This interpolates along their rows. */
final class WideCells implements Piece.Reader {
    /** Gives a centre that lies on the edge between two tiles to the eastern one, whatever the rounding. */
    private static final double NUDGE_CELLS = 1e-3;

    private static final int ROWS_AT_ONCE = 1024;

    private final Piece wide;
    private final Frame narrow;

    private WideCells(Piece wide, Frame narrow) {
        this.wide = wide;
        this.narrow = narrow;
    }

    /** The piece on those columns of the grid whose centres it covers. */
    static Piece narrowed(Piece wide, Frame grid) {
        Frame own = wide.frame();
        int first = (int) Math.ceil(grid.column(own.west()) - 0.5 - NUDGE_CELLS);
        int end = (int) Math.ceil(grid.column(own.x(own.columns())) - 0.5 - NUDGE_CELLS);
        Frame narrow = new Frame(
                own.crs(), grid.x(first), own.north(), grid.cellWidth(), own.cellHeight(), end - first, own.rows());
        return new Piece(
                wide.file(),
                wide.format(),
                narrow,
                wide.unit(),
                wide.notes(),
                wide.warnings(),
                new WideCells(wide, narrow));
    }

    @Override
    public void read(Patch part, Piece.Sink sink) throws IOException, InputException {
        int first = (int) position(part.column());
        int columns = (int) Math.ceil(position(part.endColumn() - 1)) + 1 - first;
        float[] run = new float[part.columns()];
        for (int top = part.row(); top < part.endRow(); top += ROWS_AT_ONCE) {
            Patch band = new Patch(first, top, columns, Math.min(ROWS_AT_ONCE, part.endRow() - top));
            float[] values = new float[band.cells()];
            Arrays.fill(values, Float.NaN);
            wide.reader()
                    .read(
                            band,
                            (column, row, cells, count) ->
                                    System.arraycopy(cells, 0, values, band.cell(column, row), count));
            for (int row = top; row < band.endRow(); row++) {
                for (int i = 0; i < run.length; i++) {
                    double position = position(part.column() + i);
                    run[i] = between(values, band.cell((int) position, row), position - (int) position);
                }
                sink.accept(part.column(), row, run, run.length);
            }
        }
    }

    /** Of a narrow column's centre, among the centres of the wide ones. */
    private double position(int column) {
        Frame own = wide.frame();
        return Math.max(0, Math.min(own.columns() - 1, own.column(narrow.x(column + 0.5)) - 0.5));
    }

    /** Beside a gap, the nearer cell decides. */
    private static float between(float[] values, int west, double share) {
        float east = values[share > 0 ? west + 1 : west];
        float mixed = (float) (values[west] + share * (east - values[west]));
        return Float.isNaN(mixed) ? (share < 0.5 ? values[west] : east) : mixed;
    }
}
