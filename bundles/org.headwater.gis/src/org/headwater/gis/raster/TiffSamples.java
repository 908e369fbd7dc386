package org.headwater.gis.raster;

import java.nio.ByteBuffer;

/**
 * How a TIFF stores its numbers.
 *
 * @param bands how many lie side by side for each cell
 */
record TiffSamples(int format, int bits, int bands) {
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;

    boolean isKnown() {
        boolean wholeBytes = bits == 8 || bits == 16 || bits == 32 || bits == 64;
        // Writers disagree on the order of the bytes of a 24-bit number.
        return switch (format) {
            case 0, UNSIGNED -> wholeBytes || (bits > 0 && bits < 32 && bits != 24);
            case SIGNED -> wholeBytes;
            case FLOATING -> wholeBytes && bits > 8;
            default -> false;
        };
    }

    String name() {
        return bits + "-bit " + (format > FLOATING ? "complex or untyped " : "") + "number";
    }

    /** Of one sample; 0 for one of under 8 bits. */
    int bytes() {
        return bits / Byte.SIZE;
    }

    /** Of so many cells of a row, rounded up. */
    long bytes(long cells) {
        return (cells * bands * bits + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** Fills the run with one band of the cells of a row, from the first that is wanted. */
    void decode(ByteBuffer row, int firstCell, int band, float[] run) {
        if (bits % Byte.SIZE != 0) {
            for (int i = 0; i < run.length; i++) {
                run[i] = packed(row, ((long) (firstCell + i) * bands + band) * bits);
            }
            return;
        }
        int width = bytes();
        for (int i = 0, at = (firstCell * bands + band) * width; i < run.length; i++, at += bands * width) {
            run[i] = format == FLOATING ? floating(row, at) : whole(row, at);
        }
    }

    private float whole(ByteBuffer row, int at) {
        boolean signed = format == SIGNED;
        return switch (bits) {
            case 8 -> signed ? row.get(at) : row.get(at) & 0xFF;
            case 16 -> signed ? row.getShort(at) : row.getChar(at);
            case 32 -> signed ? row.getInt(at) : Integer.toUnsignedLong(row.getInt(at));
            default -> row.getLong(at) + (signed || row.getLong(at) >= 0 ? 0 : 0x1p64f);
        };
    }

    private float floating(ByteBuffer row, int at) {
        return switch (bits) {
            case 16 -> half(row.getShort(at));
            case 32 -> row.getFloat(at);
            default -> (float) row.getDouble(at);
        };
    }

    /** IEEE 754's half precision: a sign, 5 bits of exponent and 10 of fraction. */
    private static float half(short word) {
        int exponent = word >> 10 & 31;
        float size = Math.scalb((float) (word & 1023) + (exponent == 0 ? 0 : 1024), Math.max(1, exponent) - 25);
        return exponent == 31 ? Float.NaN : Math.copySign(size, word);
    }

    private int packed(ByteBuffer row, long firstBit) {
        int value = 0;
        for (long bit = firstBit; bit < firstBit + bits; bit++) {
            value = value << 1 | row.get((int) (bit >> 3)) >> 7 - (bit & 7) & 1;
        }
        return value;
    }
}
