package org.headwater.gis.lerc;

import java.nio.ByteBuffer;

/** Reads bits from the top of each 32-bit word, and takes a word only when it needs one. */
final class WordBits {
    private final ByteBuffer in;
    private long held;
    private int heldCount;

    WordBits(ByteBuffer in) {
        this.in = in;
    }

    /** @param count at most 32 */
    long next(int count) {
        if (heldCount < count) {
            held = held << Integer.SIZE | Integer.toUnsignedLong(in.getInt());
            heldCount += Integer.SIZE;
        }
        heldCount -= count;
        return held >>> heldCount & (1L << count) - 1;
    }
}
