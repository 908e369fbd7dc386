package org.headwater.wave.assessment;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneRules;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.wave.sea.SeaStates;

/**
 * A sea by hour, day, month, season and year: each particular period, and the typical one over all years. All are in
 * standard time. With daylight saving, a three-hourly record would fall on one set of hours in summer and on another in
 * winter.
 */
final class TimeScales {
    /** A period with less of its time recorded than this is left out of the typical one, if any has more. */
    private static final double LEAST_COVERAGE = 0.5;

    /** @param hours its length; for a typical period, the mean length of those in it */
    record Period(String name, Tally tally, double hours, double coverage, Predicate<LocalDate> holds) {
        double power() {
            return tally.mean(Tally.POWER);
        }
    }

    private final SeaStates sea;
    private final int[] epochDays;
    private final NavigableMap<LocalDate, Tally> days = new TreeMap<>();
    private final Tally[] clockHours = Stream.generate(Tally::new).limit(24).toArray(Tally[]::new);
    private final BitSet sampledHours = new BitSet();
    private final Tally all = new Tally();

    TimeScales(SeaStates sea) {
        this.sea = sea;
        epochDays = new int[sea.size()];
        ZoneRules rules = sea.zone().getRules();
        Tally day = all;
        for (int state = 0; state < sea.size(); state++) {
            long clock = sea.starts()[state]
                    + rules.getStandardOffset(Instant.ofEpochSecond(sea.starts()[state]))
                            .getTotalSeconds();
            epochDays[state] = (int) Math.floorDiv(clock, 86_400);
            if (state == 0 || epochDays[state] != epochDays[state - 1]) {
                day = days.computeIfAbsent(LocalDate.ofEpochDay(epochDays[state]), any -> new Tally());
            }
            double east = Math.sin(Math.toRadians(sea.fromDeg()[state]));
            double north = Math.cos(Math.toRadians(sea.fromDeg()[state]));
            day.add(sea, state, sea.hours(state), east, north);
            addToHours(state, clock, east, north);
        }
        days.values().forEach(each -> all.add(each, 1));
    }

    /** A state counts in every hour that it lasts through, so that each hour sees all of a record whose step changes. */
    private void addToHours(int state, long clock, double east, double north) {
        sampledHours.set(hourOfDay(clock));
        long end = clock + sea.ends()[state] - sea.starts()[state];
        long from = clock;
        while (from < end) {
            long until = Math.min(end, from + 3600 - Math.floorMod(from, 3600));
            clockHours[hourOfDay(from)].add(sea, state, (until - from) / 3600.0, east, north);
            from = until;
        }
    }

    private static int hourOfDay(long clock) {
        return Math.floorMod(clock, 86_400) / 3600;
    }

    SeaStates sea() {
        return sea;
    }

    Tally all() {
        return all;
    }

    int monthOf(int state) {
        return LocalDate.ofEpochDay(epochDays[state]).getMonthValue() - 1;
    }

    int[] states(Predicate<LocalDate> holds) {
        BitSet held = new BitSet();
        long first = days.firstKey().toEpochDay();
        days.keySet().stream().filter(holds).forEach(date -> held.set((int) (date.toEpochDay() - first)));
        return IntStream.range(0, epochDays.length)
                .filter(state -> held.get((int) (epochDays[state] - first)))
                .toArray();
    }

    /** Southern unless the latitude is known to be northern. */
    String season(LocalDate date) {
        return List.of("Summer", "Autumn", "Winter", "Spring")
                .get((date.getMonthValue() / 3 + (sea.latitudeDeg() > 0 ? 2 : 0)) % 4);
    }

    List<Period> days() {
        return particular(date -> date, date -> date.plusDays(1), LocalDate::toString);
    }

    List<Period> months() {
        return particular(
                date -> date.withDayOfMonth(1),
                date -> date.plusMonths(1),
                date -> date.toString().substring(0, 7));
    }

    /** December counts with the year that follows it. */
    List<Period> seasons() {
        return particular(
                date -> date.withDayOfMonth(1).minusMonths(date.getMonthValue() % 3),
                date -> date.plusMonths(3),
                date -> season(date) + " " + date.plusMonths(1).getYear());
    }

    List<Period> years() {
        return particular(
                date -> date.withDayOfYear(1), date -> date.plusYears(1), date -> Integer.toString(date.getYear()));
    }

    private List<Period> particular(
            UnaryOperator<LocalDate> start, UnaryOperator<LocalDate> next, Function<LocalDate, String> name) {
        Map<LocalDate, Tally> periods = new LinkedHashMap<>();
        days.forEach((date, tally) ->
                periods.computeIfAbsent(start.apply(date), any -> new Tally()).add(tally, 1));
        return periods.entrySet().stream()
                .map(period -> {
                    double hours = 24.0 * ChronoUnit.DAYS.between(period.getKey(), next.apply(period.getKey()));
                    return new Period(
                            name.apply(period.getKey()),
                            period.getValue(),
                            hours,
                            Math.min(1, period.getValue().hours() / hours),
                            date -> start.apply(date).equals(period.getKey()));
                })
                .toList();
    }

    List<Period> typicalDays() {
        return typical(
                days(), name -> name.substring(5), date -> date.toString().substring(5), Comparator.naturalOrder());
    }

    List<Period> typicalMonths() {
        return typical(
                months(),
                name -> Months.NAMES.get(Integer.parseInt(name.substring(5)) - 1),
                date -> Months.NAMES.get(date.getMonthValue() - 1),
                Comparator.comparingInt(Months.NAMES::indexOf));
    }

    List<Period> typicalSeasons() {
        return typical(
                seasons(),
                name -> name.substring(0, 6),
                this::season,
                Comparator.comparingInt("SummerAutumnWinterSpring"::indexOf));
    }

    List<Period> typicalHours() {
        return sampledHours.stream()
                .mapToObj(hour -> new Period(
                        (hour < 10 ? "0" : "") + hour + ":00", clockHours[hour], 1, Double.NaN, date -> true))
                .toList();
    }

    /** The mean of the periods' own means, so that a well-recorded year counts no more than another. */
    private static List<Period> typical(
            List<Period> particular,
            UnaryOperator<String> kind,
            Function<LocalDate, String> kindOfDate,
            Comparator<String> order) {
        return particular.stream()
                .collect(Collectors.groupingBy(
                        period -> kind.apply(period.name()), () -> new TreeMap<>(order), Collectors.toList()))
                .entrySet()
                .stream()
                .map(alike -> {
                    boolean anyCovered =
                            alike.getValue().stream().anyMatch(period -> period.coverage() >= LEAST_COVERAGE);
                    Tally tally = new Tally();
                    alike.getValue().stream()
                            .filter(period -> !anyCovered || period.coverage() >= LEAST_COVERAGE)
                            .forEach(period ->
                                    tally.add(period.tally(), 1 / period.tally().hours()));
                    return new Period(
                            alike.getKey(),
                            tally,
                            alike.getValue().stream()
                                    .mapToDouble(Period::hours)
                                    .average()
                                    .orElse(0),
                            alike.getValue().stream()
                                    .mapToDouble(Period::coverage)
                                    .average()
                                    .orElse(0),
                            date -> kindOfDate.apply(date).equals(alike.getKey()));
                })
                .toList();
    }

    static Table table(String key, String title, List<Period> periods) {
        Rows<Period> rows = new Rows<>(periods)
                .text("period", "Period", Period::name)
                .number("coverage", "Recorded", "fraction", Period::coverage)
                .number("mean_power", "Power", "kW/m", Period::power)
                .number("energy", "Energy", "MWh/m", period -> period.power() * period.hours() / 1000)
                .number("mean_height", "Height", "m", period -> period.tally().mean(Tally.HEIGHT))
                .number("mean_period", "Period", "s", period -> period.tally().mean(Tally.PERIOD))
                .number("mean_direction", "From", "°", period -> period.tally().directionDeg());
        List<String> names = List.of("height", "period", "power");
        List<String> units = List.of("m", "s", "kW/m");
        IntStream.range(0, 3)
                .forEach(quantity -> rows.number(
                                "max_" + names.get(quantity),
                                "Highest " + names.get(quantity),
                                units.get(quantity),
                                period -> period.tally().maximum(quantity))
                        .number(
                                "sd_" + names.get(quantity),
                                "SD of " + names.get(quantity),
                                units.get(quantity),
                                period -> period.tally().deviation(quantity)));
        return rows.number(
                        "sd_direction",
                        "SD of direction",
                        "°",
                        period -> period.tally().directionSpreadDeg())
                .number(
                        "wavelength",
                        "Wavelength",
                        "m",
                        period -> period.tally().mean(Tally.WAVELENGTH))
                .number(
                        "critical_depth",
                        "Deep from",
                        "m",
                        period -> period.tally().mean(Tally.WAVELENGTH) / 2)
                .table(key, title);
    }
}
