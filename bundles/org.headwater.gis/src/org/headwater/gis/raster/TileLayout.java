package org.headwater.gis.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;
import org.locationtech.jts.geom.Envelope;

/** The one grid on which some files lie, and the place of each. */
record TileLayout(Frame frame, List<Tile> tiles) {
    private static final double MISALIGNMENT_CELLS = 0.05;
    private static final double SIZE_TOLERANCE = 1e-4;

    static TileLayout of(Path path, List<Piece> files, List<String> notes, List<String> warnings)
            throws InputException {
        Piece finest = files.stream()
                .reduce((best, each) -> isWider(best.frame(), each.frame()) ? each : best)
                .orElseThrow();
        Frame grid = finest.frame();
        List<Piece> aligned = new ArrayList<>();
        Envelope all = new Envelope();
        for (Piece file : files) {
            Piece piece = aligned(file, finest);
            aligned.add(piece);
            all.expandToInclude(piece.frame().extent());
        }
        if (files.stream().anyMatch(file -> isWider(file.frame(), grid))) {
            notes.add("Tiles whose cells are wider, as they are nearer a pole, were interpolated to the narrowest.");
        }
        Frame joined = Frame.valid(
                path,
                grid.crs(),
                all.getMinX(),
                all.getMaxY(),
                grid.cellWidth(),
                grid.cellHeight(),
                Math.round(all.getWidth() / grid.cellWidth()),
                Math.round(all.getHeight() / grid.cellHeight()));
        List<Tile> tiles = aligned.stream().map(piece -> placed(piece, joined)).toList();
        warnOfTwins(path, tiles, warnings);
        return new TileLayout(joined, tiles);
    }

    private static Tile placed(Piece piece, Frame joined) {
        Frame own = piece.frame();
        return new Tile(
                piece,
                new Patch(
                        (int) Math.round(joined.column(own.west())),
                        (int) Math.round(joined.row(own.north())),
                        own.columns(),
                        own.rows()));
    }

    private static void warnOfTwins(Path path, List<Tile> tiles, List<String> warnings) {
        Map<Patch, Path> firsts = new HashMap<>();
        for (Tile tile : tiles) {
            Path first = firsts.putIfAbsent(tile.patch(), tile.piece().file());
            if (first != null) {
                warnings.add(name(first, path) + " and " + name(tile.piece().file(), path)
                        + " cover the same ground, so the second only fills the gaps of the first."
                        + " If one is another quantity, move it out of the folder.");
                return;
            }
        }
    }

    private static Path name(Path file, Path folder) {
        return file.startsWith(folder) && !file.equals(folder) ? folder.relativize(file) : file.getFileName();
    }

    private static boolean isWider(Frame one, Frame other) {
        return one.cellWidth() / other.cellWidth() > 1 + SIZE_TOLERANCE;
    }

    /** On the cells of the finest piece, and on its side of the 180th meridian. */
    private static Piece aligned(Piece file, Piece finest) throws InputException {
        Frame grid = finest.frame();
        Frame own = file.frame();
        double west =
                own.west() + (grid.crs().equals(Crs.WGS84) ? 360 * Math.rint((grid.west() - own.west()) / 360) : 0);
        Piece piece = file.at(
                new Frame(own.crs(), west, own.north(), own.cellWidth(), own.cellHeight(), own.columns(), own.rows()));
        if (isWider(own, grid) && grid.crs().checked(finest.file()).isGeographic()) {
            piece = WideCells.narrowed(piece, grid);
        }
        Frame tile = piece.frame();
        boolean fits = DoubleStream.of(
                        grid.column(tile.west()),
                        grid.row(tile.north()),
                        grid.column(tile.x(tile.columns())),
                        grid.row(tile.y(tile.rows())))
                .allMatch(cells -> Math.abs(cells - Math.rint(cells)) < MISALIGNMENT_CELLS);
        if (!isSameSystem(file, finest)
                || !fits
                || isWider(tile, grid)
                || Math.abs(tile.cellHeight() / grid.cellHeight() - 1) > SIZE_TOLERANCE) {
            throw new InputException(
                    file.file(),
                    "",
                    "its reference system or its cells do not match those of "
                            + finest.file().getFileName() + "; keep only the tiles of one grid in the folder");
        }
        return piece;
    }

    /** One may be a code and the other its text. */
    private static boolean isSameSystem(Piece one, Piece other) throws InputException {
        Crs first = one.frame().crs();
        Crs second = other.frame().crs();
        return first.equals(second)
                || (first.checked(one.file()).epsg().isPresent()
                        && first.epsg().equals(second.checked(other.file()).epsg()));
    }
}
