package org.headwater.hybrid.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.plant.Supply;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;

/** How much steadier several kinds of renewable source are together than alone. */
final class Steadiness {
    private record Output(String name, double[] powerKw) {}

    private Steadiness() {}

    static void add(Outcome outcome, Result.Builder result) {
        int steps = outcome.timeline().steps();
        Map<String, double[]> byTechnology = new LinkedHashMap<>();
        double[] totalKw = new double[steps];
        for (Supply part : outcome.plant().parts(Supply.class)) {
            if (part.ratedKw() > 0) {
                double[] sumKw = byTechnology.computeIfAbsent(
                        Flow.technologyLabel(Keys.of(part.technology())), any -> new double[steps]);
                for (int step = 0; step < steps; step++) {
                    sumKw[step] += part.powerKw()[step];
                    totalKw[step] += part.powerKw()[step];
                }
            }
        }
        if (byTechnology.size() < 2 || outcome.plant().years() < 0.99) {
            return;
        }
        List<Output> outputs = Stream.concat(
                        byTechnology.entrySet().stream().map(entry -> new Output(entry.getKey(), entry.getValue())),
                        Stream.of(new Output("Together", totalKw)))
                .toList();
        CalendarTotals calendar = new CalendarTotals(outcome.timeline());
        double years = outcome.plant().years();
        Function<Output, double[]> monthly = output -> {
            double[] kwh = calendar.monthlyKwh(output.powerKw(), years);
            return Months.each(month -> kwh[month] / Months.days(month));
        };
        result.table(new Rows<>(outputs)
                .text("source", "Source", Output::name)
                .number(
                        "variation",
                        "Variation",
                        "",
                        output -> Math.sqrt(covariance(output.powerKw(), output.powerKw())) / mean(output.powerKw()))
                .number("seasonal_variability", "By season", "", output -> spread(monthly.apply(output), 3))
                .number("monthly_variability", "By month", "", output -> spread(monthly.apply(output), 1))
                .number(
                        "idle_hours",
                        "No output",
                        "h",
                        output -> Arrays.stream(output.powerKw())
                                        .filter(powerKw -> powerKw <= 0)
                                        .count()
                                * outcome.timeline().stepHours()
                                / years)
                .number(
                        "correlation",
                        "Correlation with the rest",
                        "",
                        output -> correlation(
                                output.powerKw(),
                                IntStream.range(0, steps)
                                        .mapToDouble(step -> totalKw[step] - output.powerKw()[step])
                                        .toArray()))
                .table("steadiness", "Steadiness of the renewable sources"));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    private static double covariance(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                        .mapToDouble(i -> first[i] * second[i])
                        .average()
                        .orElse(0)
                - mean(first) * mean(second);
    }

    private static double correlation(double[] first, double[] second) {
        return covariance(first, second) / Math.sqrt(covariance(first, first) * covariance(second, second));
    }

    /** The strongest run of months less the weakest, over the mean. Seasons start in December. */
    private static double spread(double[] months, int length) {
        DoubleSummaryStatistics runs = IntStream.range(0, 12 / length)
                .mapToDouble(run -> IntStream.range(0, length)
                        .mapToDouble(i -> months[(11 + run * length + i) % 12])
                        .average()
                        .orElse(0))
                .summaryStatistics();
        return (runs.getMax() - runs.getMin()) / runs.getAverage();
    }
}
