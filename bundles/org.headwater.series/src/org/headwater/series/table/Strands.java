package org.headwater.series.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.time.Axes;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;

/** Lays the series of one file on a common time axis, and adds up those that are parts of one. */
public final class Strands {
    private static final long MOST_VALUES = 50_000_000;
    private static final int DAY = 86_400;

    private final DataSet.Builder data;
    private final TimeAxis axis;

    private Strands(DataSet.Builder data, TimeAxis axis) {
        this.data = data;
        this.axis = axis;
    }

    public static DataSet.Builder join(Path file, String format, List<Strand> strands) throws InputException {
        if (strands.isEmpty()) {
            throw new InputException(file, "", "it holds no rows of data");
        }
        TimeAxis axis = common(strands);
        if ((long) axis.size() * strands.size() > MOST_VALUES) {
            throw new InputException(
                    file, "", "its series and times come to more than the limit of " + MOST_VALUES + " values");
        }
        Strands joined = new Strands(DataSet.builder(file, format).time(axis), axis);
        boolean bothWays = strands.stream().map(Strand::export).distinct().count() > 1;
        Map<String, List<Strand>> sums =
                strands.stream().collect(Collectors.groupingBy(Strand::sum, LinkedHashMap::new, Collectors.toList()));
        sums.forEach((name, parts) ->
                joined.add(name, parts, bothWays && parts.get(0).export()));
        if (bothWays) {
            joined.data.note("It holds both import and export; import is used unless \"column\" names another series.");
        }
        return joined.data;
    }

    private void add(String name, List<Strand> parts, boolean secondary) {
        List<DataColumn> columns = parts.stream()
                .map(part -> part.column().toBuilder(part.column().name(), spread(part))
                        .secondary(secondary)
                        .build())
                .toList();
        DataColumn first = columns.get(0);
        boolean addsUp = columns.stream().allMatch(column -> column.unit().equalsIgnoreCase(first.unit()))
                && (first.quantity() == Quantity.ENERGY
                        || first.quantity() == Quantity.POWER
                        || (first.quantity() == Quantity.UNKNOWN && !Units.isKnown(first.unit())));
        if (columns.size() == 1 || !addsUp) {
            columns.forEach(data::column);
            return;
        }
        double[] sum = new double[axis.size()];
        Arrays.setAll(
                sum,
                row -> columns.stream()
                        .mapToDouble(column -> column.value(row))
                        .filter(value -> !Double.isNaN(value))
                        .reduce(Double::sum)
                        .orElse(Double.NaN));
        DataColumn.Builder total = first.toBuilder(name, sum);
        columns.forEach(column -> column.fault().ifPresent(total::fault));
        data.column(total.build());
        data.note("\"" + name + "\" is the sum of " + parts.size() + " series, which are also given singly.");
        for (DataColumn column : columns) {
            data.column(column.toBuilder(column.name(), column.values())
                    .secondary(true)
                    .build());
            warnOfMissingDays(column, name, sum);
        }
    }

    /** A register may rest for part of each day, or be replaced, but days missing in its midst make the sum too small. */
    private void warnOfMissingDays(DataColumn part, String name, double[] sum) {
        long missingSeconds = 0;
        long runSeconds = 0;
        long presentSeconds = 0;
        double partTotal = 0;
        for (int row = 0; row < sum.length; row++) {
            long seconds = axis.end(row) - axis.start(row);
            if (!Double.isNaN(part.value(row))) {
                missingSeconds += presentSeconds > 0 && runSeconds >= DAY ? runSeconds : 0;
                runSeconds = 0;
                presentSeconds += seconds;
                partTotal += part.value(row);
            } else if (!Double.isNaN(sum[row])) {
                runSeconds += seconds;
            }
        }
        double total = Arrays.stream(sum).filter(value -> !Double.isNaN(value)).sum();
        if (missingSeconds > 0 && partTotal * missingSeconds / presentSeconds > 0.02 * total) {
            data.warning("\"" + part.name() + "\" has no values for " + missingSeconds / DAY
                    + " days, which count as zero in the sum \"" + name + "\".");
        }
    }

    /** Cut wherever an interval of any series starts or ends. */
    private static TimeAxis common(List<Strand> strands) {
        List<TimeAxis> axes = strands.stream().map(Strand::axis).distinct().toList();
        if (axes.size() == 1) {
            return axes.get(0);
        }
        SortedMap<Long, Integer> opened = new TreeMap<>();
        for (TimeAxis each : axes) {
            for (int row = 0; row < each.size(); row++) {
                opened.merge(each.start(row), 1, Integer::sum);
                opened.merge(each.end(row), -1, Integer::sum);
            }
        }
        LongStream.Builder starts = LongStream.builder();
        LongStream.Builder ends = LongStream.builder();
        int open = 0;
        for (Map.Entry<Long, Integer> edge : opened.entrySet()) {
            if (open > 0) {
                ends.add(edge.getKey());
            }
            open += edge.getValue();
            if (open > 0) {
                starts.add(edge.getKey());
            }
        }
        return Axes.like(axes.get(0), starts.build().toArray(), ends.build().toArray());
    }

    /** A longer interval shares its energy among the steps in it. */
    private double[] spread(Strand strand) {
        boolean amount =
                Units.parse(strand.column().unit()).filter(Unit::isAmount).isPresent();
        TimeAxis own = strand.axis();
        double[] values = new double[axis.size()];
        int from = 0;
        for (int row = 0; row < values.length; row++) {
            while (from < own.size() && own.end(from) <= axis.start(row)) {
                from++;
            }
            if (from == own.size() || own.start(from) > axis.start(row)) {
                values[row] = Double.NaN;
            } else {
                double parts = (own.end(from) - own.start(from)) / (double) (axis.end(row) - axis.start(row));
                values[row] = strand.column().value(from) / (amount ? parts : 1);
            }
        }
        return values;
    }
}
