package org.headwater.hybrid.simulation;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.plant.Machine;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.water.Scheme;
import org.headwater.model.Elements;
import org.headwater.model.project.Element;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Column;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;

/** The marginal price at each bus, and what each store earns at those prices. */
final class StorageReport {
    /** A store that gives less than this share of its capacity in a year has not been used. */
    private static final double IDLE_SHARE = 1e-6;

    private final Outcome outcome;
    private final double[][] prices;
    private final String perKwh;

    /**
     * A battery, or a scheme with all its machines. Amounts are those of a year.
     *
     * @param needsCharging false for a lake that a river fills
     */
    private record Earnings(
            Element element,
            double capacityKwh,
            boolean needsCharging,
            double chargedKwh,
            double dischargedKwh,
            double paid,
            double received,
            double wear) {
        double revenue() {
            return received - paid;
        }

        /** Between the mean price that it got and the mean price that it paid. */
        double spread() {
            return received / dischargedKwh - (chargedKwh > 0 ? paid / chargedKwh : 0);
        }

        boolean isIdle() {
            return dischargedKwh <= IDLE_SHARE * capacityKwh
                    || (needsCharging && chargedKwh <= IDLE_SHARE * capacityKwh);
        }
    }

    StorageReport(Outcome outcome) {
        this.outcome = outcome;
        prices = outcome.run().marginalPrices().get();
        perKwh = outcome.currency() + "/kWh";
    }

    /** Without a grid, a generator or a price on shortage, energy has no price. */
    private boolean isPriced() {
        return outcome.has(Part.Kind.GRID)
                || outcome.has(Part.Kind.FUEL)
                || outcome.plant().requirements().shortagePrice().isPresent();
    }

    void add(StudyContext context, Result.Builder result) {
        List<Earnings> stores = stores();
        List<Element> blocked = outcome.plant().parts(Store.class).stream()
                .filter(IdleStorage::isBlocked)
                .map(outcome.assembly()::member)
                .toList();
        blocked.forEach(
                store -> context.warn(Elements.label(store) + " is never used. " + IdleStorage.CURE_FOR_BLOCKED));
        stores.stream()
                .filter(store -> store.isIdle() && !blocked.contains(store.element()))
                .forEach(store ->
                        context.warn(Elements.label(store.element()) + " is never used. " + IdleStorage.cure(outcome)));
        if (!isPriced()) {
            return;
        }
        if (!stores.isEmpty()) {
            earnings(stores, result);
        }
        List<Integer> buses =
                IntStream.range(0, outcome.assembly().buses().size()).boxed().toList();
        result.table(new Rows<>(buses)
                .text("id", "Id", bus -> outcome.assembly().buses().get(bus).getId())
                .text("bus", "Bus", this::label)
                .number(
                        "mean_price",
                        "Mean",
                        perKwh,
                        bus -> Arrays.stream(prices[bus]).average().orElse(0))
                .number(
                        "lowest_price",
                        "Lowest",
                        perKwh,
                        bus -> Arrays.stream(prices[bus]).min().orElse(0))
                .number(
                        "highest_price",
                        "Highest",
                        perKwh,
                        bus -> Arrays.stream(prices[bus]).max().orElse(0))
                .table("marginal_prices", "Marginal price by bus"));
    }

    /** Over the same steps as the chart of the dispatch. */
    void chart(Chart.OverTime dispatch, Result.Builder result) {
        if (isPriced()) {
            List<String> themes = List.of("grid", "storage", "pv", "wind");
            result.chart(new Chart.OverTime(
                    "marginal_prices",
                    "Marginal price",
                    perKwh,
                    outcome.timeline(),
                    IntStream.range(0, outcome.assembly().buses().size())
                            .mapToObj(bus -> Trace.line(label(bus), themes.get(bus % themes.size()), prices[bus]))
                            .toList(),
                    dispatch.focusStep(),
                    dispatch.focusSteps()));
        }
    }

    /** For the table of steps. */
    List<Column> priceColumns() {
        List<Column> columns = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int bus = 0; isPriced() && bus < outcome.assembly().buses().size(); bus++) {
            String key = "bus_" + Keys.of(outcome.assembly().buses().get(bus).getId());
            columns.add(new Column.Numeric(
                    (taken.add(key) ? key : key + "_" + bus) + "_price",
                    label(bus) + ", marginal price",
                    perKwh,
                    prices[bus]));
        }
        return columns;
    }

    private String label(int bus) {
        return Elements.label(outcome.assembly().buses().get(bus));
    }

    private void earnings(List<Earnings> stores, Result.Builder result) {
        String currency = outcome.currency();
        Earnings all = stores.stream()
                .reduce((first, second) -> new Earnings(
                        first.element(),
                        0,
                        true,
                        first.chargedKwh() + second.chargedKwh(),
                        first.dischargedKwh() + second.dischargedKwh(),
                        first.paid() + second.paid(),
                        first.received() + second.received(),
                        first.wear() + second.wear()))
                .orElseThrow();
        boolean onlyTrades = Figures.onlyTrades(outcome);
        result.figure("storage_revenue", "Storage revenue a year", all.revenue(), currency, onlyTrades);
        if (Double.isFinite(all.spread())) {
            result.figure("storage_spread", "Price spread captured", all.spread(), perKwh, onlyTrades);
        }
        result.table(new Rows<>(stores)
                .text("id", "Id", store -> store.element().getId())
                .text("store", "Store", store -> Elements.label(store.element()))
                .number("charged_kwh", "Charged", "kWh", Earnings::chargedKwh)
                .number("discharged_kwh", "Discharged", "kWh", Earnings::dischargedKwh)
                .number("price_paid", "Mean price paid", perKwh, store -> store.paid() / store.chargedKwh())
                .number(
                        "price_received",
                        "Mean price received",
                        perKwh,
                        store -> store.received() / store.dischargedKwh())
                .number("spread", "Spread captured", perKwh, Earnings::spread)
                .number("revenue", "Revenue", currency, Earnings::revenue)
                .number("wear", "Wear", currency, Earnings::wear)
                .table("stores", "Yearly earnings by store"));
    }

    private List<Earnings> stores() {
        List<Earnings> stores = new ArrayList<>();
        for (Store store : outcome.plant().usableStores()) {
            stores.add(
                    earningsOf(outcome.assembly().member(store), store.levels().usableKwh(), true, List.of(store)));
        }
        for (Scheme scheme : outcome.plant().schemes()) {
            List<Machine> machines = outcome.plant().parts(Machine.class).stream()
                    .filter(machine -> machine.ratedKw() > 0
                            && scheme.devices().contains(outcome.assembly().member(machine)))
                    .toList();
            if (machines.stream().anyMatch(Machine::generates)) {
                stores.add(earningsOf(
                        scheme.upperReservoir(),
                        scheme.capacityKwh(),
                        !scheme.isFed() && !machines.stream().allMatch(Machine::generates),
                        machines));
            }
        }
        return stores;
    }

    private Earnings earningsOf(
            Element element, double capacityKwh, boolean needsCharging, List<? extends Part> parts) {
        double hours = outcome.plant().stepHours() / outcome.plant().years();
        double paid = 0;
        double received = 0;
        for (Part part : parts) {
            double[] powerKw = outcome.trajectory().powerKw(part);
            for (int step = 0; step < powerKw.length; step++) {
                paid += positive(-powerKw[step]) * prices[part.node()][step] * hours;
                received += positive(powerKw[step]) * prices[part.node()][step] * hours;
            }
        }
        PlantUsage usage = outcome.usage();
        return new Earnings(
                element,
                capacityKwh,
                needsCharging,
                parts.stream().mapToDouble(part -> usage.of(part).takenKwh()).sum(),
                parts.stream().mapToDouble(part -> usage.of(part).givenKwh()).sum(),
                paid,
                received,
                parts.stream()
                        .mapToDouble(part -> usage.of(part).wearCost(part.rates()))
                        .sum());
    }
}
