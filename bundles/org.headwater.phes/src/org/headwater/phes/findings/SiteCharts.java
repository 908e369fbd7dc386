package org.headwater.phes.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.terrain.Land;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Column;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;

/** The charts of a site's sheet, and of the ranking. */
public final class SiteCharts {
    private static final int POINTS = 16;
    private static final int PROFILE_POINTS = 120;
    private static final int RANKED = 15;

    private SiteCharts() {}

    /** Volume and area by level. Several lakes share an axis of depth at the dam. */
    public static List<Chart> levelCurves(Map<String, Lake> lakes) {
        boolean alone = lakes.size() == 1;
        double deepestM = lakes.values().stream()
                .mapToDouble(lake -> lake.levelM() - lake.footM())
                .max()
                .orElse(0);
        double[] depths = DoubleStream.concat(
                        IntStream.range(0, POINTS).mapToDouble(i -> deepestM * i / POINTS),
                        lakes.values().stream().mapToDouble(lake -> lake.levelM() - lake.footM()))
                .sorted()
                .distinct()
                .toArray();
        List<Trace> volumes = new ArrayList<>();
        List<Trace> areas = new ArrayList<>();
        lakes.forEach((name, lake) -> {
            double[][] table = lake.below(
                    Arrays.stream(depths).map(depth -> lake.footM() + depth).toArray());
            IntToDoubleFunction inside = i -> depths[i] <= lake.levelM() - lake.footM() ? 1 : Double.NaN;
            areas.add(Trace.line(
                    name,
                    "",
                    IntStream.range(0, depths.length)
                            .mapToDouble(i -> inside.applyAsDouble(i) * table[0][i] / 1e4)
                            .toArray()));
            volumes.add(Trace.line(
                    name,
                    "",
                    IntStream.range(0, depths.length)
                            .mapToDouble(i -> inside.applyAsDouble(i) * table[1][i] / 1e6)
                            .toArray()));
        });
        double[] xs = Arrays.stream(depths)
                .map(depth -> depth + (alone ? lakes.values().iterator().next().footM() : 0))
                .toArray();
        String xLabel = alone ? "Level" : "Level above the foot of the dam";
        return List.of(
                new Chart.Xy("volume", "Volume by level", "GL", xLabel, "m", xs, volumes),
                new Chart.Xy("area", "Area by level", "ha", xLabel, "m", xs, areas));
    }

    /** The ground on the straight line from one cell to another, the water at each end, and a tunnel between. */
    public static Chart profile(Lake upper, long lower, double lowerLevelM) {
        Land land = upper.land();
        double[] from = land.centre(upper.dam());
        double[] to = land.centre(lower);
        double[] shares = IntStream.rangeClosed(0, PROFILE_POINTS)
                .mapToDouble(i -> (double) i / PROFILE_POINTS)
                .toArray();
        double[] ground = Arrays.stream(shares)
                .map(share -> land.groundM(
                        land.placeAt(from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]))))
                .toArray();
        double[] water = Arrays.stream(shares)
                .map(share -> share < 0.1 ? upper.levelM() : share > 0.9 ? lowerLevelM : Double.NaN)
                .toArray();
        double[] line = Arrays.stream(shares)
                .map(share -> ground[0] + share * (ground[PROFILE_POINTS] - ground[0]))
                .toArray();
        double lengthKm = Math.max(0.01, land.layout().distanceM(upper.dam(), lower) / 1000);
        return new Chart.Xy(
                "profile",
                "Long profile",
                "m",
                "From the upper dam",
                "km",
                Arrays.stream(shares).map(share -> share * lengthKm).toArray(),
                List.of(
                        Trace.stacked("Ground", "spill", ground),
                        Trace.line("Water level", "hydro", water),
                        Trace.line("Straight line", "load", line)));
    }

    /** The first rows of some columns, by rank. */
    public static Chart top(Table table, String title, String... columnKeys) {
        int count = Math.min(RANKED, table.rows());
        List<Column.Numeric> columns = Arrays.stream(columnKeys)
                .map(key -> (Column.Numeric) table.column(key).orElseThrow())
                .toList();
        return new Chart.Bars(
                "top_" + columnKeys[0],
                title,
                columns.get(0).unit(),
                "Rank",
                IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList(),
                columns.stream()
                        .map(column -> Trace.stacked(column.label(), "hydro", Arrays.copyOf(column.values(), count)))
                        .toList());
    }

    /** Some columns of one row. */
    public static List<Figure> figures(Table table, int row, String... columnKeys) {
        return Arrays.stream(columnKeys)
                .map(key -> (Column.Numeric) table.column(key).orElseThrow())
                .filter(column -> Double.isFinite(column.values()[row]))
                .map(column -> new Figure(column.key(), column.label(), column.values()[row], column.unit()))
                .toList();
    }
}
