package org.headwater.hybrid.sizing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.hybrid.plant.Supply;
import org.headwater.model.Elements;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Column;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;

/**
 * Runs one design through resampled years. Each five days take the output of five others from within a fortnight of
 * that date, the same for every source, so that calms, seasons and the link between sun and wind are kept.
 */
final class WeatherYears {
    private static final int BLOCK_DAYS = 5;
    private static final int REACH_DAYS = 14;

    private record Year(Score score, double renewableKwh) {}

    private WeatherYears() {}

    static void add(Sizing sizing, Evaluator evaluator, long design, Result.Builder result) {
        Variants only = evaluator.variants().only(design);
        Plant plant = only.drawn().plant();
        List<Year> years = IntStream.range(0, sizing.getWeatherYears())
                .parallel()
                .mapToObj(year -> {
                    MersenneTwister random = new MersenneTwister(new int[] {sizing.getSeed(), year, 1});
                    int[] source = resampledSteps(plant, random);
                    Map<String, Double> factors = new HashMap<>();
                    Variants varied = only.changed(part -> part instanceof Supply supply
                            ? resampled(
                                    supply,
                                    source,
                                    factors.computeIfAbsent(
                                            supply.technology(),
                                            any -> Math.max(
                                                    0, 1 + sizing.getYearlyVariation() * random.nextGaussian())))
                            : part);
                    return new Year(
                            evaluator.of(varied).score(design),
                            varied.of(design).plant().parts(Supply.class).stream()
                                    .mapToDouble(supply -> plant.yearlyKwh(supply.powerKw()))
                                    .sum());
                })
                .sorted(Comparator.comparingDouble(Year::renewableKwh).reversed())
                .toList();
        report(years, Elements.project(sizing).getCurrency(), result);
    }

    private static void report(List<Year> years, String currency, Result.Builder result) {
        Table table = new Rows<>(years)
                .rank()
                .number("renewable_energy", "Renewable output", "kWh", Year::renewableKwh)
                .number(
                        "net_present_cost",
                        "Net present cost",
                        currency,
                        year -> year.score().netPresentCost())
                .number("fuel", "Fuel", "L", year -> year.score().litres())
                .number(
                        "unserved_share",
                        "Unserved share",
                        "fraction",
                        year -> year.score().unservedShare())
                .table("weather_years", "The best design in each weather year");
        for (Column column : table.columns().subList(1, table.columns().size())) {
            Column.Numeric numbers = (Column.Numeric) column;
            Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
            // P90 is what nine years in ten do better than: more output, but less of everything else.
            result.figure(
                    column.key() + "_p50",
                    column.label() + ", P50",
                    percentile.evaluate(numbers.values(), 50),
                    numbers.unit());
            result.figure(
                    column.key() + "_p90",
                    column.label() + ", P90",
                    percentile.evaluate(numbers.values(), column.key().equals("renewable_energy") ? 10 : 90),
                    numbers.unit());
        }
        result.table(table)
                .chart(new Chart.Xy(
                        "weather_years",
                        "Renewable output of the best design, by the share of years that reach it",
                        "kWh",
                        "Share of years",
                        "fraction",
                        IntStream.range(0, years.size())
                                .mapToDouble(year -> (year + 0.5) / years.size())
                                .toArray(),
                        List.of(Trace.line("Output", "renewable", table.numbers("renewable_energy")))));
    }

    private static int[] resampledSteps(Plant plant, MersenneTwister random) {
        int steps = plant.timeline().steps();
        double stepsADay = 24 / plant.timeline().stepHours();
        int block = (int) Math.ceil(BLOCK_DAYS * stepsADay);
        int[] source = new int[steps];
        for (int first = 0; first < steps; first += block) {
            double days = random.nextInt(2 * REACH_DAYS + 1)
                    - REACH_DAYS
                    + Math.rint(365.25 * random.nextInt(Math.max(1, (int) Math.round(plant.years()))));
            for (int step = first; step < Math.min(steps, first + block); step++) {
                source[step] = Math.floorMod(step + Math.round(days * stepsADay), steps);
            }
        }
        return source;
    }

    /** Scaled so that the year's output varies by the factor alone, and not also by the luck of the draw. */
    private static Supply resampled(Supply supply, int[] source, double factor) {
        double[] powerKw = StepValues.during(supply.powerKw(), source);
        double drawnKw = Arrays.stream(powerKw).sum();
        double scale = drawnKw > 0 ? factor * Arrays.stream(supply.powerKw()).sum() / drawnKw : 1;
        return supply.withPower(StepValues.times(powerKw, scale));
    }
}
