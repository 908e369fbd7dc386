package org.headwater.hybrid.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.finance.Costs;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.account.Account;
import org.headwater.hybrid.account.Outcome;
import org.headwater.model.Elements;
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

    private CostCharts() {}

    static void add(Outcome outcome, Result.Builder result) {
        LifeCycle lifeCycle = outcome.lifeCycle();
        String currency = outcome.currency();
        List<Account> priced = outcome.accounts().stream()
                .filter(account ->
                        KINDS.stream().anyMatch(kind -> kind.amount().applyAsDouble(account.presentCost()) != 0))
                .toList();
        List<Costs> present = priced.stream().map(Account::presentCost).toList();
        List<Column> costs = new ArrayList<>(DeviceTables.names(priced));
        costs.addAll(columns(present, currency));
        costs.add(new Column.Numeric(
                "life_years",
                "Life",
                "yr",
                priced.stream()
                        .mapToDouble(account -> account.asset().lifeYears())
                        .map(life -> Double.isFinite(life) ? life : Double.NaN)
                        .toArray()));
        result.table(new Table("costs", "Present cost by device", costs));

        List<Integer> years =
                IntStream.rangeClosed(0, lifeCycle.years()).boxed().toList();
        List<Costs> yearly = years.stream()
                .map(year -> priced.stream()
                        .map(account -> lifeCycle.cashFlow(account.asset(), year))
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
                                .mapToDouble(account -> lifeCycle.discountedCashFlow(account.asset(), year))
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
                    priced.stream()
                            .map(account -> Elements.label(account.device()))
                            .toList(),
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
