package org.headwater.hybrid.devices;

import java.time.Instant;
import java.time.LocalDate;
import java.time.zone.ZoneRules;
import org.headwater.model.Numbers;
import org.headwater.study.Timeline;
import org.jspecify.annotations.Nullable;

/** Lays something that follows the local clock on a timeline. */
public final class ByClock {
    private static final int HOUR = 3600;

    /** A mean value between two clock times of one date, which lie within one hour. */
    @FunctionalInterface
    public interface Pattern {
        double mean(LocalDate date, double fromHour, double untilHour);
    }

    private ByClock() {}

    /** The mean over each step. */
    public static double[] on(Timeline timeline, Pattern pattern) {
        double[] means = new double[timeline.steps()];
        ZoneRules rules = timeline.zone().getRules();
        for (int step = 0; step < means.length; step++) {
            long end = timeline.epochSecond(step + 1);
            long time = timeline.epochSecond(step);
            while (time < end) {
                long clock = time + rules.getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
                long seconds = Math.min(end - time, HOUR - Math.floorMod(clock, HOUR));
                double fromHour = Math.floorMod(clock, 86_400) / 3600.0;
                LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(clock, 86_400));
                means[step] += pattern.mean(date, fromHour, fromHour + seconds / 3600.0)
                        * ((double) seconds / timeline.stepSeconds());
                time += seconds;
            }
        }
        return means;
    }

    /** 1 where no factors are given. */
    static double monthly(@Nullable Numbers factors, LocalDate date) {
        return factors == null ? 1 : factors.get(date.getMonthValue() - 1);
    }
}
