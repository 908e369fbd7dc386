package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** One file or a folder of them as one grid of any size. Where files overlap, the first by name that has a value wins. */
public final class Mosaic {
    private static final double MISALIGNMENT_CELLS = 0.05;

    private record Placed(Piece piece, Patch patch) {}

    private final Path path;
    private final Frame frame;
    private final List<Placed> pieces;
    private final List<String> warnings;

    /** @param crs overrides what the files state */
    Mosaic(Path path, List<Piece> files, @Nullable String crs) throws InputException {
        this.path = path;
        Piece first = files.get(0);
        List<Frame> frames = new ArrayList<>();
        Envelope all = new Envelope();
        for (Piece piece : files) {
            frames.add(aligned(piece, first));
            all.expandToInclude(frames.get(frames.size() - 1).extent());
        }
        Frame one = first.frame();
        Frame joined = Frame.valid(
                path,
                one.crs(),
                all.getMinX(),
                all.getMaxY(),
                one.cellWidth(),
                one.cellHeight(),
                Math.round(all.getWidth() / one.cellWidth()),
                Math.round(all.getHeight() / one.cellHeight()));
        pieces = IntStream.range(0, files.size())
                .mapToObj(i -> new Placed(
                        files.get(i),
                        new Patch(
                                (int) Math.round(joined.column(frames.get(i).west())),
                                (int) Math.round(joined.row(frames.get(i).north())),
                                frames.get(i).columns(),
                                frames.get(i).rows())))
                .toList();
        warnings = new ArrayList<>(first.warnings());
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
        frame = joined.in(chosen);
    }

    public Frame frame() {
        return frame;
    }

    /** All that is known of it, with no values. */
    public Raster header() {
        return raster(frame, new float[0]);
    }

    /** The files that have cells in a part of the grid, each with where it lies. */
    public Map<Path, Patch> files(Patch part) {
        Map<Path, Patch> files = new LinkedHashMap<>();
        pieces.stream()
                .filter(each -> !each.patch().within(part).isEmpty())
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
        for (Placed each : pieces) {
            Patch shared = each.patch().within(part);
            int west = each.patch().column();
            int north = each.patch().row();
            if (!shared.isEmpty()) {
                RasterFiles.guarded(each.piece().file(), () -> {
                    each.piece()
                            .reader()
                            .read(
                                    new Patch(
                                            shared.column() - west,
                                            shared.row() - north,
                                            shared.columns(),
                                            shared.rows()),
                                    (column, row, run, count) -> sink.accept(column + west, row + north, run, count));
                    return each.piece();
                });
            }
        }
    }

    private Raster raster(Frame of, float[] values) {
        Piece first = pieces.get(0).piece();
        return new Raster(
                (first.file().equals(path) ? "" : pieces.size() + " tiles of ") + first.format(),
                of,
                values,
                first.unit(),
                first.notes(),
                warnings);
    }

    private static void paste(float[] run, int count, float[] values, int start) {
        for (int i = 0; i < count; i++) {
            values[start + i] = Float.isNaN(values[start + i]) ? run[i] : values[start + i];
        }
    }

    /** The piece's frame, on the first piece's side of the 180th meridian. */
    private static Frame aligned(Piece piece, Piece firstPiece) throws InputException {
        Frame tile = piece.frame();
        Frame first = firstPiece.frame();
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
                    piece.file(),
                    "",
                    "its reference system or its cells do not match those of "
                            + firstPiece.file().getFileName() + "; keep only the tiles of one grid in the folder");
        }
        return new Frame(
                tile.crs(), west, tile.north(), tile.cellWidth(), tile.cellHeight(), tile.columns(), tile.rows());
    }
}
