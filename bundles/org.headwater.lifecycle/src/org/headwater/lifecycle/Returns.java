package org.headwater.lifecycle;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.headwater.lifecycle.model.lifecycle.ReturnStudy;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;

/** What every return study reports. */
final class Returns {
    static final double GJ_PER_KWH = 0.0036;

    private record Other(String name, double eroi, double footprintKgPerGj) {}

    private static final List<Other> PUBLISHED = List.of(
            new Other("Hydro", 41, Double.NaN),
            new Other("Geothermal", Double.NaN, 35.5),
            new Other("Combined-cycle gas", Double.NaN, 117),
            new Other("Coal", 25, 204));

    private Returns() {}

    static void add(ReturnStudy study, Balance balance, Result.Builder result) throws InputException {
        if (balance.outputGj() <= 0) {
            throw Elements.fault(study, "nothing is delivered, so there is no return");
        }
        if (balance.energyGj() > 0) {
            result.headline("eroi", "Energy return (EROI)", balance.eroi(), "")
                    .headline("payback", "Energy payback", balance.paybackMonths(), "months");
        }
        if (balance.carbonKg() > 0) {
            result.headline("eroc", "Carbon return (EROC)", balance.eroc(), "GJ/kg");
        }
        result.headline("footprint", "Footprint", balance.carbonKg() / balance.outputGj(), "kg/GJ")
                .headline(
                        "footprint_per_kwh",
                        "Footprint of a kWh",
                        1000 * GJ_PER_KWH * balance.carbonKg() / balance.outputGj(),
                        "g/kWh")
                .figure("lifetime_output", "Delivered over the life", balance.outputGj(), "GJ")
                .figure("energy_invested", "Energy invested", balance.energyGj(), "GJ")
                .figure("lifetime_emissions", "Emissions over the life", balance.carbonKg(), "kg CO2e");
        List<Investment> parts = balance.parts().stream()
                .sorted(Comparator.comparingDouble(Investment::energyGj).reversed())
                .toList();
        Table table = new Rows<>(parts)
                .text("part", "Part", Investment::part)
                .number("energy", "Energy", "GJ", Investment::energyGj)
                .number("energy_share", "Share", "fraction", part -> part.energyGj() / balance.energyGj())
                .number("emissions", "Emissions", "kg CO2e", Investment::carbonKg)
                .number("emissions_share", "Share", "fraction", part -> part.carbonKg() / balance.carbonKg())
                .table("breakdown", "Energy and carbon by part");
        List<String> names = parts.stream().map(Investment::part).toList();
        result.table(table)
                .chart(new Chart.Sideways(
                        "energy",
                        "Energy invested, by part",
                        "GJ",
                        0,
                        names,
                        List.of(Trace.stacked("Energy", "capital", table.numbers("energy")))))
                .chart(new Chart.Sideways(
                        "emissions",
                        "Emissions, by part",
                        "kg CO2e",
                        0,
                        names,
                        List.of(Trace.stacked("Emissions", "fuel", table.numbers("emissions")))));
        compare(study, balance, result);
    }

    private static void compare(ReturnStudy study, Balance balance, Result.Builder result) {
        List<Other> plants = new ArrayList<>(List.of(new Other(
                balance.name(),
                balance.energyGj() > 0 ? balance.eroi() : Double.NaN,
                balance.carbonKg() / balance.outputGj())));
        plants.addAll(
                study.getOtherPlants().isEmpty()
                        ? PUBLISHED
                        : study.getOtherPlants().stream()
                                .map(plant -> new Other(
                                        Elements.label(plant),
                                        requireNonNullElse(plant.getEroi(), Double.NaN),
                                        requireNonNullElse(plant.getFootprint(), Double.NaN)))
                                .toList());
        result.table(new Rows<>(plants)
                .text("plant", "Plant", Other::name)
                .number("eroi", "EROI", "", Other::eroi)
                .number("footprint", "Footprint", "kg/GJ", Other::footprintKgPerGj)
                .table("comparison", "Beside other plant"));
        result.chart(bars("other_returns", "Energy return beside other plant", "", "capital", plants, Other::eroi))
                .chart(bars(
                        "other_footprints",
                        "Footprint beside other plant",
                        "kg/GJ",
                        "fuel",
                        plants,
                        Other::footprintKgPerGj));
    }

    private static Chart bars(
            String key, String title, String unit, String theme, List<Other> plants, ToDoubleFunction<Other> measure) {
        List<Other> known = plants.stream()
                .filter(plant -> !Double.isNaN(measure.applyAsDouble(plant)))
                .toList();
        return new Chart.Sideways(
                key,
                title,
                unit,
                0,
                known.stream().map(Other::name).toList(),
                List.of(Trace.stacked(
                        title, theme, known.stream().mapToDouble(measure).toArray())));
    }
}
