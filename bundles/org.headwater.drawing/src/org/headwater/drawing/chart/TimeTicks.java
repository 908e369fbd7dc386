package org.headwater.drawing.chart;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.drawing.Surface;
import org.headwater.study.Timeline;
import org.headwater.study.internal.Months;

/** Ticks at round hours, days, months or years. */
final class TimeTicks {
    private static final double LEAST_GAP = 62;
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");

    private record Pace(int count, ChronoUnit unit) {
        double seconds() {
            return count * (double) unit.getDuration().getSeconds();
        }
    }

    private static final List<Pace> PACES = Stream.of(
                    IntStream.of(1, 3, 6, 12).mapToObj(count -> new Pace(count, ChronoUnit.HOURS)),
                    IntStream.of(1, 2, 7, 14).mapToObj(count -> new Pace(count, ChronoUnit.DAYS)),
                    IntStream.of(1, 2, 3, 6).mapToObj(count -> new Pace(count, ChronoUnit.MONTHS)),
                    IntStream.of(1, 2, 5, 10, 50).mapToObj(count -> new Pace(count, ChronoUnit.YEARS)))
            .flatMap(paces -> paces)
            .toList();

    private TimeTicks() {}

    /** The frame's horizontal axis counts units of {@code unitSeconds} from {@code leadSeconds} before the start. */
    static void paint(Surface surface, Frame frame, Timeline timeline, long leadSeconds, int unitSeconds) {
        long origin = timeline.epochSecond(0) - leadSeconds;
        double secondsAPixel =
                frame.horizontal().length() * unitSeconds / frame.area().width();
        Pace pace = PACES.stream()
                .filter(each ->
                        each.seconds() >= secondsAPixel * (each.unit() == ChronoUnit.MONTHS ? 0.6 : 1) * LEAST_GAP)
                .findFirst()
                .orElse(PACES.get(PACES.size() - 1));
        LocalDate first = LocalDate.ofInstant(
                Instant.ofEpochSecond(origin + (long) (frame.horizontal().from() * unitSeconds)), timeline.zone());
        LocalDateTime tick = (switch (pace.unit()) {
                    case YEARS -> LocalDate.of(first.getYear() / pace.count() * pace.count(), 1, 1);
                    case MONTHS -> first.withDayOfYear(1);
                    case DAYS -> first.minusDays(Math.floorMod(first.toEpochDay() + 3, pace.count()));
                    default -> first;
                })
                .atStartOfDay();
        for (double position = Double.NEGATIVE_INFINITY;
                position <= frame.horizontal().to();
                tick = tick.plus(pace.count(), pace.unit())) {
            position = (double) (tick.atZone(timeline.zone()).toEpochSecond() - origin) / unitSeconds;
            if (position >= frame.horizontal().from()
                    && position < frame.horizontal().to() - 8 * secondsAPixel / unitSeconds) {
                frame.tick(
                        surface,
                        position,
                        label(tick, pace, (long) timeline.steps() * timeline.stepSeconds() > 400L * 86_400));
            }
        }
    }

    static String moment(ZonedDateTime time) {
        return DAYS.get(time.getDayOfWeek().ordinal()) + " " + day(time.toLocalDateTime()) + " " + time.getYear() + ", "
                + time.toLocalTime();
    }

    private static String label(LocalDateTime tick, Pace pace, boolean manyYears) {
        return switch (pace.unit()) {
            case YEARS -> Integer.toString(tick.getYear());
            case MONTHS ->
                manyYears && tick.getMonthValue() == 1
                        ? Integer.toString(tick.getYear())
                        : Months.NAMES.get(tick.getMonthValue() - 1);
            default -> tick.getHour() == 0 ? day(tick) : tick.toLocalTime().toString();
        };
    }

    private static String day(LocalDateTime time) {
        return time.getDayOfMonth() + " " + Months.NAMES.get(time.getMonthValue() - 1);
    }
}
