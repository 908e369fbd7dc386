package org.headwater.wave.assessment;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;
import org.headwater.wave.model.wave.WaveAssessment;
import org.headwater.wave.sea.SeaStates;

/** Calms, storms and weather windows. */
final class Extremes {
    /** A year with less than this may have missed its worst storm. */
    private static final double LEAST_COVERAGE = 0.7;

    private static final int FEWEST_YEARS = 5;

    private Extremes() {}

    static void add(
            WaveAssessment study,
            TimeScales scales,
            List<TimeScales.Period> years,
            StudyContext context,
            Result.Builder result) {
        SeaStates sea = scales.sea();
        double meanKwPerM = scales.all().mean(Tally.POWER);
        Map<String, IntPredicate> kinds = new LinkedHashMap<>();
        kinds.put("calm", state -> sea.heightM()[state] < study.getCalmHeight());
        kinds.put("extreme", state -> sea.heightM()[state] > study.getExtremeHeight());
        kinds.put("high power", state -> sea.powerKwPerM()[state] > study.getExtremePower());
        kinds.put("unexploitable", state -> sea.powerKwPerM()[state] > 4 * meanKwPerM);
        kinds.forEach((kind, holds) -> {
            String label = kind.equals("unexploitable")
                    ? "over four times the mean power"
                    : kind.equals("high power") ? "over the extreme power" : kind;
            result.figure(
                    Keys.of(kind) + "_time_share",
                    "Time in seas " + (kind.equals(label) ? "that are " : "") + label,
                    sea.mean(state -> holds.test(state) ? 1 : 0),
                    "fraction");
            result.figure(
                    Keys.of(kind) + "_power_share",
                    "Energy in those seas",
                    meanKwPerM > 0
                            ? sea.mean(state -> holds.test(state) ? sea.powerKwPerM()[state] : 0) / meanKwPerM
                            : 0,
                    "fraction");
        });
        double[] maxima = years.stream()
                .filter(year -> year.coverage() >= LEAST_COVERAGE)
                .mapToDouble(year -> year.tally().maximum(Tally.HEIGHT))
                .sorted()
                .toArray();
        if (maxima.length < FEWEST_YEARS) {
            context.note("Return periods need " + FEWEST_YEARS + " years that are each 70 % recorded.");
        } else {
            returnLevels(study, maxima, result);
        }
        windows(study, scales, result);
    }

    private static void returnLevels(WaveAssessment study, double[] maxima, Result.Builder result) {
        Gumbel fit = Gumbel.of(maxima);
        Arrays.stream(study.getReturnPeriods().toArray())
                .distinct()
                .forEach(years -> result.figure(
                        Keys.of("height_" + Decimals.format(years) + "_year"),
                        "Height once in " + Decimals.format(years) + " years",
                        fit.returnLevel(years),
                        "m",
                        years == 50));
        double[] periods = IntStream.range(0, maxima.length)
                .mapToDouble(i -> (maxima.length + 0.12) / (maxima.length - i - 0.44))
                .toArray();
        result.chart(new Chart.Xy(
                "return_levels",
                "Highest sea of each year, and the Gumbel fit",
                "m",
                "Return period",
                "yr",
                periods,
                List.of(
                        Trace.line(
                                "Gumbel",
                                "wave",
                                Arrays.stream(periods).map(fit::returnLevel).toArray()),
                        new Trace("Recorded", Trace.Style.POINTS, "total", maxima))));
    }

    /** The wait is from each recorded moment until work could start and be finished; a gap counts as unfit. */
    private static void windows(WaveAssessment study, TimeScales scales, Result.Builder result) {
        SeaStates sea = scales.sea();
        long needed = Math.round(3600 * study.getWindowDuration());
        long[] runEnds = new long[sea.size()];
        double[][] sums = new double[5][12];
        long nextStart = Long.MAX_VALUE;
        for (int state = sea.size() - 1; state >= 0; state--) {
            boolean fit = sea.heightM()[state] < study.getWindowHeight();
            boolean joined = state + 1 < sea.size()
                    && sea.ends()[state] == sea.starts()[state + 1]
                    && sea.heightM()[state + 1] < study.getWindowHeight();
            runEnds[state] = !fit ? sea.starts()[state] : joined ? runEnds[state + 1] : sea.ends()[state];
            nextStart = runEnds[state] - sea.starts()[state] >= needed ? sea.starts()[state] : nextStart;
            if (nextStart != Long.MAX_VALUE) {
                int month = scales.monthOf(state);
                sums[3][month] += (nextStart - sea.starts()[state]) / 3600.0 * sea.hours(state);
                sums[4][month] += sea.hours(state);
            }
        }
        long windowEnd = Long.MIN_VALUE;
        for (int state = 0; state < sea.size(); state++) {
            int month = scales.monthOf(state);
            if (sea.starts()[state] >= windowEnd && runEnds[state] - sea.starts()[state] >= needed) {
                windowEnd = runEnds[state];
                sums[1][month]++;
            }
            sums[0][month] += sea.hours(state);
            sums[2][month] += sea.starts()[state] < windowEnd ? sea.hours(state) : 0;
        }
        Table table = Months.rows()
                .number(
                        "windows",
                        "Windows a month",
                        "",
                        month -> sums[1][month] / sums[0][month] * 24 * Months.days(month))
                .number("share", "Time in a window", "fraction", month -> sums[2][month] / sums[0][month])
                .number("wait", "Mean wait", "h", month -> sums[3][month] / sums[4][month])
                .table("windows", "Weather windows");
        result.figure(
                        "windows",
                        "Weather windows in the record",
                        Arrays.stream(sums[1]).sum(),
                        "")
                .figure(
                        "window_share",
                        "Time in a weather window",
                        Arrays.stream(sums[2]).sum() / Arrays.stream(sums[0]).sum(),
                        "fraction");
        result.table(table)
                .chart(Months.chart(
                        "windows",
                        "Time in a window of " + Decimals.format(study.getWindowDuration()) + " h below "
                                + Decimals.format(study.getWindowHeight()) + " m",
                        "fraction",
                        Trace.stacked("Time", "wave", table.numbers("share"))));
    }
}
