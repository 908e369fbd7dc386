package org.headwater.gis.lerc;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Decodes one image of Lerc2, versions 2 to 6. */
public final class Lerc {
    static final int NEWEST_VERSION = 6;

    private static final String DAMAGED = "its LERC data are damaged or cut short";
    private static final int HUFFMAN_OF_DIFFERENCES = 1;
    private static final int LOSSLESS_FLOATS = 3;
    private static final int RAW_BLOCK = 0;
    private static final int PACKED_BLOCK = 1;
    private static final int ZERO_BLOCK = 2;

    private final ByteBuffer in;
    private final Header header;
    private final int depth;
    private final byte[] mask;
    private final double[] values;
    private final double[] maxima;

    private Lerc(ByteBuffer in, Header header) {
        this.in = in;
        this.header = header;
        depth = header.depth();
        mask = new byte[(header.cells() + Byte.SIZE - 1) / Byte.SIZE];
        values = new double[header.cells() * depth];
        maxima = new double[depth];
        Arrays.fill(maxima, header.maximum());
    }

    /**
     * The samples, row by row and little-endian. A cell that is masked is NaN, or 0 among whole numbers.
     *
     * @param bands if this is one more than the image has, the last is an alpha band made from the mask
     */
    public static byte[] decode(byte[] packed, int columns, int mostRows, int bands, int sampleBytes)
            throws IOException {
        try {
            ByteBuffer in = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
            Header header = Header.read(in);
            require(header.columns() == columns
                    && header.rows() <= mostRows
                    && header.type().bytes() == sampleBytes
                    && (header.depth() == bands || header.depth() == bands - 1));
            Lerc image = new Lerc(in, header);
            image.readMask();
            if (header.validCells() > 0) {
                image.readValues();
            }
            return image.samples(bands);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new IOException(DAMAGED, e);
        }
    }

    static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException(DAMAGED);
        }
    }

    private boolean isValid(int cell) {
        return (mask[cell >> 3] & 0x80 >> (cell & 7)) != 0;
    }

    /** One bit a cell, as runs of bytes: a count above zero of bytes that differ, or below zero of one repeated. */
    private void readMask() throws IOException {
        int size = in.getInt();
        if (size == 0) {
            require(header.validCells() == 0 || header.validCells() == header.cells());
            Arrays.fill(mask, (byte) (header.validCells() == 0 ? 0 : -1));
            return;
        }
        int made = 0;
        for (int count = in.getShort(); count != Short.MIN_VALUE; count = in.getShort()) {
            if (count > 0) {
                in.get(mask, made, count);
            } else {
                Arrays.fill(mask, made, made - count, in.get());
            }
            made += Math.abs(count);
        }
    }

    private void readValues() throws IOException {
        double[] minima = new double[depth];
        Arrays.fill(minima, header.minimum());
        if (header.version() >= 4 && header.minimum() != header.maximum()) {
            Arrays.setAll(minima, band -> header.type().read(in));
            Arrays.setAll(maxima, band -> header.type().read(in));
        }
        if (Arrays.equals(minima, maxima)) {
            Arrays.setAll(values, i -> minima[i % depth]);
        } else if (in.get() != 0) {
            Arrays.setAll(values, i -> isValid(i / depth) ? header.type().read(in) : 0);
        } else {
            readCompressed();
        }
    }

    private void readCompressed() throws IOException {
        boolean exactBytes = header.type().bytes() == 1 && header.step() == 1;
        boolean exactFloats = header.version() >= 6 && header.type().isFloating() && header.step() == 0;
        int method = exactBytes || exactFloats ? in.get() : 0;
        if (method == 0) {
            readBlocks();
        } else if (exactFloats) {
            require(method == LOSSLESS_FLOATS);
            LosslessFloats.read(in, header.type(), depth == 1 ? header.columns() : depth, values);
        } else if (method == HUFFMAN_OF_DIFFERENCES) {
            readDifferences(new Huffman(in, header.version()));
        } else {
            Huffman codes = new Huffman(in, header.version());
            for (int i = 0; i < values.length; i++) {
                values[i] = isValid(i / depth) ? nextByte(codes) : 0;
            }
        }
    }

    private int nextByte(Huffman codes) throws IOException {
        return codes.next() + (header.type() == NumberType.SIGNED_BYTE ? Byte.MIN_VALUE : 0);
    }

    /** Each is from the cell to the west, or else the one to the north, or else the last that had a value. */
    private void readDifferences(Huffman codes) throws IOException {
        int columns = header.columns();
        for (int band = 0; band < depth; band++) {
            int last = 0;
            for (int cell = 0; cell < header.cells(); cell++) {
                if (isValid(cell)) {
                    boolean fromNorth =
                            !(cell % columns > 0 && isValid(cell - 1)) && cell >= columns && isValid(cell - columns);
                    last = (byte)
                            (nextByte(codes) + (fromNorth ? (int) values[(cell - columns) * depth + band] : last));
                    values[cell * depth + band] = last;
                }
            }
        }
    }

    private void readBlocks() throws IOException {
        int side = header.blockSide();
        int[] cells = new int[Math.min(side, header.rows()) * Math.min(side, header.columns())];
        for (int top = 0; top < header.rows(); top += side) {
            for (int left = 0; left < header.columns(); left += side) {
                int count = validCells(left, top, cells);
                for (int band = 0; band < depth; band++) {
                    readBlock(cells, count, band);
                }
            }
        }
    }

    private int validCells(int left, int top, int[] cells) {
        int count = 0;
        int right = left + Math.min(header.blockSide(), header.columns() - left);
        int bottom = top + Math.min(header.blockSide(), header.rows() - top);
        for (int row = top; row < bottom; row++) {
            for (int cell = row * header.columns() + left; cell < row * header.columns() + right; cell++) {
                if (isValid(cell)) {
                    cells[count++] = cell;
                }
            }
        }
        return count;
    }

    private void readBlock(int[] cells, int count, int band) throws IOException {
        int flags = Byte.toUnsignedInt(in.get());
        int kind = flags & 3;
        if (kind == RAW_BLOCK) {
            for (int i = 0; i < count; i++) {
                values[cells[i] * depth + band] = header.type().read(in);
            }
            return;
        }
        boolean fromBandBefore = header.version() >= 5 && (flags & 4) != 0;
        NumberType type = fromBandBefore && !header.type().isFloating() ? NumberType.INT : header.type();
        double offset = kind == ZERO_BLOCK ? 0 : type.reduced(flags >> 6).read(in);
        int[] steps = kind == PACKED_BLOCK ? PackedNumbers.read(in, header.version(), cells.length) : new int[count];
        require(steps.length == count);
        for (int i = 0; i < count; i++) {
            int at = cells[i] * depth + band;
            double value =
                    Math.min(maxima[band], offset + steps[i] * header.step() + (fromBandBefore ? values[at - 1] : 0));
            values[at] = type == NumberType.FLOAT ? (float) value : value;
        }
    }

    private byte[] samples(int bands) {
        NumberType type = header.type();
        ByteBuffer out =
                ByteBuffer.allocate(header.cells() * bands * type.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        for (int cell = 0; cell < header.cells(); cell++) {
            boolean valid = isValid(cell);
            for (int at = cell * depth; at < (cell + 1) * depth; at++) {
                double value = values[at] == header.storedNoData() ? header.noData() : values[at];
                type.write(valid ? value : Double.NaN, out);
            }
            if (bands > depth) {
                type.write(valid ? 0xFF : 0, out);
            }
        }
        return out.array();
    }
}
