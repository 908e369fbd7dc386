package org.headwater.gis.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;

/**
 * Makes so many cells each way into one, as their mean by area. A cell's value does not depend on the part that it is read
 * in, so a tiled study equals an untiled one.
 */
final class Averaging {
    /** An overview's cells straddle the edges of ours, so they must be much smaller. */
    private static final int LEAST_OVERVIEW_CELLS = 3;

    private static final int SIDE_AT_ONCE = 512;
    private static final double NEGLIGIBLE_SHARE = 1e-6;

    private record Source(Tile tile, Piece.Overview image, Axis across, Axis down) {}

    private final int stepX;
    private final int stepY;
    private final DoublePredicate isData;
    private final List<Source> sources = new ArrayList<>();
    private boolean usesOverviews;

    Averaging(List<Tile> tiles, int stepX, int stepY, DoublePredicate isData) throws InputException {
        this.isData = isData;
        this.stepX = stepX;
        this.stepY = stepY;
        for (Tile tile : tiles) {
            Piece piece = tile.piece();
            Patch patch = tile.patch();
            Optional<Piece.Overview> overview = RasterFiles.guarded(
                    piece.file(),
                    () -> piece.overviews()
                            .withAtLeast(
                                    Math.floor((double) LEAST_OVERVIEW_CELLS * patch.columns() / stepX),
                                    Math.floor((double) LEAST_OVERVIEW_CELLS * patch.rows() / stepY)));
            usesOverviews |= overview.isPresent();
            Piece.Overview image =
                    overview.orElse(new Piece.Overview(piece.frame().patch(), piece.reader()));
            sources.add(new Source(
                    tile,
                    image,
                    Axis.of(patch.column(), patch.columns(), image.cells().columns(), stepX),
                    Axis.of(patch.row(), patch.rows(), image.cells().rows(), stepY)));
        }
    }

    boolean usesOverviews() {
        return usesOverviews;
    }

    /** The fine cells under some coarse ones. */
    Patch under(Patch part) {
        return new Patch(part.column() * stepX, part.row() * stepY, part.columns() * stepX, part.rows() * stepY);
    }

    void read(Patch part, Piece.Sink sink) throws InputException {
        for (int row = part.row(); row < part.endRow(); row += SIDE_AT_ONCE) {
            for (int column = part.column(); column < part.endColumn(); column += SIDE_AT_ONCE) {
                Patch square = new Patch(column, row, SIDE_AT_ONCE, SIDE_AT_ONCE).within(part);
                List<Source> covering = sources.stream()
                        .filter(each ->
                                !each.tile().patch().within(under(square)).isEmpty())
                        .toList();
                if (!covering.isEmpty()) {
                    Sums all = new Sums(square);
                    for (Source source : covering) {
                        all.fillFrom(sums(source, square));
                    }
                    all.passMeans(sink);
                }
            }
        }
    }

    private Sums sums(Source source, Patch part) throws InputException {
        Axis across = source.across();
        Axis down = source.down();
        int left = (int) Math.floor(across.source(part.column()));
        int top = (int) Math.floor(down.source(part.row()));
        Patch wanted = new Patch(
                        left - 1,
                        top - 1,
                        (int) Math.ceil(across.source(part.endColumn())) - left + 2,
                        (int) Math.ceil(down.source(part.endRow())) - top + 2)
                .within(source.image().cells());
        Sums sums = new Sums(part);
        return RasterFiles.guarded(source.tile().piece().file(), () -> {
            source.image().reader().read(wanted, (column, row, run, count) -> {
                for (int i = 0; i < count; i++) {
                    run[i] = isData.test(run[i]) ? run[i] : Float.NaN;
                }
                for (int to = down.first(row); to <= down.last(row); to++) {
                    sums.addRun(across, column, run, count, to, down.share(row, to));
                }
            });
            return sums;
        });
    }

    /** Where the columns or the rows of a source lie, measured in coarse cells. */
    private record Axis(double start, double size) {
        static Axis of(int firstFine, int fineCount, int sourceCount, int step) {
            return new Axis((double) firstFine / step, (double) fineCount / sourceCount / step);
        }

        double source(int coarse) {
            return (coarse - start) / size;
        }

        int first(int source) {
            return (int) (start + source * size);
        }

        int last(int source) {
            return (int) (start + (source + 1) * size);
        }

        /** How much of a coarse cell one of the source covers. */
        double share(int source, int coarse) {
            return Math.min(coarse + 1, start + (source + 1) * size) - Math.max(coarse, start + source * size);
        }
    }

    /** For each coarse cell, the share of it that has data, and the values weighted by their shares. */
    private static final class Sums {
        private final Patch part;
        private final double[] totals;
        private final double[] shares;

        Sums(Patch part) {
            this.part = part;
            totals = new double[part.cells()];
            shares = new double[part.cells()];
        }

        void addRun(Axis across, int firstColumn, float[] run, int count, int row, double rowShare) {
            for (int i = 0; rowShare > NEGLIGIBLE_SHARE && i < count; i++) {
                int source = firstColumn + i;
                for (int column = across.first(source); column <= across.last(source); column++) {
                    double columnShare = across.share(source, column);
                    if (columnShare > NEGLIGIBLE_SHARE && !Float.isNaN(run[i]) && part.contains(column, row)) {
                        totals[part.cell(column, row)] += rowShare * columnShare * run[i];
                        shares[part.cell(column, row)] += rowShare * columnShare;
                    }
                }
            }
        }

        /** A later file counts only for the share of a cell that the earlier ones left. */
        void fillFrom(Sums later) {
            for (int cell = 0; cell < shares.length; cell++) {
                double share = Math.min(later.shares[cell], 1 - shares[cell]);
                if (share > NEGLIGIBLE_SHARE * NEGLIGIBLE_SHARE) {
                    totals[cell] += later.totals[cell] * share / later.shares[cell];
                    shares[cell] += share;
                }
            }
        }

        void passMeans(Piece.Sink sink) {
            float[] run = new float[part.columns()];
            for (int row = part.row(); row < part.endRow(); row++) {
                for (int i = 0, cell = part.cell(part.column(), row); i < run.length; i++, cell++) {
                    run[i] = (float) (totals[cell] / shares[cell]);
                }
                sink.accept(part.column(), row, run, run.length);
            }
        }
    }
}
