package org.headwater.hybrid.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headwater.finance.Costs;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.account.Usage;
import org.headwater.hybrid.dispatch.Part;
import org.headwater.hybrid.plant.Period;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;

/** The figures of a simulation. Their keys are API. */
public final class Figures {
    private Figures() {}

    public static void add(Outcome outcome, Result.Builder result) {
        boolean hasLoad = outcome.has(Role.Demand.class) || outcome.has(Role.DeferrableDemand.class);
        costs(outcome, result);
        result.figure("renewable_share", "Renewable share", outcome.renewableShare(), "fraction", hasLoad);
        boolean burns = outcome.has(Role.Generator.class);
        result.figure("fuel", "Fuel a year", outcome.litres(), "L", burns);
        result.figure(
                "generator_hours",
                "Generator hours a year",
                outcome.sum(Role.Generator.class, Usage::runningHours),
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
                    "generator_energy",
                    "Generator output a year",
                    outcome.sum(Role.Generator.class, Usage::givenKwh),
                    "kWh");
            result.figure(
                    "generator_starts",
                    "Generator starts a year",
                    outcome.sum(Role.Generator.class, Usage::starts),
                    "");
        }
        if (outcome.has(Role.Grid.class)) {
            result.figure(
                    "import_energy", "Energy bought a year", outcome.sum(Role.Grid.class, Usage::givenKwh), "kWh");
            result.figure("export_energy", "Energy sold a year", outcome.sum(Role.Grid.class, Usage::takenKwh), "kWh");
        }
        storage(outcome, result);
        Period period = outcome.assembly().period();
        result.figure(
                "spilled_energy",
                "Energy spilled a year",
                period.yearlyKwh(outcome.trajectory().spillKw()),
                "kWh");
        result.figure(
                "converter_losses",
                "Converter losses a year",
                period.yearlyKwh(outcome.trajectory().lossKw()),
                "kWh");
        result.figure("emissions", "Emissions a year", outcome.emissionsKg(), "kg CO2e");
    }

    private static void costs(Outcome outcome, Result.Builder result) {
        Costs costs = outcome.presentCost();
        String currency = outcome.currency();
        double yearly = costs.total() / outcome.lifeCycle().annuityFactor();
        boolean priced = costs.total() != 0 || costs.investment() != 0;
        result.figure("net_present_cost", "Net present cost", costs.total(), currency, priced);
        if (outcome.servedKwh() > 0) {
            result.figure("cost_per_kwh", "Cost of energy", yearly / outcome.servedKwh(), currency + "/kWh", priced);
        }
        result.figure("capital_cost", "Investment", costs.investment(), currency);
        result.figure("annualised_cost", "Annualised cost", yearly, currency);
    }

    private static void reliability(Outcome outcome, Result.Builder result) {
        double askedKwh = outcome.servedKwh() + outcome.unservedKwh();
        long shortSteps = Arrays.stream(outcome.trajectory().unservedKw())
                .filter(powerKw -> powerKw > 0)
                .count();
        result.figure(
                "unserved_share",
                "Unserved share of demand",
                askedKwh > 0 ? outcome.unservedKwh() / askedKwh : 0,
                "fraction");
        result.figure(
                "unserved_hours",
                "Hours a year with a shortfall",
                shortSteps
                        * outcome.timeline().stepHours()
                        / outcome.assembly().period().years(),
                "h");
        result.figure(
                "peak_demand",
                "Peak demand",
                Arrays.stream(Flow.demandKw(outcome)).max().orElse(0),
                "kW");
    }

    /** Output is counted before any is spilled. */
    private static void supplies(Outcome outcome, Result.Builder result, boolean headline) {
        Map<String, List<Role.Supply>> byTechnology = outcome.assembly().plant().parts(Role.Supply.class).stream()
                .map(Part::role)
                .collect(Collectors.groupingBy(
                        supply -> Keys.of(supply.technology()), LinkedHashMap::new, Collectors.toList()));
        byTechnology.forEach((technology, supplies) -> {
            String name = Flow.technologyLabel(technology);
            double energyKwh = supplies.stream()
                    .mapToDouble(supply -> outcome.assembly().period().yearlyKwh(supply.powerKw()))
                    .sum();
            double ratedKw = supplies.stream().mapToDouble(Role.Supply::ratedKw).sum();
            double hours = ratedKw > 0 ? energyKwh / ratedKw : 0;
            double hoursAYear = outcome.timeline().steps()
                    * outcome.timeline().stepHours()
                    / outcome.assembly().period().years();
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
        if (outcome.has(Role.Storage.class)) {
            double capacityKwh = outcome.assembly().plant().parts(Role.Storage.class).stream()
                    .mapToDouble(part -> part.role().capacityKwh())
                    .sum();
            result.figure(
                    "storage_discharge",
                    "Storage discharge a year",
                    outcome.sum(Role.Storage.class, Usage::givenKwh),
                    "kWh");
            result.figure(
                    "storage_cycles",
                    "Storage cycles a year",
                    outcome.sum(Role.Storage.class, usage -> usage.cycles(capacityKwh)),
                    "");
        }
    }
}
