package org.headwater.wave.sea;

import java.util.Arrays;

/** How long each of a row of samples stands for. */
final class Intervals {
    private static final int NEIGHBOURS = 6;

    private Intervals() {}

    /**
     * Until the next sample, unless that is more than half as far again as is usual just there: the rest is then a gap.
     * So a record whose step changes is weighted by time, and an outage counts for nothing.
     */
    static long[] ends(long[] starts, long loneSeconds) {
        long[] ends = new long[starts.length];
        int last = starts.length - 1;
        for (int i = 0; i <= last; i++) {
            long toNext = i < last ? starts[i + 1] - starts[i] : Long.MAX_VALUE;
            boolean steady = i > 1
                    && i + 2 < last
                    && starts[i] - starts[i - 1] == toNext
                    && starts[i + 2] - starts[i + 1] == toNext;
            long before = last == 0 ? loneSeconds : steady ? toNext : median(starts, i - NEIGHBOURS, i + 1);
            long usual = last == 0 || steady ? before : Math.max(before, median(starts, i, i + NEIGHBOURS + 1));
            ends[i] = starts[i] + (toNext <= usual * 3 / 2 ? toNext : before);
        }
        return ends;
    }

    /** Of the steps that start from one sample up to another, moved inside the record. */
    private static long median(long[] starts, int from, int until) {
        int count = Math.min(until - from, starts.length - 1);
        int first = Math.max(0, Math.min(from, starts.length - 1 - count));
        long[] steps = new long[count];
        Arrays.setAll(steps, i -> starts[first + i + 1] - starts[first + i]);
        Arrays.sort(steps);
        return steps[(count - 1) / 2];
    }
}
