package org.headwater.series.time;

import org.headwater.series.TimeAxis;

/**
 * A time axis, and where its rows came from.
 *
 * @param rows for each interval, its row in the file: sorted by time, and without repeats
 */
public record Timing(TimeAxis axis, int[] rows) {}
