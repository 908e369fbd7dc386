package org.headwater.terrain.steps;

import java.util.Arrays;

/** Gives back the least of its numbers first, without boxing. */
final class LongHeap {
    private long[] values = new long[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void add(long value) {
        values = size < values.length ? values : Arrays.copyOf(values, 2 * size);
        int at = size++;
        for (; at > 0 && values[(at - 1) / 2] > value; at = (at - 1) / 2) {
            values[at] = values[(at - 1) / 2];
        }
        values[at] = value;
    }

    long remove() {
        long least = values[0];
        long last = values[--size];
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            child += child + 1 < size && values[child + 1] < values[child] ? 1 : 0;
            if (values[child] >= last) {
                break;
            }
            values[at] = values[child];
        }
        values[at] = last;
        return least;
    }
}
