package org.headwater.series.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.ReadOptions;
import org.headwater.series.TimeAxis;
import org.jspecify.annotations.Nullable;

/** Makes the time axis of a table from its stamps, saying what it assumed. */
public final class Axes {
    private static final int DAY = 86_400;
    private static final int SHORTEST_RUN = 24;

    private final Stamps stamps;
    private final Conventions conventions;
    private final ReadOptions options;
    private final List<String> notes;

    private Axes(Stamps stamps, Conventions conventions, ReadOptions options, List<String> notes) {
        this.stamps = stamps;
        this.conventions = conventions;
        this.options = options;
        this.notes = notes;
    }

    public static Timing of(Stamps stamps, Conventions conventions, ReadOptions options, List<String> notes)
            throws InputException {
        return new Axes(stamps, conventions, options, notes).build();
    }

    /** For stamps that were made from a row's columns, so that what the user says of the file's own does not apply. */
    public static Timing ofStarts(Stamps stamps, Conventions conventions, ReadOptions options, List<String> notes)
            throws InputException {
        ReadOptions zones = ReadOptions.builder()
                .timeZone(options.timeZone().orElse(null))
                .fallbackZone(options.fallbackZone().orElse(null))
                .build();
        List<String> found = new ArrayList<>();
        Timing timing = of(stamps, conventions.marking(ReadOptions.TimeStamps.START), zones, found);
        found.stream().filter(note -> note.contains("daylight")).forEach(notes::add);
        return timing;
    }

    /** Decides once, for all the series of a table, what a stamp marks. */
    public static Conventions settled(Stamps stamps, Conventions conventions, ReadOptions options)
            throws InputException {
        if (conventions.marks() != null) {
            return conventions;
        }
        Axes axes = new Axes(stamps, conventions, options, new ArrayList<>());
        long[] readings = stamps.clockSeconds();
        LongSummaryStatistics range = Arrays.stream(readings).summaryStatistics();
        return conventions.marking(axes.guessMarks(axes.usualStep(readings), range.getMin(), range.getMax()));
    }

    /** Other intervals, with all else as in {@code model}. */
    public static TimeAxis like(TimeAxis model, long[] starts, long[] ends) {
        TimeAxis.Builder axis = TimeAxis.builder(starts, ends)
                .zone(model.zone(), model.zoneSource())
                .typicalYear(model.isTypicalYear());
        if (model.isSampled()) {
            axis.irradianceOffsetSeconds((int) (model.irradianceInstant(0) - model.start(0)));
        }
        return axis.build();
    }

    /** The zone of times that carry no offset: the user's word, then the file's, then the site's. */
    public static ZoneId zone(@Nullable ZoneId stated, ReadOptions options) {
        return options.timeZone()
                .or(() -> Optional.ofNullable(stated))
                .or(options::fallbackZone)
                .orElse(ZoneOffset.UTC);
    }

    static TimeAxis.ZoneSource zoneSource(@Nullable ZoneId stated, ReadOptions options) {
        if (options.timeZone().isPresent()) {
            return TimeAxis.ZoneSource.OPTION;
        }
        if (stated != null) {
            return TimeAxis.ZoneSource.FILE;
        }
        return options.fallbackZone().isPresent() ? TimeAxis.ZoneSource.FALLBACK : TimeAxis.ZoneSource.NONE;
    }

    private Timing build() throws InputException {
        boolean typical = TypicalYears.moveIfTypical(stamps, conventions.typical());
        long[] readings = stamps.clockSeconds();
        int step = usualStep(readings);
        if (step >= 300 && !stamps.areChanges()) {
            // Loggers and spreadsheets are often a second or two off.
            Arrays.setAll(readings, i -> Math.round(readings[i] / 60.0) * 60);
            step = usualStep(readings);
        }
        boolean hasOffsets = stamps.offsets[0] != DateText.NO_OFFSET;
        long[] instants = hasOffsets
                ? byOffsets(readings)
                : Clock.instants(readings, zone(conventions.zone(), options), step, typical, notes);
        int[] order = order(instants);
        long[] times = Arrays.stream(order).mapToLong(i -> instants[i]).toArray();
        TimeAxis.Builder axis = stamps.areChanges()
                ? held(times, order, step, readings[order[order.length - 1]])
                : intervals(times, step, readings[order[0]], readings[order[order.length - 1]]);
        if (hasOffsets) {
            ZoneId standard = ZoneOffset.ofTotalSeconds(
                    Arrays.stream(stamps.offsets).min().orElse(0));
            axis.zone(Objects.requireNonNullElse(conventions.zone(), standard), TimeAxis.ZoneSource.FILE);
        } else {
            axis.zone(zone(conventions.zone(), options), zoneSource(conventions.zone(), options));
        }
        return new Timing(
                axis.typicalYear(typical).build(),
                Arrays.stream(order).map(i -> stamps.rows[i]).toArray(),
                order);
    }

    private int usualStep(long[] readings) throws InputException {
        long[] steps = readings.clone();
        Arrays.sort(steps);
        int count = 0;
        for (int i = 1; i < steps.length; i++) {
            long step = steps[i] - steps[i - 1];
            steps[count] = step;
            count += step > 0 ? 1 : 0;
        }
        if (count == 0) {
            throw stamps.fault(0, "a series needs at least two different times");
        }
        Arrays.sort(steps, 0, count);
        return (int) Math.min(366L * DAY, steps[(count - 1) / 2]);
    }

    private long[] byOffsets(long[] readings) throws InputException {
        long[] instants = new long[readings.length];
        for (int i = 0; i < readings.length; i++) {
            if (stamps.offsets[i] == DateText.NO_OFFSET) {
                throw stamps.fault(i, "this time has no offset from UTC, though the first has one");
            }
            instants[i] = readings[i] - stamps.offsets[i];
        }
        return instants;
    }

    /** By time. A row that only repeats another is dropped; one that contradicts it is refused. */
    private int[] order(long[] instants) throws InputException {
        if (IntStream.range(1, instants.length).allMatch(i -> instants[i] > instants[i - 1])) {
            return IntStream.range(0, instants.length).toArray();
        }
        List<Integer> kept = new ArrayList<>();
        for (int i : IntStream.range(0, instants.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> instants[i]))
                .toList()) {
            int last = kept.isEmpty() ? -1 : kept.get(kept.size() - 1);
            if (last < 0 || instants[last] != instants[i]) {
                kept.add(i);
            } else if (stamps.areChanges()) {
                kept.set(kept.size() - 1, i);
            } else if (!stamps.file.cells(stamps.rows[last]).equals(stamps.file.cells(stamps.rows[i]))) {
                throw stamps.fault(
                        i,
                        "its time is also on " + stamps.file.place(stamps.rows[last])
                                + ", with other values; remove one, or set timeZone if the clock changes for daylight saving");
            }
        }
        int dropped = instants.length - kept.size();
        notes.add(
                dropped > 0
                        ? "Rows that only repeat another were left out: " + dropped + "."
                        : "The rows were sorted by time.");
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    /** No change ends the last value, so it holds as long as it did the time before, but not beyond its day. */
    private TimeAxis.Builder held(long[] times, int[] order, int step, long lastReading) {
        notes.add("Each row is a change, whose value holds until the next.");
        int last = times.length - 1;
        List<String> lastNumbers = numbers(order[last]);
        long seconds = IntStream.iterate(last - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> numbers(order[i]).equals(lastNumbers))
                .mapToLong(i -> times[i + 1] - times[i])
                .findFirst()
                .orElse(step);
        long[] ends = Arrays.copyOfRange(times, 1, times.length + 1);
        ends[last] = times[last] + Math.min(seconds, DAY - Math.floorMod(lastReading, DAY));
        return TimeAxis.builder(times, ends);
    }

    private List<String> numbers(int stamp) {
        int row = stamps.rows[stamp];
        return IntStream.range(0, stamps.file.cells(row).size())
                .filter(column -> stamps.file.isNumber(row, column))
                .mapToObj(column -> stamps.file.cell(row, column))
                .toList();
    }

    private TimeAxis.Builder intervals(long[] times, int step, long firstReading, long lastReading) {
        int past = step < DAY ? Math.floorMod(firstReading, step) : 0;
        if (conventions.instantaneous() && options.timeStamps().isEmpty()) {
            return fromStarts(Arrays.stream(times).map(time -> time - past).toArray(), step)
                    .irradianceOffsetSeconds(past + conventions.sampleDelaySeconds());
        }
        ReadOptions.TimeStamps marks = options.timeStamps()
                .or(() -> Optional.ofNullable(conventions.marks()))
                .orElseGet(() -> guessMarks(step, firstReading, lastReading));
        notes.add("Each time marks the " + marks.name().toLowerCase(Locale.ROOT) + " of its interval.");
        long[] starts = new long[times.length];
        long[] ends = new long[times.length];
        if (marks == ReadOptions.TimeStamps.END) {
            Arrays.setAll(starts, i -> times[i] - length(times, i - 1, step));
            System.arraycopy(times, 0, ends, 0, times.length);
        } else {
            int lead = marks == ReadOptions.TimeStamps.MIDDLE ? step / 2 : 0;
            Arrays.setAll(starts, i -> times[i] - lead);
            Arrays.setAll(ends, i -> starts[i] + length(times, i, step));
        }
        TimeAxis.Builder axis = TimeAxis.builder(starts, ends);
        return conventions.sampleDelaySeconds() == 0
                ? axis
                : axis.irradianceOffsetSeconds(conventions.sampleDelaySeconds());
    }

    private static TimeAxis.Builder fromStarts(long[] starts, int step) {
        return TimeAxis.builder(
                starts,
                IntStream.range(0, starts.length)
                        .mapToLong(i -> starts[i] + length(starts, i, step))
                        .toArray());
    }

    private ReadOptions.TimeStamps guessMarks(int step, long firstReading, long lastReading) {
        boolean endsAtMidnight = Math.floorMod(firstReading, DAY) == step && Math.floorMod(lastReading, DAY) == 0;
        if (step < DAY && (endsAtMidnight || Arrays.stream(stamps.secondsOfDay).anyMatch(second -> second == DAY))) {
            return ReadOptions.TimeStamps.END;
        }
        return step <= DAY && Math.floorMod(firstReading, DAY) * 2 == step
                ? ReadOptions.TimeStamps.MIDDLE
                : ReadOptions.TimeStamps.START;
    }

    /** The interval after a time. It reaches the next for months, a year's last week and a logger set slower. */
    private static long length(long[] times, int index, int step) {
        if (index < 0 || index + 1 >= times.length) {
            int neighbour = index < 0 ? 0 : index - 1;
            return isLongRun(times, neighbour) ? times[neighbour + 1] - times[neighbour] : step;
        }
        long toNext = times[index + 1] - times[index];
        return toNext * 3 <= step * 4L || isLongRun(times, index) ? toNext : step;
    }

    private static boolean isLongRun(long[] times, int index) {
        long length = times[index + 1] - times[index];
        int first = index;
        int last = index;
        while (first > 0 && last - first < SHORTEST_RUN && times[first] - times[first - 1] == length) {
            first--;
        }
        while (last + 2 < times.length && last - first < SHORTEST_RUN && times[last + 2] - times[last + 1] == length) {
            last++;
        }
        return last - first >= SHORTEST_RUN;
    }
}
