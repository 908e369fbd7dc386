package org.headwater.hybrid.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.finance.Asset;
import org.headwater.finance.Costs;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.account.Economics;
import org.headwater.hybrid.account.Outcome;
import org.headwater.model.Elements;
import org.headwater.model.project.Element;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Column;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;

/** The cash flow of the project, and the present cost of each device. */
final class CostCharts {
    private record Kind(String key, String label, String theme, ToDoubleFunction<Costs> amount) {}

    private static final List<Kind> KINDS = List.of(
            new Kind("investment", "Investment", "capital", Costs::investment),
            new Kind("replacement", "Replacement", "replacement", Costs::replacement),
            new Kind("operation", "Operation", "operation", Costs::operation),
            new Kind("energy", "Fuel and energy", "fuel", Costs::energy),
            new Kind("salvage", "Salvage", "salvage", Costs::salvage));

    /** A device, or the system itself for its unserved demand. */
    private record Item(Element element, String label, Asset asset, Costs presentCost) {}

    private CostCharts() {}

    private static List<Item> items(Outcome outcome) {
        List<Item> items = new ArrayList<>();
        outcome.accounts()
                .forEach(account -> items.add(new Item(
                        account.device(), Elements.label(account.device()), account.asset(), account.presentCost())));
        Asset shortage = Economics.shortage(outcome.usage(), outcome.lifeCycle());
        items.add(new Item(
                outcome.assembly().system(),
                "Unserved demand",
                shortage,
                outcome.lifeCycle().presentCost(shortage)));
        items.removeIf(item -> KINDS.stream().allMatch(kind -> kind.amount().applyAsDouble(item.presentCost()) == 0));
        return items;
    }

    static void add(Outcome outcome, Result.Builder result) {
        LifeCycle lifeCycle = outcome.lifeCycle();
        String currency = outcome.currency();
        List<Item> priced = items(outcome);
        List<Costs> present = priced.stream().map(Item::presentCost).toList();
        List<Column> costs = new ArrayList<>(List.of(
                new Column.Text(
                        "id",
                        "Id",
                        priced.stream().map(item -> item.element().getId()).toList()),
                new Column.Text(
                        "device", "Device", priced.stream().map(Item::label).toList())));
        costs.addAll(columns(present, currency));
        costs.add(new Column.Numeric(
                "life_years",
                "Life",
                "yr",
                priced.stream()
                        .mapToDouble(item -> item.asset().lifeYears())
                        .map(life -> Double.isFinite(life) ? life : Double.NaN)
                        .toArray()));
        result.table(new Table("costs", "Present cost by device", costs));

        List<Integer> years =
                IntStream.rangeClosed(0, lifeCycle.years()).boxed().toList();
        List<Costs> yearly = years.stream()
                .map(year -> priced.stream()
                        .map(item -> lifeCycle.cashFlow(item.asset(), year))
                        .reduce(Costs.NONE, Costs::plus))
                .toList();
        List<Column> cashFlow = new ArrayList<>(List.of(new Column.Numeric(
                "year", "Year", "", years.stream().mapToDouble(year -> year).toArray())));
        cashFlow.addAll(columns(yearly, currency));
        cashFlow.add(new Column.Numeric(
                "discounted",
                "Discounted",
                currency,
                years.stream()
                        .mapToDouble(year -> priced.stream()
                                .mapToDouble(item -> lifeCycle.discountedCashFlow(item.asset(), year))
                                .sum())
                        .toArray()));
        result.table(new Table("cash_flow", "Cash flow", cashFlow));
        if (!priced.isEmpty()) {
            result.chart(new Chart.Bars(
                    "cash_flow",
                    "Cash flow by year",
                    currency,
                    "Year",
                    years.stream().map(String::valueOf).toList(),
                    traces(yearly)));
            result.chart(new Chart.Bars(
                    "costs",
                    "Present cost by device",
                    currency,
                    "Device",
                    priced.stream().map(Item::label).toList(),
                    traces(present)));
        }
    }

    private static List<Column> columns(List<Costs> rows, String currency) {
        return Stream.concat(KINDS.stream(), Stream.of(new Kind("total", "Total", "total", Costs::total)))
                .<Column>map(kind -> new Column.Numeric(
                        kind.key(),
                        kind.label(),
                        currency,
                        rows.stream().mapToDouble(kind.amount()).toArray()))
                .toList();
    }

    private static List<Trace> traces(List<Costs> rows) {
        return KINDS.stream()
                .map(kind -> Trace.stacked(
                        kind.label(),
                        kind.theme(),
                        rows.stream().mapToDouble(kind.amount()).toArray()))
                .filter(trace -> Arrays.stream(trace.values()).anyMatch(value -> value != 0))
                .toList();
    }
}
