package org.headwater.series.align;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.headwater.model.InputException;
import org.headwater.series.TimeAxis;
import org.headwater.series.summary.Moments;
import org.headwater.study.Timeline;

/** A series with a value at every moment of its span, which can be laid on any timeline. */
public final class Unbroken {
    private static final int DAY = 86_400;
    /** Empty rows at either end are filled up to this length; more mean that the record starts late or ends early. */
    private static final int LONGEST_EMPTY_END_SECONDS = 7 * DAY;

    private static final double LEAST_COVERAGE = 0.5;

    private final Path file;
    private final String place;
    private final TimeAxis axis;
    private final long[] edges;
    private final double[] values;
    private final double filledShare;

    private Unbroken(Path file, String place, TimeAxis axis, long[] edges, double[] values, double filledShare) {
        this.file = file;
        this.place = place;
        this.axis = axis;
        this.edges = edges;
        this.values = values;
        this.filledShare = filledShare;
    }

    /** For what follows the sun, which knows no daylight saving. */
    public static Unbroken of(Path file, String place, TimeAxis axis, double[] rowValues) throws InputException {
        return of(file, place, axis, rowValues, ZoneOffset.UTC);
    }

    /**
     * @param clock by which a long gap borrows the same time of another day
     * @param place names the column in messages
     * @param rowValues one for each row of the axis, with NaN for gaps
     */
    public static Unbroken of(Path file, String place, TimeAxis axis, double[] rowValues, ZoneId clock)
            throws InputException {
        int[] present = IntStream.range(0, axis.size())
                .filter(row -> !Double.isNaN(rowValues[row]))
                .toArray();
        if (present.length == 0) {
            throw new InputException(file, place, "it has no values");
        }
        int last = present[present.length - 1];
        int firstRow = axis.start(present[0]) - axis.start(0) > LONGEST_EMPTY_END_SECONDS ? present[0] : 0;
        int lastRow = axis.end(axis.size() - 1) - axis.end(last) > LONGEST_EMPTY_END_SECONDS ? last : axis.size() - 1;
        double coverage = Arrays.stream(present)
                        .mapToLong(row -> axis.end(row) - axis.start(row))
                        .sum()
                / (double) (axis.end(lastRow) - axis.start(firstRow));
        if (coverage < LEAST_COVERAGE) {
            throw new InputException(
                    file,
                    place,
                    "it has values for only " + Math.round(100 * coverage) + " % of the time from "
                            + Moments.of(axis, axis.start(firstRow)) + " to " + Moments.of(axis, axis.end(lastRow))
                            + ", and half is needed; look for a mistyped date");
        }
        LongStream.Builder starts = LongStream.builder();
        DoubleStream.Builder withGaps = DoubleStream.builder();
        for (int row = firstRow; row <= lastRow; row++) {
            starts.add(axis.start(row));
            withGaps.add(rowValues[row]);
            for (long time = axis.end(row); row < lastRow && time < axis.start(row + 1); time += axis.stepSeconds()) {
                starts.add(time);
                withGaps.add(Double.NaN);
            }
        }
        long[] edges = starts.add(axis.end(lastRow)).build().toArray();
        return new Unbroken(
                file,
                place,
                axis,
                edges,
                GapFilling.fill(edges, withGaps.build().toArray(), clock),
                1 - coverage);
    }

    public TimeAxis axis() {
        return axis;
    }

    public Instant start() {
        return Instant.ofEpochSecond(edges[0]);
    }

    public Instant end() {
        return Instant.ofEpochSecond(edges[values.length]);
    }

    /** The share of the span that had no value in the file. */
    public double filledShare() {
        return filledShare;
    }

    /** The value at a moment; that of the nearer end outside the span. */
    public double at(long epochSecond) {
        return values[Math.max(0, Math.min(values.length - 1, rowAt(edges, epochSecond)))];
    }

    /** The mean over each step, so that energy is conserved. Outside its span the series is repeated by date. */
    public double[] on(Timeline timeline) throws InputException {
        return on(timeline, false, false);
    }

    /**
     * @param keepWeekdays whether a repeated day is the nearest on the same day of the week
     * @param byClock whether the rows, though stored in standard time, are hours of the timeline's clock
     */
    public double[] on(Timeline timeline, boolean keepWeekdays, boolean byClock) throws InputException {
        ZoneRules clock = (byClock ? timeline.zone() : ZoneOffset.UTC).getRules();
        Repetition repetition = new Repetition(
                edges[0], edges[values.length], axis.zone().getRules().getStandardOffset(start()), keepWeekdays);
        double[] means = new double[timeline.steps()];
        Repetition.Stretch stretch = new Repetition.Stretch(0, Long.MIN_VALUE);
        for (int step = 0; step < means.length; step++) {
            long time = timeline.epochSecond(step);
            long stepEnd = timeline.epochSecond(step + 1);
            while (time < stepEnd) {
                if (time >= stretch.until()) {
                    stretch = stretch(repetition, clock, time).orElseThrow(() -> uncovered(timeline));
                }
                long until = Math.min(stepEnd, stretch.until());
                means[step] +=
                        share(time + stretch.shiftSeconds(), until + stretch.shiftSeconds(), timeline.stepSeconds());
                time = until;
            }
        }
        return means;
    }

    private static Optional<Repetition.Stretch> stretch(Repetition repetition, ZoneRules clock, long time) {
        Instant instant = Instant.ofEpochSecond(time);
        long saving = clock.getDaylightSavings(instant).toSeconds();
        ZoneOffsetTransition change = clock.nextTransition(instant);
        long untilChange = change == null ? Long.MAX_VALUE : change.toEpochSecond();
        return repetition
                .from(time + saving)
                .map(found -> new Repetition.Stretch(
                        found.shiftSeconds() + saving, Math.min(untilChange, found.until() - saving)));
    }

    private InputException uncovered(Timeline timeline) {
        return new InputException(
                file,
                place,
                "it covers " + Moments.of(axis, edges[0]) + " to " + Moments.of(axis, edges[values.length])
                        + ", less than a year, but the study runs from "
                        + timeline.time(0).toLocalDate() + " to "
                        + timeline.time(timeline.steps() - 1).toLocalDate()
                        + "; give data for those dates, or leave the study's firstYear and years empty");
    }

    private double share(long from, long until, double stepSeconds) {
        double sum = 0;
        for (int row = rowAt(edges, from); row < values.length && edges[row] < until; row++) {
            sum += values[row] * ((Math.min(until, edges[row + 1]) - Math.max(from, edges[row])) / stepSeconds);
        }
        return sum;
    }

    static int rowAt(long[] edges, long time) {
        int found = Arrays.binarySearch(edges, time);
        return found >= 0 ? found : -found - 2;
    }
}
