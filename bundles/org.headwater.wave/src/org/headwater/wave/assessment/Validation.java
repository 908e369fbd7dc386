package org.headwater.wave.assessment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.series.SeriesFiles;
import org.headwater.study.StudyContext;
import org.headwater.study.Timeline;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;
import org.headwater.wave.model.wave.Sea;
import org.headwater.wave.sea.SeaStates;

/** Sets a hindcast against a buoy, over the steps that both have in full. */
final class Validation {
    private static final int MOST_POINTS = 700;

    private record Row(String key, String name, String unit, Agreement agreement) {}

    private Validation() {}

    static void add(SeaStates model, Sea measured, SeriesFiles files, StudyContext context, Result.Builder result)
            throws InputException {
        double ratio = model.mean(state -> model.periodS()[state] / model.zeroCrossingS()[state]);
        SeaStates buoy = SeaStates.of(measured, ratio, files, context);
        if (Double.isFinite(ratio)) {
            result.figure("period_ratio", "Energy period over zero-crossing period", ratio, "")
                    .figure(
                            "period_ratio_sd",
                            "Its standard deviation",
                            Math.sqrt(model.mean(state ->
                                    Math.pow(model.periodS()[state] / model.zeroCrossingS()[state] - ratio, 2))),
                            "");
        }
        int step = Math.max(model.stepSeconds(), buoy.stepSeconds());
        long origin = (step == model.stepSeconds() ? model : buoy).starts()[0];
        long start = origin + Math.floorDiv(Math.max(model.starts()[0], buoy.starts()[0]) - origin, step) * step;
        Timeline timeline = new Timeline(
                Instant.ofEpochSecond(start),
                step,
                (int) Math.max(
                        1, (Math.min(model.ends()[model.size() - 1], buoy.ends()[buoy.size() - 1]) - start) / step),
                model.zone());
        Function<Function<SeaStates, double[]>, double[][]> both = quantity -> Stream.of(buoy, model)
                .map(sea -> sea.on(timeline, state -> quantity.apply(sea)[state], 0.999))
                .toArray(double[][]::new);
        double[][] heights = both.apply(SeaStates::heightM);
        double[][] pairs = paired(heights);
        if (pairs[0].length < 3) {
            throw Elements.fault(
                    measured, "it does not overlap \"" + model.sea().getId() + "\" in time");
        }
        if ((double) pairs[0].length * step < 330 * 86_400) {
            context.warn("Hindcast and buoy overlap for less than a year.");
        }
        List<Row> rows = new ArrayList<>();
        compare(rows, "height", "m", heights, Agreement::of);
        compare(rows, "zero-crossing period", "s", both.apply(SeaStates::zeroCrossingS), Agreement::of);
        compare(rows, "energy period", "s", both.apply(SeaStates::periodS), Agreement::of);
        compare(
                rows,
                "direction",
                "°",
                new double[][] {directions(buoy, timeline), directions(model, timeline)},
                Agreement::ofDirections);
        compare(rows, "power", "kW/m", both.apply(SeaStates::powerKwPerM), Agreement::of);
        report(rows, timeline, heights, result);
    }

    private static void report(List<Row> rows, Timeline timeline, double[][] heights, Result.Builder result) {
        rows.forEach(row -> result.figure(
                        row.key() + "_bias",
                        "Hindcast less buoy: " + row.name(),
                        row.agreement().bias(),
                        row.unit())
                .figure(
                        row.key() + "_rmse",
                        "RMS error of the " + row.name(),
                        row.agreement().rmse(),
                        row.unit()));
        result.table(new Rows<>(rows)
                .text("quantity", "Quantity", Row::name)
                .text("unit", "Unit", Row::unit)
                .number("pairs", "Pairs", "", row -> row.agreement().pairs())
                .number("bias", "Hindcast less buoy", "", row -> row.agreement().bias())
                .number("rmse", "RMS error", "", row -> row.agreement().rmse())
                .number(
                        "scatter_index",
                        "Scatter index",
                        "",
                        row -> row.agreement().scatterIndex())
                .number("correlation", "Correlation", "", row -> row.agreement().correlation())
                .number(
                        "agreement",
                        "Index of agreement",
                        "",
                        row -> row.agreement().index())
                .table("validation", "Hindcast against buoy"));
        result.chart(new Chart.OverTime(
                        "validation",
                        "Height at the buoy and in the hindcast",
                        "m",
                        timeline,
                        List.of(Trace.line("Buoy", "total", heights[0]), Trace.line("Hindcast", "wave", heights[1])),
                        0,
                        Math.min(timeline.steps(), 90 * 86_400 / timeline.stepSeconds() + 1)))
                .chart(scatter(paired(heights)));
    }

    private static double[] directions(SeaStates sea, Timeline timeline) {
        double[] east = sea.on(timeline, state -> Math.sin(Math.toRadians(sea.fromDeg()[state])), 0.999);
        double[] north = sea.on(timeline, state -> Math.cos(Math.toRadians(sea.fromDeg()[state])), 0.999);
        return IntStream.range(0, east.length)
                .mapToDouble(step -> Math.toDegrees(Math.atan2(east[step], north[step])))
                .toArray();
    }

    private static double[][] paired(double[][] series) {
        int[] steps = IntStream.range(0, series[0].length)
                .filter(step -> !Double.isNaN(series[0][step] + series[1][step]))
                .toArray();
        return Arrays.stream(series)
                .map(values ->
                        Arrays.stream(steps).mapToDouble(step -> values[step]).toArray())
                .toArray(double[][]::new);
    }

    private static void compare(
            List<Row> rows,
            String name,
            String unit,
            double[][] series,
            BiFunction<double[], double[], Agreement> measure) {
        double[][] pairs = paired(series);
        if (pairs[0].length >= 3) {
            rows.add(new Row(Keys.of(name), name, unit, measure.apply(pairs[0], pairs[1])));
        }
    }

    private static Chart scatter(double[][] pairs) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, pairs[0].length).forEach(i -> line.addData(pairs[0][i], pairs[1][i]));
        List<Integer> shown = IntStream.iterate(0, i -> i < pairs[0].length, i -> i + 1 + pairs[0].length / MOST_POINTS)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> pairs[0][i]))
                .toList();
        double[] xs = shown.stream().mapToDouble(i -> pairs[0][i]).toArray();
        return new Chart.Xy(
                "validation_scatter",
                "Height in the hindcast against that at the buoy",
                "m",
                "Buoy",
                "m",
                xs,
                List.of(
                        new Trace(
                                "Pairs",
                                Trace.Style.POINTS,
                                "replacement",
                                shown.stream().mapToDouble(i -> pairs[1][i]).toArray()),
                        Trace.line(
                                "Least squares",
                                "wall",
                                Arrays.stream(xs).map(line::predict).toArray()),
                        Trace.line("One to one", "total", xs)));
    }
}
