package org.headwater.study;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * Equal steps of time. A value on a timeline is the mean over its step.
 *
 * @param zone the local clock, for daily profiles and for showing times
 */
public record Timeline(Instant start, int stepSeconds, int steps, ZoneId zone) {
    public Timeline {
        if (stepSeconds <= 0 || steps <= 0) {
            throw new IllegalArgumentException("A timeline needs at least one step of some length");
        }
    }

    public double stepHours() {
        return stepSeconds / 3600.0;
    }

    /** When a step starts, in seconds from 1970-01-01T00:00Z. */
    public long epochSecond(int step) {
        return start.getEpochSecond() + (long) step * stepSeconds;
    }

    /** When a step starts, on the local clock. */
    public ZonedDateTime time(int step) {
        return Instant.ofEpochSecond(epochSecond(step)).atZone(zone);
    }

    /** When the last step ends. */
    public Instant end() {
        return Instant.ofEpochSecond(epochSecond(steps));
    }
}
