package org.headwater.phes.closedloop;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.terrain.whole.Layout;

/** Some candidates of one contour, in strips that run from north to south, so that those near a place are quickly found. */
final class Band {
    private static final double STRIP_M = 15_000;

    private final Candidates candidates;
    private final int stripColumns;
    private final int[] members;
    private final int[] starts;
    private final double furthestReachM;

    /** @param fromNorth in order */
    Band(Candidates candidates, int[] fromNorth) {
        this.candidates = candidates;
        Layout layout = candidates.tables.layout();
        stripColumns = (int) Math.ceil(STRIP_M / Math.sqrt(layout.usualAreaM2()));
        members = Arrays.stream(fromNorth)
                .mapToLong(each -> (long) (candidates.column[each] / stripColumns) << 32 | each)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        starts = new int[layout.all().columns() / stripColumns + 2];
        Arrays.stream(members).forEach(each -> starts[candidates.column[each] / stripColumns + 1]++);
        IntStream.range(1, starts.length).forEach(strip -> starts[strip] += starts[strip - 1]);
        furthestReachM = Arrays.stream(members)
                .mapToDouble(each -> candidates.reachM[each])
                .max()
                .orElse(0);
    }

    double furthestReachM() {
        return furthestReachM;
    }

    int member(int index) {
        return members[index];
    }

    /** The nearest one, for a column beyond the terrain. */
    int strip(double column) {
        return (int) Math.max(0, Math.min(starts.length - 2, column / stripColumns));
    }

    int end(int strip) {
        return starts[strip + 1];
    }

    /** The index of a strip's first member that is at least this far south. */
    int first(int strip, double southM) {
        int first = starts[strip];
        for (int span = Integer.highestOneBit(end(strip) - first); span > 0; span /= 2) {
            first += first + span <= end(strip) && candidates.southM[members[first + span - 1]] < southM ? span : 0;
        }
        return first;
    }
}
