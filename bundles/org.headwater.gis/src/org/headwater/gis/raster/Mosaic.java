package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.headwater.gis.crs.Crs;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** One file or a folder of them as one grid of any size. Where files overlap, the first by name that has a value wins. */
public final class Mosaic {
    private final Path path;
    private final Frame frame;
    private final List<Tile> tiles;
    private final List<String> notes;
    private final List<String> warnings;
    private final @Nullable Averaging averaging;

    /** @param crs overrides what the files state */
    Mosaic(Path path, List<Piece> files, @Nullable String crs) throws InputException {
        this(path, files, crs, List.of(), List.of());
    }

    /** With what was noticed while the files were chosen. */
    Mosaic(Path path, List<Piece> files, @Nullable String crs, List<String> folderNotes, List<String> folderWarnings)
            throws InputException {
        this.path = path;
        averaging = null;
        notes = new ArrayList<>(files.get(0).notes());
        notes.addAll(folderNotes);
        warnings = new ArrayList<>(files.stream()
                .flatMap(file -> file.warnings().stream())
                .distinct()
                .toList());
        warnings.addAll(folderWarnings);
        TileLayout layout = TileLayout.of(path, TileUnits.unified(files, notes, warnings), notes, warnings);
        tiles = layout.tiles();
        Frame joined = layout.frame();
        Crs chosen = crs != null
                ? Crs.parse(crs)
                : joined.crs().isKnown()
                        ? joined.crs()
                        : Crs.guess(
                                joined.cellWidth() < 0.5 ? joined.extent() : new Envelope(0, 1e9, 0, 1e9), warnings);
        if (chosen.checked(path).isGeographic() && Math.max(joined.y(0.5), -joined.y(joined.rows() - 0.5)) > 90.001) {
            throw new InputException(
                    path,
                    "",
                    "its coordinates are not degrees, though its reference system is " + chosen.name()
                            + "; correct \"crs\"");
        }
        chosen.warning().ifPresent(warnings::add);
        frame = joined.in(chosen);
    }

    private Mosaic(Mosaic fine, Frame frame, @Nullable Averaging averaging, String note) {
        this.frame = frame;
        this.averaging = averaging;
        path = fine.path;
        tiles = fine.tiles;
        warnings = fine.warnings;
        notes = Stream.concat(fine.notes.stream(), Stream.of(note)).toList();
    }

    /**
     * With whole numbers of the files' cells averaged into one, as near to this size on the ground as that allows.
     *
     * @param isData other values are left out of the means
     */
    public Mosaic averaged(double cellSizeM, DoublePredicate isData) throws InputException {
        if (averaging != null) {
            throw new IllegalStateException("Its cells are already averaged");
        }
        double x = frame.x(frame.columns() / 2.0);
        double y = frame.y(frame.rows() / 2.0);
        double widthM = frame.crs().metres(x, y, frame.cellWidth(), 0);
        double heightM = frame.crs().metres(x, y, 0, frame.cellHeight());
        // Square cells stay square, though a projection stretches them a little.
        boolean square = Math.abs(widthM / heightM - 1) < 0.01;
        int stepX = (int) Math.max(1, Math.round(cellSizeM / widthM));
        int stepY = square ? stepX : (int) Math.max(1, Math.round(cellSizeM / heightM));
        if (stepX == 1 && stepY == 1) {
            return new Mosaic(
                    this,
                    frame,
                    null,
                    "Its own cells, of " + size(widthM, heightM) + ", are the nearest to the size that was asked for.");
        }
        Frame coarse = new Frame(
                frame.crs(),
                frame.west(),
                frame.north(),
                stepX * frame.cellWidth(),
                stepY * frame.cellHeight(),
                (frame.columns() - 1) / stepX + 1,
                (frame.rows() - 1) / stepY + 1);
        Averaging means = new Averaging(tiles, stepX, stepY, isData);
        return new Mosaic(
                this,
                coarse,
                means,
                "Its cells of " + size(widthM, heightM) + " were averaged to " + size(stepX * widthM, stepY * heightM)
                        + (means.usesOverviews() ? ", through its overviews." : "."));
    }

    private static String size(double widthM, double heightM) {
        return Decimals.format(Decimals.rounded(widthM, 3)) + " by " + Decimals.format(Decimals.rounded(heightM, 3))
                + " m";
    }

    public Frame frame() {
        return frame;
    }

    /** All that is known of it, with no values. */
    public Raster header() {
        return raster(frame, new float[0]);
    }

    /** The files that have cells in a part of the grid, each with where it lies before any averaging. */
    public Map<Path, Patch> files(Patch part) {
        Patch fine = averaging == null ? part : averaging.under(part);
        Map<Path, Patch> files = new LinkedHashMap<>();
        tiles.stream()
                .filter(each -> !each.patch().within(fine).isEmpty())
                .forEach(each -> files.put(each.piece().file(), each.patch()));
        return files;
    }

    /** NaN where there is no data, and beyond the grid. */
    public float[] read(Patch part) throws InputException {
        float[] values = new float[part.cells()];
        Arrays.fill(values, Float.NaN);
        visit(part, (column, row, run, count) -> paste(run, count, values, part.cell(column, row)));
        return values;
    }

    /** Refused if it is too large to hold. */
    public Raster readAll() throws InputException {
        return raster(frame.requireRoom(path), read(frame.patch()));
    }

    /** Every so many cells, so that it is no wider or higher than this. */
    public Raster thinned(int mostCellsAcross) throws InputException {
        int step = (Math.max(frame.columns(), frame.rows()) - 1) / mostCellsAcross + 1;
        Frame coarse = frame.coarsened(frame.patch(), step);
        float[] values = new float[coarse.cells()];
        Arrays.fill(values, Float.NaN);
        visit(frame.patch(), (column, row, run, count) -> {
            for (int i = Math.floorMod(-column, step); row % step == 0 && i < count; i += step) {
                int cell = row / step * coarse.columns() + (column + i) / step;
                values[cell] = Float.isNaN(values[cell]) ? run[i] : values[cell];
            }
        });
        return raster(coarse, values);
    }

    private void visit(Patch part, Piece.Sink sink) throws InputException {
        if (averaging != null) {
            averaging.read(part.within(frame.patch()), sink);
            return;
        }
        for (Tile tile : tiles) {
            tile.read(part, sink);
        }
    }

    private Raster raster(Frame of, float[] values) {
        Piece first = tiles.get(0).piece();
        return new Raster(
                (first.file().equals(path) || tiles.size() == 1 ? "" : tiles.size() + " tiles of ") + first.format(),
                of,
                values,
                first.unit().isEmpty() ? frame.crs().verticalUnit() : first.unit(),
                notes,
                warnings);
    }

    private static void paste(float[] run, int count, float[] values, int start) {
        for (int i = 0; i < count; i++) {
            values[start + i] = Float.isNaN(values[start + i]) ? run[i] : values[start + i];
        }
    }
}
