package org.headwater.series.table;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.time.Axes;

/** Completes the record of a logger that writes only by day, or only when its value changes. */
final class SparseRows {
    private static final int HOUR = 3600;
    private static final int DAY = 86_400;
    private static final int SHORTEST_NIGHT = 4 * HOUR;
    private static final int LONGEST_NIGHT = 20 * HOUR;

    private final DataSet data;
    private final TimeAxis axis;

    private SparseRows(DataSet data, TimeAxis axis) {
        this.data = data;
        this.axis = axis;
    }

    static DataSet.Builder completed(DataSet data) {
        TimeAxis axis = data.time().orElse(null);
        if (axis == null || axis.stepSeconds() > HOUR) {
            return data.toBuilder();
        }
        SparseRows rows = new SparseRows(data, axis);
        return rows.withNights().or(rows::heldUntilChanged).orElseGet(data::toBuilder);
    }

    private long gapAfter(int row) {
        return axis.start(row + 1) - axis.end(row);
    }

    private long spanSeconds() {
        return axis.end(axis.size() - 1) - axis.start(0);
    }

    private boolean isNightAfter(int row) {
        return gapAfter(row) >= SHORTEST_NIGHT && gapAfter(row) <= LONGEST_NIGHT;
    }

    private Optional<DataSet.Builder> withNights() {
        int[] dusks =
                IntStream.range(0, axis.size() - 1).filter(this::isNightAfter).toArray();
        List<DataColumn> solar = dusks.length < 2 || dusks.length * 2L < spanSeconds() / DAY
                ? List.of()
                : data.columns().stream()
                        .filter(column -> fadesAt(dusks, column))
                        .toList();
        if (solar.isEmpty()) {
            return Optional.empty();
        }
        List<Interval> intervals = new ArrayList<>();
        int last = axis.size() - 1;
        if (solar.get(0).value(0) < mean(solar.get(0)) / 2) {
            addNight(intervals, midnightBefore(axis.start(0)), axis.start(0));
        }
        for (int row = 0; row <= last; row++) {
            intervals.add(new Interval(axis.start(row), axis.end(row), row));
            if (row < last && isNightAfter(row)) {
                addNight(intervals, axis.end(row), axis.start(row + 1));
            }
        }
        if (solar.get(0).value(last) < mean(solar.get(0)) / 2) {
            addNight(intervals, axis.end(last), midnightBefore(axis.end(last) - 1) + DAY);
        }
        return Optional.of(on(intervals, solar)
                .note("There are rows only by day, so the nights were taken as zero in "
                        + solar.stream()
                                .map(column -> "\"" + column.name() + "\"")
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    /** Sunlight fades before the rows stop; a load logged in working hours does not. */
    private static boolean fadesAt(int[] dusks, DataColumn column) {
        return switch (column.quantity()) {
            case AIR_TEMPERATURE, WIND_SPEED, WIND_DIRECTION, PRESSURE, FLOW, PRICE -> false;
            default ->
                IntStream.of(0, 1)
                        .allMatch(side ->
                                mean(Arrays.stream(dusks).mapToDouble(row -> Math.abs(column.value(row + side))))
                                        < mean(column) / 2);
        };
    }

    private static double mean(DataColumn column) {
        return mean(Arrays.stream(column.values()));
    }

    private static double mean(DoubleStream values) {
        return values.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
    }

    private long midnightBefore(long time) {
        return Instant.ofEpochSecond(time)
                .atZone(axis.zone())
                .truncatedTo(ChronoUnit.DAYS)
                .toEpochSecond();
    }

    private void addNight(List<Interval> intervals, long from, long until) {
        for (long time = from; time < until; time += axis.stepSeconds()) {
            intervals.add(new Interval(time, Math.min(until, time + axis.stepSeconds()), -1));
        }
    }

    /** Rows at uneven times that never repeat a value, and that leave most of the time uncovered. */
    private Optional<DataSet.Builder> heldUntilChanged() {
        int last = axis.size() - 1;
        List<DataColumn> numeric =
                data.columns().stream().filter(column -> !column.isText()).toList();
        long gapSeconds = IntStream.range(0, last).mapToLong(this::gapAfter).sum();
        if (gapSeconds * 2 <= spanSeconds()
                || numeric.size() != 1
                || numeric.get(0).quantity() == Quantity.ENERGY
                || IntStream.range(0, last).anyMatch(row -> gapAfter(row) > Math.min(2 * DAY, spanSeconds() / 4))
                || IntStream.range(0, last)
                                        .filter(row -> axis.start(row + 1) - axis.start(row) == axis.stepSeconds())
                                        .count()
                                * 2
                        > last
                || IntStream.range(0, last)
                                        .filter(row -> numeric.get(0).value(row)
                                                == numeric.get(0).value(row + 1))
                                        .count()
                                * 20
                        > last) {
            return Optional.empty();
        }
        List<Interval> intervals = IntStream.rangeClosed(0, last)
                .mapToObj(row -> new Interval(axis.start(row), row < last ? axis.start(row + 1) : axis.end(row), row))
                .toList();
        return Optional.of(on(intervals, List.of())
                .warning(
                        "The rows seem to be logged only when the value changes, so each value was held until the next."
                                + " If the logger was off between them, the result is wrong."));
    }

    /** @param row in the data as read; -1 for a night */
    private record Interval(long start, long end, int row) {}

    private DataSet.Builder on(List<Interval> intervals, List<DataColumn> zeroAtNight) {
        DataSet.Builder copy = DataSet.builder(data.file(), data.format())
                .time(Axes.like(
                        axis,
                        intervals.stream().mapToLong(Interval::start).toArray(),
                        intervals.stream().mapToLong(Interval::end).toArray()));
        for (DataColumn column : data.columns()) {
            double night = zeroAtNight.contains(column) ? 0 : Double.NaN;
            copy.column(
                    column.isText()
                            ? DataColumn.ofText(
                                    column.name(),
                                    intervals.stream()
                                            .map(each -> each.row < 0
                                                    ? ""
                                                    : column.texts().get(each.row))
                                            .toList())
                            : column.toBuilder(
                                            column.name(),
                                            intervals.stream()
                                                    .mapToDouble(each -> each.row < 0 ? night : column.value(each.row))
                                                    .toArray())
                                    .build());
        }
        data.notes().forEach(copy::note);
        data.warnings().forEach(copy::warning);
        return copy;
    }
}
