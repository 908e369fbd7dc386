package org.headwater.series.document;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.LongStream;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.TimeAxis;

/**
 * Means over intervals whose start and end the file states, so that nothing about time is guessed. Series may differ
 * in step: a row starts wherever an interval of any of them does.
 */
public final class Intervals {
    private static final int MOST_ROWS = 3_000_000;
    private static final int MOST_CELLS = 30_000_000;

    private record Interval(Node origin, long start, long end, double mean) {}

    private final Node root;
    private final Map<String, List<Interval>> series = new LinkedHashMap<>();
    private int count;

    public Intervals(Node root) {
        this.root = root;
    }

    /** Times are in seconds since 1970. A mean of NaN is a gap. */
    public void add(Node origin, String name, long start, long end, double mean) throws InputException {
        if (end <= start) {
            throw origin.fault("an interval must end after it starts");
        }
        count++;
        if (count > MOST_ROWS) {
            throw root.fault("it has more than the limit of " + MOST_ROWS + " values");
        }
        if (!Double.isNaN(mean)) {
            series.computeIfAbsent(name, added -> new ArrayList<>()).add(new Interval(origin, start, end, mean));
        }
    }

    public List<String> names() {
        return List.copyOf(series.keySet());
    }

    /** Adds the time axis, and the column that {@code column} makes of each series' name and values. */
    public void addTo(DataSet.Builder data, ZoneId zone, BiFunction<String, double[], DataColumn> column)
            throws InputException {
        long[] edges = series.values().stream()
                .flatMap(List::stream)
                .flatMapToLong(interval -> LongStream.of(interval.start, interval.end))
                .sorted()
                .distinct()
                .toArray();
        if (edges.length == 0) {
            throw root.fault("it holds no values; download a period that has some");
        }
        if ((long) edges.length * series.size() > MOST_CELLS) {
            throw root.fault("its series make more than " + MOST_CELLS + " cells; download fewer at a time");
        }
        Map<String, double[]> means = new LinkedHashMap<>();
        BitSet rows = new BitSet();
        series.keySet().forEach(name -> means.put(name, spread(name, edges, rows, data)));
        data.time(TimeAxis.builder(
                        rows.stream().mapToLong(row -> edges[row]).toArray(),
                        rows.stream().mapToLong(row -> edges[row + 1]).toArray())
                .zone(zone, TimeAxis.ZoneSource.FILE)
                .build());
        means.forEach((name, values) -> data.column(
                column.apply(name, rows.stream().mapToDouble(row -> values[row]).toArray())));
    }

    /** The mean between each edge and the next. Where intervals overlap, the shortest holds. */
    private double[] spread(String name, long[] edges, BitSet rows, DataSet.Builder data) {
        double[] means = new double[edges.length - 1];
        Arrays.fill(means, Double.NaN);
        List<Interval> intervals = new ArrayList<>(series.getOrDefault(name, List.of()));
        intervals.sort(Comparator.comparingLong(interval -> interval.end - interval.start));
        BitSet filled = new BitSet();
        List<Node> overruled = new ArrayList<>();
        for (Interval interval : intervals) {
            int first = Arrays.binarySearch(edges, interval.start);
            int end = Arrays.binarySearch(edges, interval.end);
            int taken = filled.previousSetBit(end - 1);
            if (taken >= first && means[taken] != interval.mean) {
                overruled.add(interval.origin);
            }
            for (int row = filled.nextClearBit(first); row < end; row = filled.nextClearBit(row + 1)) {
                means[row] = interval.mean;
            }
            filled.set(first, end);
        }
        if (!overruled.isEmpty()) {
            data.warning("\"" + name + "\" has two values for one time, as on "
                    + overruled.get(0).place() + " (" + overruled.size()
                    + " in all); that of the shorter interval, or else the first, was kept.");
        }
        rows.or(filled);
        return means;
    }
}
