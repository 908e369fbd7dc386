package org.headwater.hybrid.sizing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;

/** The tables and charts of a search. Any row can be applied to the model. */
record SizingReport(Space space, List<Axis> shownAxes, Bounds bounds, String currency, Result.Builder result) {
    private static final int BEST_ROWS = 100;
    private static final int FRONT_ROWS = 200;

    /** A case with its own best design, and what the best design of the base case does in it. */
    record Answer(String label, Score best, Score base) {}

    void designs(List<Score> scores) {
        List<Score> allowed =
                scores.stream().filter(bounds::allow).sorted(Score.BY_COST).toList();
        result.figure("designs_feasible", "Designs within the limits", allowed.size(), "");
        if (allowed.isEmpty()) {
            table(
                    "nearest",
                    "The designs that come nearest to the limits",
                    scores.stream().sorted(bounds.order()).limit(BEST_ROWS).toList());
            return;
        }
        Map<Long, Score> byArchitecture = new LinkedHashMap<>();
        allowed.forEach(score -> byArchitecture.putIfAbsent(space.architecture(score.design()), score));
        List<Score> architectures = List.copyOf(byArchitecture.values());
        table("architectures", "The best design of each architecture", architectures);
        if (architectures.size() > 1) {
            List<Score> first = architectures.stream().limit(5).toList();
            result.chart(new Chart.Bars(
                    "architectures",
                    "Net present cost of the best architectures",
                    currency,
                    "Architecture",
                    first.stream().map(this::architecture).toList(),
                    List.of(
                            Trace.stacked("Investment", "capital", values(first, Score::capital)),
                            Trace.stacked(
                                    "Running and replacing",
                                    "operation",
                                    values(first, score -> score.netPresentCost() - score.capital())))));
        }
        table(
                "best",
                "The cheapest designs within the limits",
                allowed.stream().limit(BEST_ROWS).toList());
        front("emissions_front", "Cost against emissions", "Emissions a year", "kg CO2e", allowed, Score::emissionsKg);
        double shownShare = Math.max(0.1, 2 * bounds.highestUnservedShare());
        front(
                "reliability_front",
                "Cost against reliability",
                "Unserved share of demand",
                "fraction",
                scores.stream()
                        .filter(score -> score.unservedShare() <= shownShare)
                        .filter(bounds.atAnyReliability()::allow)
                        .sorted(Score.BY_COST)
                        .toList(),
                Score::unservedShare);
    }

    /** The designs than which no cheaper one is as good, thinned evenly if they are many. */
    private void front(
            String key, String title, String label, String unit, List<Score> byCost, ToDoubleFunction<Score> harm) {
        List<Score> all = new ArrayList<>();
        for (Score score : byCost) {
            if (all.isEmpty() || harm.applyAsDouble(score) < harm.applyAsDouble(all.get(all.size() - 1)) * (1 - 1e-9)) {
                all.add(score);
            }
        }
        List<Score> front = all.size() <= FRONT_ROWS
                ? all
                : IntStream.range(0, FRONT_ROWS)
                        .mapToObj(row -> all.get(row * (all.size() - 1) / (FRONT_ROWS - 1)))
                        .toList();
        table(key, title, front);
        if (front.size() > 1) {
            result.chart(new Chart.Xy(
                    key,
                    title,
                    currency,
                    label,
                    unit,
                    values(front, harm),
                    List.of(new Trace(
                            "Net present cost", Trace.Style.POINTS, "capital", values(front, Score::netPresentCost)))));
        }
    }

    void sensitivity(List<Answer> answers) {
        Rows<Answer> rows = new Rows<>(answers)
                .text("case", "Case", Answer::label)
                .text("within_limits", "Within the limits", answer -> bounds.allow(answer.best()) ? "yes" : "no");
        columns(rows, Answer::best)
                .number(
                        "base_design_cost",
                        "Cost of the base design",
                        currency,
                        answer -> answer.base().netPresentCost())
                .number(
                        "base_design_unserved_share",
                        "Unserved by the base design",
                        "fraction",
                        answer -> answer.base().unservedShare());
        Table table = rows.table("sensitivity", "The best design of each sensitivity case");
        propose(table, answers.stream().map(Answer::best).toList());
        result.chart(new Chart.Bars(
                "sensitivity",
                "Net present cost in each sensitivity case",
                currency,
                "Case",
                answers.stream().map(Answer::label).toList(),
                List.of(
                        Trace.stacked("Sized for the case", "replacement", table.numbers("net_present_cost")),
                        new Trace("Base design", Trace.Style.POINTS, "total", table.numbers("base_design_cost")))));
    }

    private void table(String key, String title, List<Score> scores) {
        propose(
                columns(
                                new Rows<>(scores).rank().text("architecture", "Architecture", this::architecture),
                                score -> score)
                        .table(key, title),
                scores);
    }

    private void propose(Table table, List<Score> scores) {
        Space designs = space;
        long[] ofRow = scores.stream().mapToLong(Score::design).toArray();
        result.table(table)
                .proposal(new Proposal(table.key(), "Apply", (project, row) -> designs.apply(project, ofRow[row])));
    }

    private <T> Rows<T> columns(Rows<T> rows, Function<T, Score> score) {
        for (Axis axis : shownAxes) {
            rows.number(axis.key(), axis.label(), axis.unit(), row -> value(axis, score.apply(row)));
        }
        return rows.number(
                        "net_present_cost",
                        "Net present cost",
                        currency,
                        row -> score.apply(row).netPresentCost())
                .number(
                        "cost_per_kwh",
                        "Cost of energy",
                        currency + "/kWh",
                        row -> score.apply(row).costPerKwh())
                .number(
                        "capital_cost",
                        "Investment",
                        currency,
                        row -> score.apply(row).capital())
                .number(
                        "renewable_share",
                        "Renewable",
                        "fraction",
                        row -> score.apply(row).renewableShare())
                .number(
                        "unserved_share",
                        "Unserved",
                        "fraction",
                        row -> score.apply(row).unservedShare())
                .number("fuel", "Fuel", "L", row -> score.apply(row).litres())
                .number(
                        "emissions",
                        "Emissions",
                        "kg CO2e",
                        row -> score.apply(row).emissionsKg());
    }

    double value(Axis axis, Score score) {
        return space.isLeftOut(score.design(), axis.deviceId()) && !axis.isSize()
                ? Double.NaN
                : space.isLeftOut(score.design(), axis.deviceId())
                        ? 0
                        : axis.shown(space.index(score.design(), space.axes().indexOf(axis)));
    }

    private String architecture(Score score) {
        Set<String> absent = shownAxes.stream()
                .filter(axis ->
                        axis.isAbsent(space.index(score.design(), space.axes().indexOf(axis))))
                .map(Axis::deviceId)
                .collect(Collectors.toSet());
        String names = shownAxes.stream()
                .filter(axis -> !absent.contains(axis.deviceId()))
                .map(Axis::deviceLabel)
                .distinct()
                .collect(Collectors.joining(" + "));
        return names.isEmpty() ? "None of them" : names;
    }

    private static double[] values(List<Score> scores, ToDoubleFunction<Score> measure) {
        return scores.stream().mapToDouble(measure).toArray();
    }
}
