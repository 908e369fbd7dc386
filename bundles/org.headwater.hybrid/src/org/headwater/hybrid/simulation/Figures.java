package org.headwater.hybrid.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headwater.finance.Costs;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;

/** The figures of a simulation. Their keys are API. */
public final class Figures {
    private Figures() {}

    public static void add(Outcome outcome, Result.Builder result) {
        boolean hasLoad = outcome.has(Part.Kind.LOAD);
        costs(outcome, result);
        result.figure("renewable_share", "Renewable share", outcome.usage().renewableShare(), "fraction", hasLoad);
        boolean burns = outcome.has(Part.Kind.FUEL);
        result.figure("fuel", "Fuel a year", outcome.usage().litres(), "L", burns);
        result.figure(
                "generator_hours",
                "Generator hours a year",
                outcome.sum(Part.Kind.FUEL, Usage::runningHours),
                "h",
                burns);
        result.figure("unserved_energy", "Unserved energy a year", outcome.unservedKwh(), "kWh", hasLoad);
        result.figure("served_energy", "Energy served a year", outcome.servedKwh(), "kWh");
        if (hasLoad) {
            reliability(outcome, result);
        }
        supplies(outcome, result, !hasLoad);
        if (burns) {
            result.figure(
                    "generator_energy", "Generator output a year", outcome.sum(Part.Kind.FUEL, Usage::givenKwh), "kWh");
            result.figure(
                    "generator_starts", "Generator starts a year", outcome.sum(Part.Kind.FUEL, Usage::starts), "");
        }
        if (outcome.has(Part.Kind.GRID)) {
            result.figure("import_energy", "Energy bought a year", outcome.sum(Part.Kind.GRID, Usage::givenKwh), "kWh");
            result.figure("export_energy", "Energy sold a year", outcome.sum(Part.Kind.GRID, Usage::takenKwh), "kWh");
        }
        storage(outcome, result);
        Plant plant = outcome.plant();
        result.figure(
                "spilled_energy",
                "Energy spilled a year",
                plant.yearlyKwh(outcome.trajectory().totalSpillKw()),
                "kWh");
        result.figure(
                "converter_losses",
                "Converter losses a year",
                plant.yearlyKwh(outcome.trajectory().totalLossKw()),
                "kWh");
        result.figure("emissions", "Emissions a year", outcome.usage().emissionsKg(), "kg CO2e");
        bound(outcome, result);
    }

    /** Whether it is there to buy and sell, so that it is judged by what it earns. */
    static boolean onlyTrades(Outcome outcome) {
        return outcome.has(Part.Kind.GRID) && !outcome.has(Part.Kind.LOAD);
    }

    private static void costs(Outcome outcome, Result.Builder result) {
        Costs costs = outcome.presentCost();
        String currency = outcome.currency();

        boolean priced = costs.total() != 0 || costs.investment() != 0;
        result.figure("net_present_cost", "Net present cost", costs.total(), currency, priced);
        if (outcome.servedKwh() > 0) {
            result.figure(
                    "cost_per_kwh", "Cost of energy", outcome.economics().costPerKwh(), currency + "/kWh", priced);
        }
        result.figure("capital_cost", "Investment", costs.investment(), currency);
        result.figure("annualised_cost", "Annualised cost", outcome.economics().annualisedCost(), currency);
        result.figure("running_cost", "Running cost a year", outcome.usage().runningCost(), currency);
    }

    private static void bound(Outcome outcome, Result.Builder result) {
        double runningCost = outcome.usage().runningCost();
        outcome.run().yearlyGap().ifPresent(gap -> {
            double bound = runningCost - gap;
            result.figure("running_cost_bound", "Lower bound on the running cost", bound, outcome.currency());
            result.figure(
                    "optimality_gap",
                    "Gap to optimal, at most",
                    gap > 0 ? gap / Math.max(Math.abs(runningCost), Math.abs(bound)) : 0,
                    "fraction",
                    gap > 0);
        });
    }

    private static void reliability(Outcome outcome, Result.Builder result) {

        long shortSteps = Arrays.stream(outcome.trajectory().unservedKw())
                .filter(powerKw -> powerKw > 0)
                .count();
        result.figure(
                "unserved_share", "Unserved share of demand", outcome.usage().unservedShare(), "fraction");
        result.figure(
                "unserved_hours",
                "Hours a year with a shortfall",
                shortSteps * outcome.timeline().stepHours() / outcome.plant().years(),
                "h");
        result.figure(
                "peak_demand",
                "Peak demand",
                Arrays.stream(Flow.demandKw(outcome)).max().orElse(0),
                "kW");
    }

    /** Output is counted before any is spilled. */
    private static void supplies(Outcome outcome, Result.Builder result, boolean headline) {
        Map<String, List<Supply>> byTechnology = outcome.plant().parts(Supply.class).stream()
                .collect(Collectors.groupingBy(
                        supply -> Keys.of(supply.technology()), LinkedHashMap::new, Collectors.toList()));
        byTechnology.forEach((technology, supplies) -> {
            String name = Flow.technologyLabel(technology);
            double energyKwh = supplies.stream()
                    .mapToDouble(supply -> outcome.plant().yearlyKwh(supply.powerKw()))
                    .sum();
            double ratedKw = supplies.stream().mapToDouble(Supply::ratedKw).sum();
            double hours = ratedKw > 0 ? energyKwh / ratedKw : 0;
            double hoursAYear = outcome.timeline().steps()
                    * outcome.timeline().stepHours()
                    / outcome.plant().years();
            result.figure(technology + "_energy", name + " output a year", energyKwh, "kWh", headline);
            result.figure(technology + "_full_load_hours", name + " full-load hours", hours, "h", headline);
            result.figure(
                    technology + "_capacity_factor",
                    name + " capacity factor",
                    hours / hoursAYear,
                    "fraction",
                    headline);
        });
    }

    private static void storage(Outcome outcome, Result.Builder result) {
        List<Store> batteries = outcome.plant().parts(Store.class);
        if (!batteries.isEmpty()) {
            double capacityKwh = batteries.stream()
                    .mapToDouble(store -> store.levels().capacityKwh())
                    .sum();
            List<Usage> usages = batteries.stream().map(outcome.usage()::of).toList();
            result.figure(
                    "storage_discharge",
                    "Storage discharge a year",
                    usages.stream().mapToDouble(Usage::givenKwh).sum(),
                    "kWh");
            result.figure(
                    "storage_cycles",
                    "Storage cycles a year",
                    usages.stream()
                            .mapToDouble(usage -> usage.cycles(capacityKwh))
                            .sum(),
                    "");
        }
    }
}
