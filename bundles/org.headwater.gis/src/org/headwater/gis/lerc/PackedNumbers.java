package org.headwater.gis.lerc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A list of whole numbers that each take the same few bits, either as they are or as places in a table. */
final class PackedNumbers {
    private static final int HAS_TABLE = 32;

    private PackedNumbers() {}

    static int[] read(ByteBuffer in, int version, int most) throws IOException {
        int first = Byte.toUnsignedInt(in.get());
        int bits = first & HAS_TABLE - 1;
        int count = switch (first >> 6) {
            case 0 -> in.getInt();
            case 1 -> in.getChar();
            default -> Byte.toUnsignedInt(in.get());
        };
        Lerc.require(count >= 0 && count <= most);
        if ((first & HAS_TABLE) == 0) {
            return unpack(in, version, count, bits);
        }
        // The table's first entry is always zero, and is left out.
        int entries = Byte.toUnsignedInt(in.get()) - 1;
        int[] table = unpack(in, version, entries, bits);
        int[] numbers = unpack(in, version, count, Integer.SIZE - Integer.numberOfLeadingZeros(entries));
        for (int i = 0; i < count; i++) {
            numbers[i] = numbers[i] == 0 ? 0 : table[numbers[i] - 1];
        }
        return numbers;
    }

    private static int[] unpack(ByteBuffer in, int version, int count, int bits) {
        return version < 3 ? highBitsFirst(in, count, bits) : lowBitsFirst(in, count, bits);
    }

    private static int[] lowBitsFirst(ByteBuffer in, int count, int bits) {
        int[] numbers = new int[count];
        long held = 0;
        int heldCount = 0;
        for (int i = 0; i < count; i++) {
            while (heldCount < bits) {
                held |= Byte.toUnsignedLong(in.get()) << heldCount;
                heldCount += Byte.SIZE;
            }
            numbers[i] = (int) (held & (1L << bits) - 1);
            held >>>= bits;
            heldCount -= bits;
        }
        return numbers;
    }

    /** The unused low bytes of the last word are not stored. */
    private static int[] highBitsFirst(ByteBuffer in, int count, int bits) {
        int bytes = Math.toIntExact(((long) count * bits + Byte.SIZE - 1) / Byte.SIZE);
        int tail = bytes % Integer.BYTES;
        byte[] words = new byte[bytes - tail + Integer.BYTES];
        in.get(words, 0, bytes - tail).get(words, words.length - tail, tail);
        WordBits source = new WordBits(ByteBuffer.wrap(words).order(ByteOrder.LITTLE_ENDIAN));
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = (int) source.next(bits);
        }
        return numbers;
    }
}
