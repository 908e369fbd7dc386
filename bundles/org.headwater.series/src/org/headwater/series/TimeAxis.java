package org.headwater.series;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * The interval of time that each row stands for, in seconds since 1970-01-01T00:00Z. Intervals ascend and do not
 * overlap; they may differ in length and leave gaps. Immutable.
 */
public final class TimeAxis {

    /** The year in which a typical year of 365 days is placed. */
    public static final int TYPICAL_YEAR = 2001;

    /** The year in which a typical year with a 29 February is placed. */
    public static final int TYPICAL_LEAP_YEAR = 2004;

    /** How the zone came to be known. */
    public enum ZoneSource {
        /** The file or its format states it. */
        FILE,
        /** It is {@link ReadOptions#timeZone()}. */
        OPTION,
        /** It is {@link ReadOptions#fallbackZone()}. */
        FALLBACK,
        /** It is unknown: the times are clock readings, stored as if they were UTC. */
        NONE
    }

    private final long[] starts;
    private final long[] ends;
    private final int stepSeconds;
    private final boolean typicalYear;
    private final ZoneId zone;
    private final ZoneSource zoneSource;
    private final OptionalInt irradianceOffsetSeconds;

    private TimeAxis(Builder builder) {
        starts = builder.starts.clone();
        ends = builder.ends.clone();
        if (starts.length == 0 || starts.length != ends.length) {
            throw new IllegalArgumentException("A time axis needs a start and an end for each of one or more rows");
        }
        long[] lengths = new long[starts.length];
        for (int row = 0; row < starts.length; row++) {
            lengths[row] = ends[row] - starts[row];
            if (lengths[row] <= 0 || row > 0 && starts[row] < ends[row - 1]) {
                throw new IllegalArgumentException("Interval " + row + " is empty or overlaps the one before");
            }
        }
        Arrays.sort(lengths);
        stepSeconds = Math.toIntExact(lengths[lengths.length / 2]);
        typicalYear = builder.typicalYear;
        zone = builder.zone;
        zoneSource = builder.zoneSource;
        irradianceOffsetSeconds = builder.irradianceOffsetSeconds;
    }

    /** Starts an axis from the start and end of each row. */
    public static Builder builder(long[] startEpochSeconds, long[] endEpochSeconds) {
        return new Builder(startEpochSeconds, endEpochSeconds);
    }

    /** Starts an axis of equal intervals without gaps. */
    public static Builder regular(long startEpochSecond, int stepSeconds, int count) {
        long[] starts = new long[count];
        long[] ends = new long[count];
        Arrays.setAll(starts, row -> startEpochSecond + (long) row * stepSeconds);
        Arrays.setAll(ends, row -> starts[row] + stepSeconds);
        return new Builder(starts, ends);
    }

    /** The number of rows. */
    public int size() {
        return starts.length;
    }

    /** The first instant of a row's interval. */
    public long start(int row) {
        return starts[row];
    }

    /** The first instant after a row's interval. */
    public long end(int row) {
        return ends[row];
    }

    /** The median length of the intervals. */
    public int stepSeconds() {
        return stepSeconds;
    }

    /** The instant at which to place the sun for a row: the middle of its interval unless the format says otherwise. */
    public long irradianceInstant(int row) {
        return starts[row] + irradianceOffsetSeconds.orElse((int) ((ends[row] - starts[row]) / 2));
    }

    /** Whether irradiance was sampled at {@link #irradianceInstant}, and not averaged over the interval. */
    public boolean isSampled() {
        return irradianceOffsetSeconds.isPresent();
    }

    /** Whether the rows stand for any year. They then lie in {@link #TYPICAL_YEAR} or {@link #TYPICAL_LEAP_YEAR}. */
    public boolean isTypicalYear() {
        return typicalYear;
    }

    /** The zone in which the file's times were read; UTC if the source is {@link ZoneSource#NONE}. */
    public ZoneId zone() {
        return zone;
    }

    /** Whether the zone was stated, supplied or is unknown. */
    public ZoneSource zoneSource() {
        return zoneSource;
    }

    /** Collects the parts of an axis. By default it is dated clock time in no known zone. */
    public static final class Builder {
        private final long[] starts;
        private final long[] ends;
        private boolean typicalYear;
        private ZoneId zone = ZoneOffset.UTC;
        private ZoneSource zoneSource = ZoneSource.NONE;
        private OptionalInt irradianceOffsetSeconds = OptionalInt.empty();

        private Builder(long[] starts, long[] ends) {
            this.starts = starts;
            this.ends = ends;
        }

        /** Sets whether the rows stand for any year. */
        public Builder typicalYear(boolean value) {
            typicalYear = value;
            return this;
        }

        /** Records the zone in which the instants were worked out; it does not move them. */
        public Builder zone(ZoneId value, ZoneSource source) {
            zone = value;
            zoneSource = source;
            return this;
        }

        /** Sets how long after the start of each interval its irradiance applies. */
        public Builder irradianceOffsetSeconds(int value) {
            irradianceOffsetSeconds = OptionalInt.of(value);
            return this;
        }

        /**
         * Makes the axis.
         *
         * @throws IllegalArgumentException if there is no interval, or one is empty or out of order
         */
        public TimeAxis build() {
            return new TimeAxis(this);
        }
    }
}
