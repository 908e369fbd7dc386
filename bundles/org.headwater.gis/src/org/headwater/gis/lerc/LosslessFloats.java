package org.headwater.gis.lerc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Version 6 keeps exact floating-point numbers as differences from their neighbours, one plane of bytes at a time. */
final class LosslessFloats {
    private static final int ALONG_ROWS = 1;
    private static final int ALONG_ROWS_AND_COLUMNS = 2;
    private static final int FLOAT_FRACTION_BITS = 23;
    private static final int DOUBLE_FRACTION_BITS = 52;

    private LosslessFloats() {}

    static void read(ByteBuffer in, NumberType type, int columns, double[] values) throws IOException {
        int predictor = in.get();
        Lerc.require(predictor >= 0 && predictor <= ALONG_ROWS_AND_COLUMNS);
        long[] words = new long[values.length];
        for (int i = 0; i < type.bytes(); i++) {
            addPlane(in, words);
        }
        long fraction = (1L << (type == NumberType.FLOAT ? FLOAT_FRACTION_BITS : DOUBLE_FRACTION_BITS)) - 1;
        for (int i = columns; predictor == ALONG_ROWS_AND_COLUMNS && i < words.length; i++) {
            words[i] = sum(words[i], words[i - columns], fraction);
        }
        for (int i = 0; i < words.length; i++) {
            if (predictor >= ALONG_ROWS && i % columns > 0) {
                words[i] = sum(words[i], words[i - 1], fraction);
            }
            values[i] = type == NumberType.FLOAT ? toFloat((int) words[i]) : Double.longBitsToDouble(words[i]);
        }
    }

    /** Nothing carries from the fraction into the exponent. */
    private static long sum(long one, long other, long fraction) {
        return (one + other & fraction) | (one & ~fraction) + (other & ~fraction);
    }

    /** The sign is stored after the exponent. */
    private static float toFloat(int word) {
        int sign = word >>> FLOAT_FRACTION_BITS & 1;
        int exponent = word >>> FLOAT_FRACTION_BITS + 1;
        return Float.intBitsToFloat(
                sign << Integer.SIZE - 1 | exponent << FLOAT_FRACTION_BITS | word & (1 << FLOAT_FRACTION_BITS) - 1);
    }

    private static void addPlane(ByteBuffer in, long[] words) throws IOException {
        int shift = in.get() * Byte.SIZE;
        int differences = in.get();
        int size = in.getInt();
        byte[] plane = expand(in.slice(in.position(), size).order(ByteOrder.LITTLE_ENDIAN), words.length);
        in.position(in.position() + size);
        for (int level = differences; level > 0; level--) {
            for (int i = level; i < plane.length; i++) {
                plane[i] += plane[i - 1];
            }
        }
        for (int i = 0; i < words.length; i++) {
            words[i] |= Byte.toUnsignedLong(plane[i]) << shift;
        }
    }

    private static byte[] expand(ByteBuffer in, int count) throws IOException {
        byte[] plane = new byte[count];
        int method = in.get();
        switch (method) {
            case 0 -> {
                Huffman codes = new Huffman(in, Lerc.NEWEST_VERSION);
                for (int i = 0; i < count; i++) {
                    plane[i] = (byte) codes.next();
                }
            }
            case 1 -> Arrays.fill(plane, in.get());
            case 2 -> in.get(plane);
            default -> {
                Lerc.require(method == 3);
                expandRuns(in, plane);
            }
        }
        return plane;
    }

    private static void expandRuns(ByteBuffer in, byte[] plane) {
        int made = 0;
        while (made < plane.length) {
            int code = Byte.toUnsignedInt(in.get());
            int length = code <= Byte.MAX_VALUE ? code + 1 : code - Byte.MAX_VALUE + 1;
            if (code <= Byte.MAX_VALUE) {
                in.get(plane, made, length);
            } else {
                Arrays.fill(plane, made, made + length, in.get());
            }
            made += length;
        }
    }
}
