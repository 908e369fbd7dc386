package org.headwater.series.summary;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.headwater.series.TimeAxis;

/** Times and durations of a file, for messages. */
public final class Moments {
    private Moments() {}

    /** On the file's own clock; a typical year has no year. */
    public static String of(TimeAxis axis, long epochSecond) {
        Instant instant = Instant.ofEpochSecond(epochSecond);
        ZoneId zone = axis.isTypicalYear() ? axis.zone().getRules().getStandardOffset(instant) : axis.zone();
        return DateTimeFormatter.ofPattern(axis.isTypicalYear() ? "d MMMM HH:mm" : "yyyy-MM-dd HH:mm", Locale.ENGLISH)
                .format(instant.atZone(zone));
    }

    /** In the largest unit that divides it. */
    public static String duration(long seconds) {
        if (seconds % 86_400 == 0) {
            return seconds / 86_400 + " d";
        }
        return seconds % 3600 == 0 ? seconds / 3600 + " h" : seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
    }

    public static String zone(ZoneId zone) {
        return zone instanceof ZoneOffset offset
                ? "UTC" + (offset.getTotalSeconds() == 0 ? "" : offset.getId())
                : zone.getId();
    }
}
