package org.headwater.hybrid.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.headwater.hybrid.account.Economics;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.account.Prices;
import org.headwater.hybrid.assembly.Assembly;
import org.headwater.hybrid.assembly.Strategies;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.dispatch.Run;
import org.headwater.hybrid.dispatch.Strategy;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.optimal.Optimal;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.model.device.Waterworks;
import org.headwater.solver.SolverFailure;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;

/** The strategies side by side, and the system with no storage at all. */
final class StrategyTable {
    private static final double ROUNDING = 1e-9;

    private record Row(String key, String label, Economics economics) {
        PlantUsage usage() {
            return economics.usage();
        }
    }

    private final Outcome outcome;
    /** The first is without storage. Empty if there is nothing to compare. */
    private List<Row> rows = List.of();

    /** @param all whether to run even the strategies that take long */
    StrategyTable(Outcome outcome, boolean all, StudyContext context) {
        this.outcome = outcome;
        if (all
                || !outcome.plant().usableStores().isEmpty()
                || !outcome.plant().schemes().isEmpty()) {
            try {
                rows = run(outcome, all, context);
            } catch (SolverFailure e) {
                context.warn("The strategies could not be compared: " + e.getMessage() + ".");
            }
        }
    }

    private static List<Row> run(Outcome outcome, boolean all, StudyContext context) {
        Plant plant = outcome.plant();
        Strategies strategies = outcome.strategies();
        boolean isQuick = Optimal.isQuick(plant);
        List<Strategies.Named> shown = Stream.concat(
                        strategies.rules().stream(),
                        strategies.planners().stream().filter(planner -> all || isQuick || planner.hasRun(plant)))
                .toList();
        List<Row> rows = new ArrayList<>(List.of(withoutStorage(outcome, all, context)));
        for (Strategies.Named strategy : shown) {
            int index = rows.size() - 1;
            Run run = strategy.run(
                    plant,
                    share -> context.progress(
                            "Comparing: " + strategy.label(), 0.8 + 0.15 * (index + share) / shown.size()));
            rows.add(new Row(
                    strategy.key(),
                    strategy.label() + (strategy == strategies.chosen() ? " (chosen)" : ""),
                    Economics.of(
                            PlantUsage.of(run.trajectory()), outcome.assembly().prices(), outcome.lifeCycle())));
        }
        if (shown.size() < strategies.rules().size() + strategies.planners().size()) {
            context.note(
                    "The strategies that take longer are not in the comparison. Switch on the study's compareStrategies to add them.");
        }
        if (outcome.assembly().control().policy().end() != Policy.End.FREE) {
            context.note(
                    "Only optimal dispatch keeps to the ending that is set. The others may end with less in store, and cost less for that.");
        }
        return rows;
    }

    /** Under the chosen strategy, unless that takes long. */
    private static Row withoutStorage(Outcome outcome, boolean all, StudyContext context) {
        Assembly assembly = outcome.assembly();
        Plant plant = assembly.plant().withoutStorage();
        Strategies strategies = new Strategies(assembly.control(), plant);
        Strategy strategy = all || assembly.control().chosenRules().isPresent() || Optimal.isQuick(plant)
                ? strategies.chosen()
                : strategies.rules().get(0);
        Run run = strategy.run(plant, share -> context.progress("Comparing: without storage", 0.8));
        List<Prices> prices = assembly.plant().parts().stream()
                .map(part -> part.kind() == Part.Kind.STORAGE || assembly.member(part) instanceof Waterworks
                        ? Prices.NONE
                        : Prices.of(assembly.member(part)))
                .toList();
        return new Row(
                "no_storage",
                "Without storage",
                Economics.of(PlantUsage.of(run.trajectory()), prices, outcome.lifeCycle()));
    }

    /** Against the same rule without it. */
    private void gridChargingSaving(Result.Builder result) {
        String chosen = outcome.strategies().chosen().key();
        for (Row row : rows) {
            if (chosen.equals(row.key() + "_with_grid_charging")
                    && outcome.has(Part.Kind.GRID)
                    && servesTheSame(row.usage())) {
                result.headline(
                        "grid_charging_saving",
                        "Saved by grid charging a year",
                        row.usage().runningCost() - outcome.usage().runningCost(),
                        outcome.currency());
            }
        }
    }

    /** Where storage mainly keeps the lights on, money saved is no measure of it. */
    private boolean servesTheSame(PlantUsage other) {
        return outcome.plant().requirements().shortagePrice().isPresent()
                || Math.abs(other.unservedShare() - outcome.usage().unservedShare()) < 1e-3;
    }

    private double saving(Row row) {
        return rows.get(0).usage().runningCost() - row.usage().runningCost();
    }

    private boolean hasSavings() {
        boolean hasStorage = !outcome.plant().usableStores().isEmpty()
                || !outcome.plant().schemes().isEmpty();
        return hasStorage
                && rows.stream()
                        .anyMatch(row -> Math.abs(saving(row))
                                > ROUNDING * Math.abs(row.usage().runningCost()))
                && servesTheSame(rows.get(0).usage());
    }

    /** The table and the figures. */
    void add(Result.Builder result) {
        if (rows.isEmpty()) {
            return;
        }
        String currency = outcome.currency();
        PlantUsage without = rows.get(0).usage();
        result.table(new Rows<>(rows)
                .text("id", "Id", Row::key)
                .text("strategy", "Strategy", Row::label)
                .number(
                        "running_cost",
                        "Running cost a year",
                        currency,
                        row -> row.usage().runningCost())
                .number("saving", "Saving a year", currency, this::saving)
                .number(
                        "net_present_cost",
                        "Net present cost",
                        currency,
                        row -> row.economics().presentCost().total())
                .number(
                        "storage_discharge",
                        "From storage",
                        "kWh",
                        row -> row.usage().sum(Part.Kind.STORAGE, Usage::givenKwh))
                .number(
                        "import_energy",
                        "Bought",
                        "kWh",
                        row -> outcome.has(Part.Kind.GRID)
                                ? row.usage().sum(Part.Kind.GRID, Usage::givenKwh)
                                : Double.NaN)
                .number(
                        "fuel",
                        "Fuel",
                        "L",
                        row -> outcome.has(Part.Kind.FUEL) ? row.usage().litres() : Double.NaN)
                .number("unserved_energy", "Unserved", "kWh", row -> row.usage().unservedKwh())
                .table("strategies", "Strategies side by side"));
        if (hasSavings()) {
            result.figure(
                    "storage_saving",
                    "Saved by storage a year",
                    without.runningCost() - outcome.usage().runningCost(),
                    currency,
                    outcome.has(Part.Kind.LOAD) && outcome.has(Part.Kind.GRID));
        }
        gridChargingSaving(result);
    }

    void chart(Result.Builder result) {
        if (hasSavings()) {
            result.chart(new Chart.Sideways(
                    "strategies",
                    "Saving by strategy",
                    outcome.currency(),
                    0,
                    rows.stream().skip(1).map(Row::label).toList(),
                    List.of(Trace.stacked(
                            "Running cost saved a year, against no storage",
                            "storage",
                            rows.stream().skip(1).mapToDouble(this::saving).toArray()))));
        }
    }
}
