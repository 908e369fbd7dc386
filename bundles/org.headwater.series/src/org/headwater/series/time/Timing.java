package org.headwater.series.time;

import java.util.stream.IntStream;
import org.headwater.series.TimeAxis;

/**
 * A time axis, and where its rows came from.
 *
 * @param rows for each interval, its row in the file: sorted by time, and without repeats
 * @param stamps for each interval, the index of its stamp
 */
public record Timing(TimeAxis axis, int[] rows, int[] stamps) {
    public Timing(TimeAxis axis, int[] rows) {
        this(axis, rows, IntStream.range(0, rows.length).toArray());
    }
}
