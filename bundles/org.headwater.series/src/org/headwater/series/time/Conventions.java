package org.headwater.series.time;

import java.time.ZoneId;
import org.headwater.series.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What a format, or the heading of a time column, says of its stamps.
 *
 * @param typical whether the rows stand for any year
 * @param instantaneous whether irradiance was sampled at the stamp, and not averaged over the interval
 * @param sampleDelaySeconds how long after the stamp it was sampled
 */
public record Conventions(
        @Nullable ZoneId zone,
        ReadOptions.@Nullable TimeStamps marks,
        boolean typical,
        boolean instantaneous,
        int sampleDelaySeconds) {
    public static final Conventions UNKNOWN = new Conventions(null, null, false, false, 0);

    public Conventions inZone(ZoneId stated) {
        return new Conventions(stated, marks, typical, instantaneous, sampleDelaySeconds);
    }

    public Conventions marking(ReadOptions.TimeStamps point) {
        return new Conventions(zone, point, typical, instantaneous, sampleDelaySeconds);
    }

    public Conventions ofAnyYear() {
        return new Conventions(zone, marks, true, instantaneous, sampleDelaySeconds);
    }

    public Conventions sampledAfter(int delaySeconds) {
        return new Conventions(zone, marks, typical, true, delaySeconds);
    }
}
