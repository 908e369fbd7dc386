package org.headwater.siting.selection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.headwater.model.Elements;
import org.headwater.siting.model.siting.CostCentre;
import org.headwater.siting.model.siting.Criterion;
import org.headwater.siting.model.siting.SiteSelection;
import org.headwater.siting.overlay.Overlay;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;

/** Derives other weights from uncertain costs, and shows how each site's rank holds under them. */
final class Scenarios {
    private Scenarios() {}

    /** Returns a map for each case. */
    static List<Layer> add(
            SiteSelection study, Overlay overlay, List<Pick> picks, StudyContext context, Result.Builder result) {
        if (study.getFarms().isEmpty() || overlay.constraints().isEmpty()) {
            return List.of();
        }
        List<Criterion> constraints = overlay.constraints().stream()
                .map(Overlay.Constraint::criterion)
                .toList();
        RandomGenerator random = new MersenneTwister(study.getSeed());
        List<List<CostCase>> trials = study.getFarms().stream()
                .map(farm -> CostCase.trials(farm, study.getTrials(), random))
                .toList();
        List<CostCase> cases =
                trials.stream().flatMap(each -> CostCase.cases(each).stream()).toList();
        String currency = DollarCostsRule.currency(study);
        Rows<CostCase> costs = new Rows<>(cases)
                .text("farm", "Farm", each -> Elements.label(each.farm()))
                .text("case", "Case", CostCase::name)
                .number("capital_cost", "Investment", currency, CostCase::capital)
                .number("operating_cost", "Operation a year", currency, CostCase::yearlyOperation)
                .number("cost_per_kwh", "Cost of energy", currency + "/kWh", CostCase::costPerKwh);
        CostCentre.VALUES.forEach(centre -> costs.number(
                centre.getName() + "_weight",
                "Weight of " + centre.getName(),
                "fraction",
                each -> each.weight(centre)));
        result.table(costs.table("scenarios", "Cost scenarios"));
        stability(
                trials.stream()
                        .flatMap(List::stream)
                        .map(trial -> trial.weights(constraints))
                        .toList(),
                overlay,
                picks,
                context,
                result);
        return byCase(study, cases, constraints, overlay, picks, result);
    }

    private static void stability(
            List<double[]> everyWeight,
            Overlay overlay,
            List<Pick> picks,
            StudyContext context,
            Result.Builder result) {
        Map<Pick, DoubleSummaryStatistics> ranks = new HashMap<>();
        for (Pick pick : picks) {
            ranks.put(
                    pick,
                    everyWeight.stream()
                            .mapToDouble(weights -> {
                                context.progress("Cost scenarios", 0.9);
                                return pick.rank(picks, overlay, weights);
                            })
                            .summaryStatistics());
        }
        Function<Pick, DoubleSummaryStatistics> rank = pick -> requireNonNull(ranks.get(pick));
        result.table(new Rows<>(picks)
                .text("site", "Site", Pick::name)
                .number("best_rank", "Best rank", "", pick -> rank.apply(pick).getMin())
                .number("mean_rank", "Mean rank", "", pick -> rank.apply(pick).getAverage())
                .number("worst_rank", "Worst rank", "", pick -> rank.apply(pick).getMax())
                .table("rank_stability", "Ranks over all trials"));
    }

    private static List<Layer> byCase(
            SiteSelection study,
            List<CostCase> cases,
            List<Criterion> constraints,
            Overlay overlay,
            List<Pick> picks,
            Result.Builder result) {
        result.table(new Rows<>(cases.stream()
                        .flatMap(each -> picks.stream().map(pick -> Map.entry(each, pick)))
                        .toList())
                .text("scenario", "Scenario", row -> row.getKey().label())
                .text("site", "Site", row -> row.getValue().name())
                .number(
                        "suitability",
                        "Suitability",
                        "",
                        row -> overlay.suitability(
                                row.getValue().cell(), row.getKey().weights(constraints)))
                .number(
                        "rank",
                        "Rank",
                        "",
                        row -> row.getValue().rank(picks, overlay, row.getKey().weights(constraints)))
                .table("scenario_ranks", "Each site in each scenario"));
        result.chart(new Chart.Bars(
                "scenarios",
                "Suitability of each site in each cost scenario",
                "",
                "Site",
                picks.stream().map(Pick::name).toList(),
                cases.stream()
                        .filter(each -> !each.name().equals("mean"))
                        .map(each -> Trace.line(
                                each.label(),
                                "",
                                picks.stream()
                                        .mapToDouble(
                                                pick -> overlay.suitability(pick.cell(), each.weights(constraints)))
                                        .toArray()))
                        .toList()));
        List<Layer> maps = new ArrayList<>();
        for (CostCase each :
                cases.stream().filter(each -> !each.name().equals("mean")).toList()) {
            double[] weights = each.weights(constraints);
            maps.add(overlay.frame()
                    .layer(
                            "farm" + (study.getFarms().indexOf(each.farm()) + 1) + "_" + each.name(),
                            each.label(),
                            "",
                            Layer.Shading.LINEAR,
                            overlay.map(cell -> overlay.suitability(cell, weights))));
        }
        return maps;
    }
}
