package org.headwater.gis.raster;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;

/** A mask or an alpha band, whose zeros mark the cells that have no data. */
record TiffMask(TiffCells cells) {
    private static final int EXTRA_SAMPLES = 338;

    /** @param masks of all the file's images, among which this one's is known by its size */
    static Optional<TiffMask> of(TiffTags image, List<TiffTags> masks) throws IOException, InputException {
        for (TiffTags mask : masks) {
            if (mask.image().equals(image.image())) {
                return Optional.of(new TiffMask(new TiffCells(mask, 0)));
            }
        }
        int band = alphaBand(image);
        return band > 0 ? Optional.of(new TiffMask(new TiffCells(image, band))) : Optional.empty();
    }

    /** 0 if there is none. */
    static int alphaBand(TiffTags image) {
        double[] extras = image.numbers(EXTRA_SAMPLES);
        for (int i = 0; i < extras.length; i++) {
            if (extras[i] == 1 || extras[i] == 2) {
                return image.bands() - extras.length + i;
            }
        }
        return 0;
    }

    /** Passes on the runs of a part, with NaN where they are masked. */
    Piece.Sink over(Patch part, Piece.Sink sink) throws IOException {
        BitSet shown = new BitSet();
        cells.read(part, false, (column, row, run, count) -> {
            for (int i = 0; i < count; i++) {
                shown.set(part.cell(column + i, row), run[i] > 0);
            }
        });
        return (column, row, run, count) -> {
            for (int i = 0; i < count; i++) {
                run[i] = shown.get(part.cell(column + i, row)) ? run[i] : Float.NaN;
            }
            sink.accept(column, row, run, count);
        };
    }
}
