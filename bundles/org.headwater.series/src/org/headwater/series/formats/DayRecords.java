package org.headwater.series.formats;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;
import org.headwater.series.table.Heading;
import org.headwater.series.table.NumberColumns;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Stamps;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;

/** Makes series of rows that each hold one day of one meter. */
final class DayRecords {
    static final int DAY = 86_400;
    private static final long MOST_VALUES = 50_000_000;

    private record Day(int row, double[] values) {}

    private final SourceFile file;
    private final Map<Heading, Map<LocalDate, Day>> meters = new LinkedHashMap<>();
    private final SortedMap<LocalDate, Integer> firstRows = new TreeMap<>();

    /** Of a day, in steps that fit every meter. */
    private int slots = 1;

    DayRecords(SourceFile file) {
        this.file = file;
    }

    /** @param columns of the day's equal intervals, from midnight */
    void add(String meter, String unit, LocalDate date, int row, int[] columns) throws InputException {
        double[] values = new double[columns.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = file.number(row, columns[i]);
        }
        Day other = meters.computeIfAbsent(new Heading(meter, unit, Double.NaN), key -> new HashMap<>())
                .putIfAbsent(date, new Day(row, values));
        if (other != null && !Arrays.equals(other.values(), values)) {
            throw new InputException(
                    file.path(),
                    file.place(row),
                    "this day of " + meter + " is also on " + file.place(other.row()) + ", with other values");
        }
        firstRows.putIfAbsent(date, row);
        slots *= values.length
                / BigInteger.valueOf(slots)
                        .gcd(BigInteger.valueOf(values.length))
                        .intValue();
    }

    DataSet read(String format, Conventions conventions, ReadOptions options, List<String> notes)
            throws InputException {
        if (meters.isEmpty() || (long) firstRows.size() * slots * meters.size() > MOST_VALUES) {
            throw new InputException(
                    file.path(),
                    "",
                    meters.isEmpty()
                            ? "it holds no rows of data"
                            : "its meters and days come to more than the limit of " + MOST_VALUES + " values");
        }
        List<LocalDate> dates = List.copyOf(firstRows.keySet());
        Map<Heading, double[]> series = new LinkedHashMap<>();
        meters.forEach((meter, days) -> series.put(meter, spread(meter, days, dates)));
        // An hour that is empty for every meter may be the one that the clock skipped.
        int[] kept = IntStream.range(0, dates.size() * slots)
                .filter(slot -> series.values().stream().anyMatch(values -> !Double.isNaN(values[slot])))
                .toArray();
        if (kept.length == 0) {
            throw new InputException(file.path(), "", "it holds no numbers");
        }
        Stamps stamps = new Stamps(
                file,
                Arrays.stream(kept)
                        .map(slot -> requireNonNull(firstRows.get(dates.get(slot / slots))))
                        .toArray());
        for (int i = 0; i < kept.length; i++) {
            LocalDate date = dates.get(kept[i] / slots);
            stamps.setDate(i, date.getYear(), date.getMonthValue(), date.getDayOfMonth());
            stamps.setTime(i, kept[i] % slots * (DAY / slots), DateText.NO_OFFSET);
        }
        ReadOptions zones = ReadOptions.builder()
                .timeZone(options.timeZone().orElse(null))
                .fallbackZone(options.fallbackZone().orElse(null))
                .build();
        List<String> ofClock = new ArrayList<>();
        DataSet.Builder data = DataSet.builder(file.path(), format)
                .time(Axes.of(stamps, conventions.marking(ReadOptions.TimeStamps.START), zones, ofClock)
                        .axis());
        // The file's own marks are not those of these stamps.
        ofClock.stream().filter(note -> note.contains("daylight")).forEach(notes::add);
        series.forEach((meter, values) -> data.column(NumberColumns.of(
                meter.text(),
                meter,
                Arrays.stream(kept).mapToDouble(slot -> values[slot]).toArray(),
                notes)));
        notes.forEach(data::note);
        return data.build();
    }

    /** A longer interval shares its energy among the steps in it. */
    private double[] spread(Heading meter, Map<LocalDate, Day> days, List<LocalDate> dates) {
        boolean amount = Units.parse(meter.unit()).filter(Unit::isAmount).isPresent();
        double[] values = new double[dates.size() * slots];
        Arrays.setAll(values, slot -> {
            Day day = days.get(dates.get(slot / slots));
            int parts = day == null ? 0 : slots / day.values().length;
            return day == null ? Double.NaN : day.values()[slot % slots / parts] / (amount ? parts : 1);
        });
        return values;
    }
}
