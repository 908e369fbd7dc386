package org.headwater.offgrid.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.Drafts;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Simulator;
import org.headwater.offgrid.model.offgrid.SupplyComparison;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;

/** The options ranked again, each at the cheapest sizes that meet one limit on the unserved share. */
record EqualReliability(SupplyComparison comparison, Balance balance, Costing costing, Simulator simulator) {
    private static final String TABLE = "equal_reliability";
    private static final int HEADLINES = 3;

    /** Those of the simulated options that can meet the limit, cheapest first. */
    List<Option> ranked(List<Option> options, StudyContext context) throws InputException {
        List<Option> reliable = new ArrayList<>();
        for (Option option : options) {
            if (Double.isNaN(option.unservedShare())) {
                continue;
            }
            Optional<Option> resized = resized(option, context, (double) options.indexOf(option) / options.size());
            if (resized.isEmpty()) {
                context.note("\"" + option.name()
                        + "\" is left out of the ranking at equal reliability, since no sizes were found that leave "
                        + limit() + ".");
            }
            resized.ifPresent(found -> reliable.add(new Option(
                    ComparisonEngine.sources(option), found.parts(), found.coverage(), found.performance())));
        }
        return reliable.stream()
                .sorted(Comparator.comparingDouble(EqualReliability::costPerKwh))
                .toList();
    }

    private Optional<Option> resized(Option option, StudyContext context, double shareDone) throws InputException {
        double limit = comparison.getHighestUnservedShare();
        // A diesel set runs whenever it is needed, and a stream that carries the peak has nothing to resize.
        if (option.size("Diesel set") > 0 || (option.size("Battery") == 0 && option.unservedShare() <= limit)) {
            return Optional.of(option).filter(same -> same.unservedShare() <= limit);
        }
        Resizing.Trial trial = other -> simulator.performance(
                comparison, project -> Drafts.supply(project, comparison, balance.demand(), other), context, shareDone);
        return new Resizing(balance.withBattery(option), comparison.getBasis().getDiscountRate(), limit, trial)
                .cheapest();
    }

    private static double costPerKwh(Option option) {
        return option.performance().costPerKwh();
    }

    private String limit() {
        return "at most " + Decimals.format(Decimals.rounded(100 * comparison.getHighestUnservedShare(), 5))
                + " % unserved";
    }

    void report(List<Option> ranked) {
        String currency = Elements.project(comparison).getCurrency();
        for (Option option : ranked) {
            costing.result()
                    .figure(
                            Keys.of(option.name()) + "_reliable_cost_per_kwh",
                            option.name() + ", " + limit(),
                            costPerKwh(option),
                            currency + "/kWh",
                            ranked.indexOf(option) < HEADLINES);
        }
        costing.result()
                .table(new Rows<>(ranked)
                        .rank()
                        .text("option", "Option", Option::name)
                        .number("cost_per_kwh", "Cost of energy", currency + "/kWh", EqualReliability::costPerKwh)
                        .number("unserved_share", "Not served", "fraction", Option::unservedShare)
                        .number("capital_cost", "Investment", currency, Option::capital)
                        .number("array_power", "Array", "kW", option -> option.size("PV array"))
                        .number("wind_power", "Wind turbine", "kW", option -> option.size("Wind turbine"))
                        .number("hydro_power", "Water turbine", "kW", option -> option.size("Water turbine"))
                        .number("diesel_power", "Diesel set", "kW", option -> option.size("Diesel set"))
                        .number("battery_capacity", "Battery", "kWh", option -> option.size("Battery"))
                        .table(TABLE, "At equal reliability, cheapest first"));
        costing.result()
                .chart(new Chart.Bars(
                        TABLE,
                        "Cost of energy with " + limit(),
                        currency + "/kWh",
                        "Option",
                        ranked.stream().map(Option::name).toList(),
                        List.of(Trace.stacked(
                                "Cost of energy",
                                "capital",
                                ranked.stream()
                                        .mapToDouble(EqualReliability::costPerKwh)
                                        .toArray()))));
        costing.propose(TABLE, ranked);
    }
}
