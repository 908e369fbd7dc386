package org.headwater.hybrid.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Store;
import org.headwater.study.Timeline;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Column;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;

/** Energy by month and year, a week of dispatch, and the state of charge. */
final class EnergyCharts {
    private static final int FEWEST_STEPS_SHOWN = 52;

    private final Outcome outcome;
    private final List<Flow> flows;
    private final Flow demand;
    private final Result.Builder result;

    private EnergyCharts(Outcome outcome, List<Flow> flows, Result.Builder result) {
        this.outcome = outcome;
        this.flows = flows;
        this.result = result;
        demand = new Flow("demand", "Demand", "load", 1, Flow.demandKw(outcome));
    }

    static void add(Outcome outcome, List<Flow> flows, StorageReport storage, Result.Builder result) {
        EnergyCharts charts = new EnergyCharts(outcome, flows, result);
        CalendarTotals months = new CalendarTotals(outcome.timeline());
        double years = outcome.plant().years();
        charts.totals(
                "monthly", "Energy by month", "Month", Months.NAMES, powerKw -> months.monthlyKwh(powerKw, years));
        if (years > 1.5) {
            charts.totals("yearly", "Energy by year", "Year", months.years(), months::yearlyKwh);
        }
        Chart.OverTime dispatch = charts.dispatch();
        result.chart(dispatch);
        storage.chart(dispatch, result);
        charts.stateOfCharge();
    }

    private void totals(
            String key, String title, String category, List<String> categories, UnaryOperator<double[]> total) {
        List<Column> columns = new ArrayList<>(List.of(new Column.Text(Keys.of(category), category, categories)));
        Stream.concat(Stream.of(demand), flows.stream())
                .forEach(flow -> columns.add(
                        new Column.Numeric(flow.key() + "_kwh", flow.label(), "kWh", total.apply(flow.powerKw()))));
        result.table(new Table(key, title, columns));
        result.chart(new Chart.Bars(key, title, "kWh", category, categories, traces(total)));
    }

    private List<Trace> traces(UnaryOperator<double[]> transform) {
        List<Trace> traces = new ArrayList<>();
        for (Flow flow : flows) {
            // With no load and no storage, all output is spilled or sold, and drawing that would only mirror it.
            if (!flow.isIdle() && (flow.sign() > 0 || !demand.isIdle() || outcome.has(Part.Kind.STORAGE))) {
                traces.add(Trace.stacked(
                        flow.label(),
                        flow.theme(),
                        Arrays.stream(transform.apply(flow.powerKw()))
                                .map(value -> flow.sign() * value)
                                .toArray()));
            }
        }
        if (!demand.isIdle()) {
            traces.add(Trace.line(demand.label(), demand.theme(), transform.apply(demand.powerKw())));
        }
        return traces;
    }

    /** Opens on the worst week if load goes unserved, or else on the week whose mix is most like the year's. */
    private Chart.OverTime dispatch() {
        Timeline timeline = outcome.timeline();
        int shown = Math.min(timeline.steps(), Math.max(FEWEST_STEPS_SHOWN, 7 * 86_400 / timeline.stepSeconds()));
        double[] means = flows.stream()
                .mapToDouble(flow -> mean(flow.powerKw(), 0, timeline.steps()))
                .toArray();
        boolean fallsShort = outcome.unservedKwh() > 0;
        ToDoubleFunction<Integer> unlike = first -> fallsShort
                ? -mean(outcome.trajectory().unservedKw(), first, shown)
                : IntStream.range(0, means.length)
                        .mapToDouble(i -> Math.abs(mean(flows.get(i).powerKw(), first, shown) - means[i]))
                        .sum();
        int focus = IntStream.iterate(0, first -> first < timeline.steps(), first -> first + shown)
                .map(first -> Math.min(first, timeline.steps() - shown))
                .boxed()
                .min(Comparator.comparingDouble(unlike))
                .orElse(0);
        boolean week = (long) shown * timeline.stepSeconds() <= 7 * 86_400;
        String title = "Dispatch in " + (fallsShort ? "the worst " : "a typical ") + (week ? "week" : "period");
        return new Chart.OverTime("dispatch", title, "kW", timeline, traces(UnaryOperator.identity()), focus, shown);
    }

    private static double mean(double[] values, int first, int count) {
        return Arrays.stream(values, first, first + count).sum() / count;
    }

    private void stateOfCharge() {
        List<Store> stores = outcome.plant().parts(Store.class);
        double capacityKwh = stores.stream()
                .mapToDouble(store -> store.levels().capacityKwh())
                .sum();
        if (capacityKwh <= 0) {
            return;
        }
        Timeline timeline = outcome.timeline();
        double[] share = new double[timeline.steps()];
        for (Store store : stores) {
            Arrays.setAll(share, step -> share[step] + outcome.trajectory().storedKwh(store)[step] / capacityKwh);
        }
        boolean showsDays = timeline.stepHours() <= 6 && outcome.plant().years() < 3.5;
        result.chart(
                showsDays
                        ? new Chart.HeatMap("state_of_charge", "State of charge", "fraction", timeline, share, 0, 1)
                        : new Chart.OverTime(
                                "state_of_charge",
                                "State of charge",
                                "fraction",
                                timeline,
                                List.of(Trace.stacked("State of charge", "storage", share)),
                                0,
                                timeline.steps()));
    }
}
