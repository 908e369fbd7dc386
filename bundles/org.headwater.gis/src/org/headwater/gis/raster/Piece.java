package org.headwater.gis.raster;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;

/** One grid file, whose cells are read only when some are asked for. */
record Piece(
        Path file,
        String format,
        Frame frame,
        String unit,
        List<String> notes,
        List<String> warnings,
        Reader reader,
        Overviews overviews) {
    Piece(
            Path file,
            String format,
            Frame frame,
            String unit,
            List<String> notes,
            List<String> warnings,
            Reader reader) {
        this(file, format, frame, unit, notes, warnings, reader, (columns, rows) -> Optional.empty());
    }

    /** The same ground in fewer cells. */
    record Overview(Patch cells, Reader reader) {}

    /** Finds the coarsest overview that is fine enough. */
    @FunctionalInterface
    interface Overviews {
        Optional<Overview> withAtLeast(double columns, double rows) throws IOException, InputException;
    }

    /** Takes a run of cells of one row. The array is reused. */
    @FunctionalInterface
    interface Sink {
        void accept(int column, int row, float[] values, int count);
    }

    /** Passes on the cells of a part of the grid, in any order. It is called from several threads. */
    @FunctionalInterface
    interface Reader {
        void read(Patch part, Sink sink) throws IOException, InputException;
    }

    /** Reads a file that can only be read whole. */
    @FunctionalInterface
    interface WholeReader {
        Raster read() throws IOException, InputException;
    }

    Piece at(Frame other) {
        return new Piece(file, format, other, unit, notes, warnings, reader, overviews);
    }

    /** In another unit, of which one of its own is so many. */
    Piece in(String otherUnit, double factor) {
        return new Piece(
                file,
                format,
                frame,
                otherUnit,
                notes,
                warnings,
                times(reader, factor),
                (columns, rows) -> overviews
                        .withAtLeast(columns, rows)
                        .map(overview -> new Overview(overview.cells(), times(overview.reader(), factor))));
    }

    private static Reader times(Reader plain, double factor) {
        if (factor == 1) {
            return plain;
        }
        return (part, sink) -> plain.read(part, (column, row, run, count) -> {
            for (int i = 0; i < count; i++) {
                // The usual code for no data is often left undeclared, and must stay recognisable.
                run[i] = run[i] == -9999 ? run[i] : (float) (run[i] * factor);
            }
            sink.accept(column, row, run, count);
        });
    }

    /** Its cells are kept while memory allows. */
    static Piece whole(Path file, WholeReader reader) throws IOException, InputException {
        Raster first = reader.read();
        int columns = first.frame().columns();
        AtomicReference<java.lang.ref.SoftReference<float[]>> kept =
                new AtomicReference<>(new java.lang.ref.SoftReference<>(first.values()));
        return new Piece(
                file, first.format(), first.frame(), first.unit(), first.notes(), first.warnings(), (part, sink) -> {
                    float[] values = requireNonNull(kept.get()).get();
                    if (values == null) {
                        values = reader.read().values();
                        kept.set(new java.lang.ref.SoftReference<>(values));
                    }
                    float[] run = new float[part.columns()];
                    for (int row = part.row(); row < part.endRow(); row++) {
                        System.arraycopy(values, row * columns + part.column(), run, 0, run.length);
                        sink.accept(part.column(), row, run, run.length);
                    }
                });
    }
}
