package org.headwater.gis.raster;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.model.InputException;

/** Times counted from an origin, in the zone and calendar that section 4.4 of the CF conventions gives them. */
public final class NetCdfTime {
    private static final Pattern UNITS = Pattern.compile(
            "(?i)(?<unit>[a-z]+)\\s+since\\s+"
                    + "(?<year>\\d{1,4})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)"
                    + "(?:(?:T|\\s+)(?<hour>\\d\\d?)(?::(?<minute>\\d\\d?)(?::(?<second>\\d\\d?(?:\\.\\d*)?))?)?)?"
                    + "\\s*(?:Z|UTC?|GMT)?\\s*(?:(?<sign>[-+]?)(?<zoneHours>\\d\\d?)(?::?(?<zoneMinutes>\\d\\d))?)?(?:\\s*UTC)?");
    private static final int DAY_SECONDS = 86_400;
    private static final int COMMON_YEAR = 2001;
    private static final Map<String, Double> UNIT_SECONDS = Map.of(
            "ns|nanoseconds?", 1e-9,
            "us|microseconds?", 1e-6,
            "ms|msecs?|milliseconds?", 1e-3,
            "s|secs?|seconds?", 1.0,
            "mins?|minutes?", 60.0,
            "h|hrs?|hours?", 3600.0,
            "d|days?", 86_400.0,
            "weeks?", 604_800.0);

    private NetCdfTime() {}

    public static boolean isTime(Variable variable) {
        return variable.shape().length == 1 && variable.units().matches("(?i)\\w+\\s+since\\s.*");
    }

    /** When each step starts, in whole seconds from 1970 in UTC; NaN where a time is missing. */
    public static double[] epochSeconds(Path file, List<Variable> all, Variable time) throws InputException {
        String place = "variable " + time.name();
        Matcher units = UNITS.matcher(time.units());
        if (!units.matches()) {
            throw new InputException(
                    file,
                    place,
                    "its units, \"" + time.units()
                            + "\", are not of the form \"hours since 2020-01-01 00:00:00 +12:00\"");
        }
        double unitSeconds = UNIT_SECONDS.entrySet().stream()
                .filter(each -> units.group("unit").toLowerCase(Locale.ROOT).matches(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file, place, "it counts in " + units.group("unit") + ", which have no fixed length; use days"));
        String calendar = time.text("calendar").toLowerCase(Locale.ROOT);
        boolean noLeap = calendar.matches("no_?leap|365_day");
        if (!noLeap && !calendar.matches("|standard|gregorian|proleptic_gregorian|julian|utc")) {
            throw new InputException(
                    file,
                    place,
                    "its calendar, " + calendar
                            + ", has days that the real one lacks; convert it to the standard calendar");
        }
        double clock = 3600 * part(units, "hour") + 60 * part(units, "minute") + part(units, "second");
        double zone = ("-".equals(units.group("sign")) ? -1 : 1)
                * (3600 * part(units, "zoneHours") + 60 * part(units, "zoneMinutes"));
        double[] counts = starts(all, time);
        try {
            double origin = originDay(units, calendar, noLeap) * (double) DAY_SECONDS + clock;
            return Arrays.stream(counts)
                    .map(count -> Math.rint(origin + count * unitSeconds))
                    .map(seconds -> (noLeap && !Double.isNaN(seconds) ? withLeapDays((long) seconds) : seconds) - zone)
                    .toArray();
        } catch (DateTimeException | IllegalArgumentException e) {
            throw new InputException(file, place, "its units, \"" + time.units() + "\", start at no real date", e);
        }
    }

    /** The earlier of each step's bounds, unless steps share one, as totals from the start of a forecast do. */
    private static double[] starts(List<Variable> all, Variable time) {
        int steps = time.shape()[0];
        return all.stream()
                .filter(each ->
                        each.name().equals(time.text("bounds")) && Arrays.equals(each.shape(), new int[] {steps, 2}))
                .map(Variable::coordinates)
                .map(bounds -> IntStream.range(0, steps)
                        .mapToDouble(step -> Math.min(bounds[2 * step], bounds[2 * step + 1]))
                        .toArray())
                .filter(starts -> Arrays.stream(starts)
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        == steps)
                .findFirst()
                .orElseGet(time::coordinates);
    }

    private static double part(Matcher units, String name) {
        return units.group(name) == null ? 0 : Double.parseDouble(units.group(name));
    }

    /** Days from 1970. The standard calendar is Julian until October 1582, which matters to an origin in year 1. */
    private static long originDay(Matcher units, String calendar, boolean noLeap) {
        int year = (int) part(units, "year");
        int month = (int) part(units, "month");
        int day = (int) part(units, "day");
        if (noLeap) {
            return 365L * (year - 1970) + LocalDate.of(COMMON_YEAR, month, day).getDayOfYear() - 1;
        }
        if (calendar.equals("proleptic_gregorian")) {
            return LocalDate.of(year, month, day).toEpochDay();
        }
        GregorianCalendar mixed = new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC));
        if (calendar.equals("julian")) {
            mixed.setGregorianChange(new Date(Long.MAX_VALUE));
        }
        mixed.setLenient(false);
        mixed.clear();
        mixed.set(year, month - 1, day);
        return mixed.getTimeInMillis() / 1000 / DAY_SECONDS;
    }

    /** The same date and hour in the real calendar, which leaves 29 February as a gap. */
    private static long withLeapDays(long seconds) {
        long day = Math.floorDiv(seconds, DAY_SECONDS);
        LocalDate date = MonthDay.from(LocalDate.ofYearDay(COMMON_YEAR, Math.floorMod(day, 365) + 1))
                .atYear(1970 + (int) Math.floorDiv(day, 365));
        return date.toEpochDay() * DAY_SECONDS + Math.floorMod(seconds, DAY_SECONDS);
    }
}
