package org.headwater.phes.lakes;

/** One bit for each cell of a terrain. A BitSet would search for its highest bit whenever that is cleared. */
final class Marks {
    private final long[] words;

    Marks(int cells) {
        words = new long[cells / 64 + 1];
    }

    boolean has(int cell) {
        return (words[cell >> 6] & 1L << cell) != 0;
    }

    void set(int cell) {
        words[cell >> 6] |= 1L << cell;
    }

    /** Clears the cells and any near them, so pass all that are set. */
    void clear(int[] cells) {
        for (int cell : cells) {
            words[cell >> 6] = 0;
        }
    }
}
