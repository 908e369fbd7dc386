package org.headwater.gis.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;

/** Reads one band of one image of a TIFF, from only the strips or tiles that a part of it needs. */
final class TiffCells {
    private static final int FLOATING_PREDICTOR = 3;
    private static final int LERC_PARAMETERS = 50_674;

    private final Path file;
    private final ByteOrder order;
    private final Patch image;
    private final int blockColumns;
    private final int blockRows;
    private final int compression;
    private final int lercWrapping;
    private final int predictor;
    private final TiffSamples samples;
    private final int bandInCell;
    private final long firstBlock;
    private final double[] offsets;
    private final double[] sizes;

    /** @param band the first is 0 */
    TiffCells(TiffTags tags, int band) throws InputException, IOException {
        file = tags.file();
        image = tags.image();
        order = tags.order();
        boolean tiled = tags.number(322, 0) > 0;
        blockColumns = Math.toIntExact(tags.number(322, image.columns()));
        blockRows =
                Math.toIntExact(tiled ? tags.number(323, 0) : Math.min(image.rows(), tags.number(278, image.rows())));
        offsets = tags.numbers(tiled ? 324 : 273);
        sizes = tags.numbers(tiled ? 325 : 279);
        compression = (int) tags.number(259, TiffCodecs.NONE);
        double[] lerc = tags.numbers(LERC_PARAMETERS);
        lercWrapping = lerc.length > 1 ? (int) lerc[1] : 0;
        predictor = TiffCodecs.isPredicted(compression) ? (int) tags.number(317, 1) : 1;
        boolean interleaved = tags.number(284, 1) == 1;
        samples = new TiffSamples((int) tags.number(339, 1), (int) tags.number(258, 1), interleaved ? tags.bands() : 1);
        bandInCell = interleaved ? band : 0;
        firstBlock = interleaved ? 0 : band * blockCount();
        requireThat(TiffCodecs.isKnown(compression), "its compression, " + TiffCodecs.nameOfUnknown(compression) + ",");
        requireThat(samples.isKnown(), "its type of " + samples.name());
        requireThat(
                predictor <= 1 || (predictor <= FLOATING_PREDICTOR && samples.bits() % Byte.SIZE == 0),
                "its predictor " + predictor);
        requireThat(tags.number(266, 1) == 1, "its reversed order of bits (FillOrder)");
        requireWhole();
    }

    private void requireThat(boolean readable, String what) throws InputException {
        if (!readable) {
            throw new InputException(
                    file,
                    "",
                    what + " cannot be read; convert it with gdal_translate -co COMPRESS=DEFLATE -ot Float32");
        }
    }

    private void requireWhole() throws InputException, IOException {
        long blocks = firstBlock + blockCount();
        double blockBytes = (double) samples.bytes(blockColumns) * blockRows;
        long fileBytes = Files.size(file);
        // A header that claims more than could be packed is refused before any memory is taken.
        double leastBytes = blockBytes
                / blockRows
                * Math.min(blockRows, (image.rows() - 1) % blockRows + 1)
                / TiffCodecs.tightestRatio(compression);
        if (blockBytes <= 0
                || Math.min(offsets.length, sizes.length) < blocks
                || IntStream.range(0, (int) blocks)
                        .anyMatch(i -> offsets[i] + sizes[i] > fileBytes || (sizes[i] > 0 && sizes[i] < leastBytes))) {
            throw new InputException(
                    file,
                    "",
                    "it is damaged or cut short: it cannot hold the " + image.columns() + " by " + image.rows()
                            + " cells that its header claims");
        }
        // LERC is worked out in doubles.
        double workBytes = blockBytes * (compression == TiffCodecs.LERC ? 1 + 64.0 / samples.bits() : 1);
        if (compression != TiffCodecs.NONE
                && workBytes > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory()) / 4.0) {
            throw new InputException(
                    file,
                    "",
                    "one of its blocks is too large for the memory; convert it with gdal_translate -co TILED=YES");
        }
    }

    private int blocksAcross() {
        return (image.columns() - 1) / blockColumns + 1;
    }

    private long blockCount() {
        return (long) blocksAcross() * ((image.rows() - 1) / blockRows + 1);
    }

    /** The part, cut along the edges of the blocks. */
    List<Patch> split(Patch part) {
        List<Patch> parts = new ArrayList<>();
        for (int row = part.row() / blockRows * blockRows; row < part.endRow(); row += blockRows) {
            for (int column = part.column() / blockColumns * blockColumns;
                    column < part.endColumn();
                    column += blockColumns) {
                parts.add(new Patch(column, row, blockColumns, blockRows).within(part));
            }
        }
        return parts;
    }

    /** @param leftOutIsZero whether a block that the file leaves out gives zeros, or is passed over */
    void read(Patch part, boolean leftOutIsZero, Piece.Sink sink) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            for (Patch wanted : split(part)) {
                int index =
                        (int) firstBlock + wanted.row() / blockRows * blocksAcross() + wanted.column() / blockColumns;
                if (sizes[index] > 0) {
                    readBlock(channel, index, wanted, sink);
                } else if (leftOutIsZero) {
                    for (int row = wanted.row(); row < wanted.endRow(); row++) {
                        sink.accept(wanted.column(), row, new float[wanted.columns()], wanted.columns());
                    }
                }
            }
        }
    }

    private void readBlock(FileChannel channel, int index, Patch wanted, Piece.Sink sink) throws IOException {
        int top = wanted.row() / blockRows * blockRows;
        int skipped = wanted.column() % blockColumns;
        int rowBytes = Math.toIntExact(samples.bytes(blockColumns));
        ByteBuffer plain =
                compression == TiffCodecs.NONE ? null : expand(channel, index, rowBytes * (wanted.endRow() - top));
        float[] run = new float[wanted.columns()];
        for (int row = wanted.row(); row < wanted.endRow(); row++) {
            if (plain == null) {
                // Every eighth cell starts on a byte, whatever its bits.
                int lead = skipped % Byte.SIZE;
                long start = (long) offsets[index] + (long) (row - top) * rowBytes + samples.bytes(skipped - lead);
                ByteBuffer bytes = TiffTags.bytes(channel, start, samples.bytes(lead + run.length));
                samples.decode(bytes.order(order), lead, bandInCell, run);
            } else {
                ByteBuffer bytes = plain.slice((row - top) * rowBytes, rowBytes);
                samples.decode(predicted(bytes.order(order)), skipped, bandInCell, run);
            }
            sink.accept(wanted.column(), row, run, run.length);
        }
    }

    private ByteBuffer expand(FileChannel channel, int index, int size) throws IOException {
        byte[] packed = TiffTags.bytes(channel, (long) offsets[index], (long) sizes[index])
                .array();
        return ByteBuffer.wrap(
                compression == TiffCodecs.LERC
                        ? TiffCodecs.expandLerc(lercWrapping, packed, blockColumns, blockRows, samples)
                        : TiffCodecs.expand(compression, packed, size));
    }

    private ByteBuffer predicted(ByteBuffer row) {
        if (predictor == 2) {
            TiffCodecs.addDifferences(row, samples.bytes(), samples.bands());
        }
        return predictor == FLOATING_PREDICTOR ? TiffCodecs.gatherFloats(row, samples.bytes(), samples.bands()) : row;
    }
}
