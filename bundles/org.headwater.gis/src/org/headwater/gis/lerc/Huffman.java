package org.headwater.gis.lerc;

import java.io.IOException;
import java.nio.ByteBuffer;

/** A table of Huffman codes, and the bytes that follow it in those codes. */
final class Huffman {
    private static final int SYMBOLS = 256;

    /** Two branches for each node. Above zero is another node, and below zero the complement of a symbol. */
    private final int[] branches = new int[2 * SYMBOLS * Integer.SIZE + 2];

    private final WordBits bits;
    private int nodes = 1;

    Huffman(ByteBuffer in, int version) throws IOException {
        int tableVersion = in.getInt();
        int size = in.getInt();
        int first = in.getInt();
        int end = in.getInt();
        Lerc.require(tableVersion >= 2 && size > 0 && size <= SYMBOLS && first >= 0 && first < end);
        int[] lengths = PackedNumbers.read(in, version, size);
        Lerc.require(lengths.length == end - first);
        WordBits codes = new WordBits(in);
        for (int i = 0; i < lengths.length; i++) {
            Lerc.require(lengths[i] <= Integer.SIZE);
            if (lengths[i] > 0) {
                // The range of symbols in use may wrap round.
                add((first + i) % size, codes.next(lengths[i]), lengths[i]);
            }
        }
        bits = new WordBits(in);
    }

    int next() throws IOException {
        int node = 0;
        do {
            node = branches[2 * node + (int) bits.next(1)];
        } while (node > 0);
        Lerc.require(node < 0);
        return ~node;
    }

    private void add(int symbol, long code, int length) throws IOException {
        int node = 0;
        for (int bit = length - 1; bit > 0; bit--) {
            int branch = 2 * node + (int) (code >> bit & 1);
            if (branches[branch] == 0) {
                branches[branch] = nodes++;
            }
            node = branches[branch];
            Lerc.require(node > 0);
        }
        branches[2 * node + (int) (code & 1)] = ~symbol;
    }
}
