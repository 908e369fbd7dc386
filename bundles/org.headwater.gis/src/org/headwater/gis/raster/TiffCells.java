package org.headwater.gis.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;

/** Reads the first band of a TIFF, from only the strips or tiles that a part of it needs. */
final class TiffCells {
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;

    private final Path file;
    private final ByteOrder order;
    private final Patch image;
    private final int blockColumns;
    private final int blockRows;
    private final int compression;
    private final int predictor;
    private final int format;
    private final int width;
    private final int bands;
    private final double[] offsets;
    private final double[] sizes;

    TiffCells(Path file, TiffTags tags, Patch image) throws InputException, IOException {
        this.file = file;
        this.image = image;
        order = tags.order();
        boolean tiled = tags.number(322, 0) > 0;
        blockColumns = Math.toIntExact(tags.number(322, image.columns()));
        blockRows =
                Math.toIntExact(tiled ? tags.number(323, 0) : Math.min(image.rows(), tags.number(278, image.rows())));
        offsets = tags.numbers(tiled ? 324 : 273);
        sizes = tags.numbers(tiled ? 325 : 279);
        compression = (int) tags.number(259, TiffCodecs.NONE);
        predictor = (int) tags.number(317, 1);
        format = (int) tags.number(339, 1);
        long bits = tags.number(258, 1);
        width = (int) (bits / Byte.SIZE);
        bands = tags.number(284, 1) == 1 ? (int) tags.number(277, 1) : 1;
        if (!TiffCodecs.isKnown(compression)
                || format > FLOATING
                || !(format == FLOATING ? Set.of(32L, 64L) : Set.of(8L, 16L, 32L)).contains(bits)) {
            throw new InputException(
                    file,
                    "",
                    (TiffCodecs.isKnown(compression)
                                    ? "its type of " + bits + "-bit number"
                                    : "its compression, " + TiffCodecs.nameOfUnknown(compression) + ",")
                            + " cannot be read; convert it with gdal_translate -co COMPRESS=DEFLATE -ot Float32");
        }
        requireWhole();
    }

    private void requireWhole() throws InputException, IOException {
        long blocks = (long) blocksAcross() * ((image.rows() - 1) / blockRows + 1);
        double blockBytes = (double) blockColumns * blockRows * bands * width;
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
        if (compression != TiffCodecs.NONE
                && blockBytes > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory()) / 4.0) {
            throw new InputException(
                    file,
                    "",
                    "one of its blocks is too large for the memory; convert it with gdal_translate -co TILED=YES");
        }
    }

    private int blocksAcross() {
        return (image.columns() - 1) / blockColumns + 1;
    }

    /** Blocks that the file leaves out are passed over. */
    void read(Patch part, Piece.Sink sink) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            for (int down = part.row() / blockRows; down <= (part.endRow() - 1) / blockRows; down++) {
                for (int across = part.column() / blockColumns;
                        across <= (part.endColumn() - 1) / blockColumns;
                        across++) {
                    int index = down * blocksAcross() + across;
                    if (sizes[index] > 0) {
                        readBlock(
                                channel,
                                index,
                                new Patch(across * blockColumns, down * blockRows, blockColumns, blockRows),
                                part,
                                sink);
                    }
                }
            }
        }
    }

    private void readBlock(FileChannel channel, int index, Patch block, Patch part, Piece.Sink sink)
            throws IOException {
        Patch wanted = block.within(part);
        int rowBytes = blockColumns * bands * width;
        ByteBuffer plain = compression == TiffCodecs.NONE
                ? null
                : ByteBuffer.wrap(TiffCodecs.expand(
                        compression,
                        TiffTags.bytes(channel, (long) offsets[index], (long) sizes[index])
                                .array(),
                        rowBytes * (wanted.endRow() - block.row())));
        int skipped = (wanted.column() - block.column()) * bands * width;
        float[] run = new float[wanted.columns()];
        for (int row = wanted.row(); row < wanted.endRow(); row++) {
            ByteBuffer samples = plain == null
                    ? TiffTags.bytes(
                                    channel,
                                    (long) offsets[index] + (long) (row - block.row()) * rowBytes + skipped,
                                    run.length * bands * width)
                            .order(order)
                    : predicted(plain.slice((row - block.row()) * rowBytes, rowBytes)
                                    .order(order))
                            .position(skipped);
            decode(samples, run);
            sink.accept(wanted.column(), row, run, run.length);
        }
    }

    private ByteBuffer predicted(ByteBuffer row) {
        if (predictor == 2) {
            TiffCodecs.addDifferences(row, width, bands);
        }
        return predictor == FLOATING ? TiffCodecs.gatherFloats(row, width, bands) : row;
    }

    private void decode(ByteBuffer samples, float[] run) {
        for (int i = 0, at = samples.position(); i < run.length; i++, at += bands * width) {
            run[i] = switch (width) {
                case 1 -> format == SIGNED ? samples.get(at) : samples.get(at) & 0xFF;
                case 2 -> format == SIGNED ? samples.getShort(at) : samples.getChar(at);
                case 4 ->
                    format == FLOATING
                            ? samples.getFloat(at)
                            : format == SIGNED ? samples.getInt(at) : Integer.toUnsignedLong(samples.getInt(at));
                default -> (float) samples.getDouble(at);
            };
        }
    }
}
