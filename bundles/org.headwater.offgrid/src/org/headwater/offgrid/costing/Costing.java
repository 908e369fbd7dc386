package org.headwater.offgrid.costing;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.headwater.model.Elements;
import org.headwater.offgrid.model.offgrid.QuickDesign;
import org.headwater.offgrid.model.offgrid.SourceDesign;
import org.headwater.offgrid.needs.Demand;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;

/** Reports the cost of designs, and lets each become a system. */
public record Costing(QuickDesign design, Demand demand, Result.Builder result) {
    public static final String LABEL = "Create system";

    private String currency() {
        return Elements.project(design).getCurrency();
    }

    private double rate() {
        return design.getBasis().getDiscountRate();
    }

    public double costPerKwh(Option option) {
        return option.unitCost(rate(), 365 * demand.dailyKwh());
    }

    public void totals(Option option, boolean headline) {
        result.figure("capital_cost", "Investment", option.capital(), currency(), headline)
                .figure("annualised_cost", "Annualised cost", option.annualised(rate()), currency())
                .figure("life_cycle_cost", "Life-cycle cost", option.lifeCycleCost(design.getBasis()), currency());
    }

    /** The cheapest comes first, after any that meet only part of the demand are put last. */
    public List<Option> ranked(List<Option> options, ToDoubleFunction<Option> cost) {
        return options.stream()
                .sorted(Comparator.comparing((Option option) -> option.coverage() < 1)
                        .thenComparingDouble(cost))
                .toList();
    }

    /** A supply of electricity with its unserved share. */
    public Option simulated(Option option, Simulator simulator, StudyContext context) {
        return simulator.simulated(option, design, project -> Drafts.supply(project, design, demand, option), context);
    }

    /** Simulates and reports the one design of a study of one source. */
    public void design(Option option, Simulator simulator, StudyContext context) {
        new DefaultPrices(design).ofSource((SourceDesign) design).ofBalance().warn(context);
        electricity(List.of(simulated(option, simulator, context)), true);
    }

    /**
     * @param options simulated and ranked
     * @param headline whether the figures of the first are the study's answer
     */
    public void electricity(List<Option> options, boolean headline) {
        Option first = options.get(0);
        String label = options.size() > 1 ? "Cost of energy: " + first.name() : "Cost of energy";
        result.figure("cost_per_kwh", label, costPerKwh(first), currency() + "/kWh", headline);
        if (!Double.isNaN(first.unservedShare())) {
            result.figure("unserved_share", "Demand not served", first.unservedShare(), "fraction", headline);
        }
        totals(first, headline);
        list(options, "cost_per_kwh", "Cost of energy", "/kWh", this::costPerKwh);
        propose("options", options);
    }

    /** Lets each row of a table become a system. */
    public void propose(String tableKey, List<Option> options) {
        QuickDesign source = design;
        Demand needed = demand;
        result.proposal(new Proposal(
                tableKey, LABEL, (project, row) -> Drafts.supply(project, source, needed, options.get(row))));
    }

    public void list(List<Option> options, String key, String label, String per, ToDoubleFunction<Option> unitCost) {
        result.table(new Rows<>(options)
                .rank()
                .text("option", "Option", Option::name)
                .number(key, label, currency() + per, unitCost)
                .number("unserved_share", "Not served", "fraction", Option::unservedShare)
                .number("capital_cost", "Investment", currency(), Option::capital)
                .number("annualised_cost", "Annualised cost", currency(), option -> option.annualised(rate()))
                .number(
                        "life_cycle_cost",
                        "Life-cycle cost",
                        currency(),
                        option -> option.lifeCycleCost(design.getBasis()))
                .number("coverage", "Demand met", "fraction", Option::servedShare)
                .table("options", options.size() > 1 ? "The options by rules of thumb, cheapest first" : "The design"));
        result.table(new Rows<>(options.stream()
                        .flatMap(option -> option.parts().stream().map(part -> Map.entry(option.name(), part)))
                        .toList())
                .text("option", "Option", Map.Entry::getKey)
                .text("part", "Part", row -> row.getValue().name())
                .number("size", "Size", "", row -> row.getValue().size())
                .text("unit", "Unit", row -> row.getValue().unit())
                .number("price", "Price", currency(), row -> row.getValue().price())
                .number("life", "Life", "yr", row -> row.getValue().lifeYears())
                .number(
                        "yearly_cost",
                        "Fuel and upkeep a year",
                        currency(),
                        row -> row.getValue().yearlyCost())
                .number(
                        "annualised_cost",
                        "Annualised cost",
                        currency(),
                        row -> row.getValue().annualised(rate()))
                .table("parts", "Parts"));
        if (options.size() > 1) {
            chart(options, label, per, unitCost);
        }
    }

    private void chart(List<Option> options, String label, String per, ToDoubleFunction<Option> unitCost) {
        List<Trace> traces = options.stream()
                .flatMap(option -> option.parts().stream())
                .map(Purchase::name)
                .distinct()
                .map(name -> Trace.stacked(
                        name,
                        theme(name),
                        options.stream()
                                .mapToDouble(option -> unitCost.applyAsDouble(option)
                                        * option.parts().stream()
                                                .filter(part -> part.name().equals(name))
                                                .mapToDouble(part -> part.annualised(rate()))
                                                .sum()
                                        / option.annualised(rate()))
                                .toArray()))
                .toList();
        result.chart(new Chart.Bars(
                "options",
                label + " by rules of thumb, part by part",
                currency() + per,
                "Option",
                options.stream().map(Option::name).toList(),
                traces));
    }

    private static String theme(String part) {
        return switch (part) {
            case "PV array" -> "pv";
            case "Wind turbine", "Windpump" -> "wind";
            case "Water turbine", "Ram" -> "hydro";
            case "Penstock", "Pipe" -> "tunnel";
            case "Battery", "Tank" -> "storage";
            case "Diesel set" -> "fuel";
            case "Inverter", "Pump" -> "grid";
            case "Controls" -> "export";
            default -> "loss";
        };
    }

    /** A source of that rating at its design's prices. */
    public static Purchase source(
            SourceDesign design, String name, double ratedKw, double usualLifeYears, Purchase.Drawing drawing) {
        return new Purchase(
                name,
                ratedKw,
                "kW",
                design.getFixedPrice() + ratedKw * design.getPrice(),
                requireNonNullElse(design.getLife(), usualLifeYears),
                design.getUpkeep(),
                drawing);
    }
}
