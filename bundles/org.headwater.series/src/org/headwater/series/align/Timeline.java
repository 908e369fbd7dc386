package org.headwater.series.align;

import java.time.Instant;
import java.time.ZoneId;

/**
 * The equal steps of a study.
 *
 * @param zone the site's zone; a series in no known zone is taken to be in its standard time
 */
public record Timeline(Instant start, int stepSeconds, int count, ZoneId zone) {
    private static final int WEEK_SECONDS = 7 * 86_400;

    public Timeline {
        if (stepSeconds < 60 || stepSeconds > WEEK_SECONDS || count < 1) {
            throw new IllegalArgumentException("A timeline has one or more steps of 1 minute to 1 week");
        }
    }

    /** The start of a step in epoch seconds; {@code count} gives the end of the last. */
    public long startOf(int step) {
        return start.getEpochSecond() + (long) step * stepSeconds;
    }
}
