package org.headwater.hybrid.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.finance.Costs;
import org.headwater.hybrid.account.Account;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.water.Operation;
import org.headwater.hybrid.water.Pool;
import org.headwater.study.StudyContext;
import org.headwater.study.Timeline;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Column;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;

/** The figures, levels, water balance and yearly cover of one pumped-hydro scheme. */
final class SchemeReport {
    private final Outcome outcome;
    private final Operation operation;
    private final Result.Builder result;
    private final String key;
    private final String name;
    private final List<Account> accounts;
    private final double[] generatedKw;

    private SchemeReport(Outcome outcome, int index, Result.Builder result) {
        this.outcome = outcome;
        this.result = result;
        operation = outcome.trajectory().schemes().get(index);
        key = index == 0 ? "scheme_" : "scheme" + (index + 1) + "_";
        name = outcome.trajectory().schemes().size() == 1
                ? ""
                : ", " + operation.upper().basin().label();
        accounts = outcome.accounts().stream()
                .filter(account -> operation.scheme().devices().contains(account.device()))
                .toList();
        generatedKw = Flow.sum(outcome, accounts, power -> Math.max(0, power));
    }

    static List<SchemeReport> of(Outcome outcome, Result.Builder result) {
        return IntStream.range(0, outcome.trajectory().schemes().size())
                .mapToObj(index -> new SchemeReport(outcome, index, result))
                .toList();
    }

    void details() {
        levels();
        balance();
        // What a trader buys is no shortage.
        if (!Figures.onlyTrades(outcome)
                || outcome.assembly().control().chosenRules().isPresent()) {
            years();
        }
    }

    void figures(StudyContext context) {
        double capacityKwh = operation.scheme().capacityKwh();
        double givenKwh = accounts.stream()
                .mapToDouble(account -> account.usage().givenKwh())
                .sum();
        double takenKwh = accounts.stream()
                .mapToDouble(account -> account.usage().takenKwh())
                .sum();
        Costs costs = accounts.stream().map(Account::presentCost).reduce(Costs.NONE, Costs::plus);
        String price = outcome.currency() + "/kWh";
        double yearlyCost = costs.total() / outcome.lifeCycle().annuityFactor();
        result.figure(
                key + "annualised_cost",
                "Scheme's cost a year" + name,
                yearlyCost,
                outcome.currency(),
                Figures.onlyTrades(outcome) && yearlyCost > 0);
        result.headline(key + "capacity", "Scheme's store" + name, capacityKwh / 1e6, "GWh");
        figure("generation", "Generated from water a year", givenKwh, "kWh");
        figure("pumping", "Pumping a year", takenKwh, "kWh");
        figure(
                "round_trip_efficiency",
                "Round-trip efficiency",
                givenKwh / yearlyGl(operation.turbinedM3PerS()) / (takenKwh / yearlyGl(operation.pumpedM3PerS())),
                "fraction");
        OptionalDouble fillDays = operation
                .scheme()
                .fillDays(outcome.timeline(), outcome.plant().parts().size());
        figure("fill_time", "Time to fill", fillDays.orElse(Double.NaN), "d");
        if (fillDays.isEmpty()) {
            context.warn(operation.upper().basin().label()
                    + " can never fill: it has too little water to draw on, or no pump.");
        }
        figure("cost_per_stored_kwh", "Investment per stored kWh", costs.investment() / capacityKwh, price);
        figure("cost_per_delivered_kwh", "Scheme's cost per delivered kWh", yearlyCost / givenKwh, price);
    }

    private void figure(String suffix, String label, double value, String unit) {
        if (Double.isFinite(value)) {
            result.figure(key + suffix, label + name, value, unit);
        }
    }

    private void levels() {
        Timeline timeline = outcome.timeline();
        List<Column> columns = new ArrayList<>(List.of(
                new Column.Time("time", "Time", timeline),
                new Column.Numeric("turbined_m3_s", "Through the turbines", "m3/s", operation.turbinedM3PerS()),
                new Column.Numeric("pumped_m3_s", "Pumped", "m3/s", operation.pumpedM3PerS())));
        for (Pool pool : pools()) {
            String end = pool == operation.upper() ? "upper" : "lower";
            double[] levelsM = pool.levelsM();
            columns.add(new Column.Numeric(end + "_level_m", pool.basin().label() + ", level", "m", levelsM));
            columns.add(new Column.Numeric(
                    end + "_volume_gl",
                    pool.basin().label() + ", volume",
                    "GL",
                    Arrays.stream(pool.volumesM3()).map(volume -> volume / 1e6).toArray()));
            result.chart(new Chart.OverTime(
                    key + end + "_level",
                    pool.basin().label() + ", level",
                    "m",
                    timeline,
                    List.of(Trace.line("Level", "hydro", levelsM)),
                    0,
                    timeline.steps()));
        }
        result.table(new Table(key + "steps", "Water at every step" + name, columns));
    }

    private void balance() {
        double perYear = 1e-6 / outcome.plant().years();
        double liftedGl = yearlyGl(operation.pumpedM3PerS());
        double droppedGl = yearlyGl(operation.turbinedM3PerS());
        result.table(new Rows<>(pools())
                .text("reservoir", "Reservoir", pool -> pool.basin().label())
                .number("inflow_gl", "Inflow", "GL", pool -> pool.inflowM3() * perYear)
                .number(
                        "from_machines_gl",
                        "From the machines",
                        "GL",
                        pool -> pool == operation.upper() ? liftedGl : droppedGl)
                .number(
                        "to_machines_gl",
                        "To the machines",
                        "GL",
                        pool -> pool == operation.upper() ? droppedGl : liftedGl)
                .number("evaporated_gl", "Evaporated", "GL", pool -> pool.evaporatedM3() * perYear)
                .number("released_gl", "Released", "GL", pool -> pool.releasedM3() * perYear)
                .number("spilled_gl", "Spilled", "GL", pool -> pool.spilledM3() * perYear)
                .number("gained_gl", "Gained", "GL", pool -> pool.gainedM3() * perYear)
                .table(key + "water", "Water in a mean year" + name));
    }

    /** The shortage is what renewables fall short by: what all other plant gave and did not spill, and what nothing gave. */
    private void years() {
        CalendarTotals months = new CalendarTotals(outcome.timeline());
        double[] unservedKw = outcome.trajectory().unservedKw();
        double[] givenKw = Flow.sum(
                outcome,
                Stream.of(Part.Kind.STORAGE, Part.Kind.FUEL, Part.Kind.GRID)
                        .flatMap(kind -> outcome.accounts(kind).stream())
                        .toList(),
                power -> power);
        double[] spillKw = outcome.trajectory().totalSpillKw();
        Arrays.setAll(givenKw, step -> Math.max(0, givenKw[step] - spillKw[step]));
        double[] covered = months.yearlyKwh(IntStream.range(0, givenKw.length)
                .mapToDouble(step -> Math.min(givenKw[step], generatedKw[step]))
                .toArray());
        double[] byOthers = months.yearlyKwh(IntStream.range(0, givenKw.length)
                .mapToDouble(step -> Math.max(0, givenKw[step] - generatedKw[step]))
                .toArray());
        double[] unserved = months.yearlyKwh(unservedKw);
        ToDoubleFunction<Integer> shortage = year -> covered[year] + byOthers[year] + unserved[year];
        List<Integer> years = IntStream.range(0, covered.length).boxed().toList();
        result.table(new Rows<>(years)
                .text("year", "Year", months.years()::get)
                .number("shortage_kwh", "Shortage", "kWh", shortage)
                .number("covered_kwh", "Covered by the scheme", "kWh", year -> covered[year])
                .number(
                        "covered_share",
                        "Share covered",
                        "fraction",
                        year -> covered[year] / shortage.applyAsDouble(year))
                .table(key + "years", "Shortage covered in each year" + name));
        figure(
                "shortage_covered",
                "Share of the shortage covered",
                Arrays.stream(covered).sum()
                        / years.stream().mapToDouble(shortage).sum(),
                "fraction");
        if (years.size() > 1) {
            result.chart(new Chart.Bars(
                    key + "years",
                    "Shortage by year" + name,
                    "kWh",
                    "Year",
                    months.years(),
                    List.of(
                            Trace.stacked("Covered by the scheme", "hydro", covered),
                            Trace.stacked("By other plant", "fuel", byOthers),
                            Trace.stacked("Unserved", "unserved", unserved))));
        }
    }

    private List<Pool> pools() {
        return Stream.of(operation.upper(), operation.lower())
                .filter(pool -> !pool.basin().isRiver())
                .toList();
    }

    private double yearlyGl(double[] flowM3PerS) {
        return outcome.plant().yearlyKwh(flowM3PerS) * 3600 / 1e6;
    }
}
