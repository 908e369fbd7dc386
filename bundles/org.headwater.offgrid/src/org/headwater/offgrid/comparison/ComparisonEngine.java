package org.headwater.offgrid.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.DefaultPrices;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.costing.Simulator;
import org.headwater.offgrid.hydro.HydroSupply;
import org.headwater.offgrid.hydro.StreamFlow;
import org.headwater.offgrid.model.offgrid.OffgridPackage;
import org.headwater.offgrid.model.offgrid.SourceDesign;
import org.headwater.offgrid.model.offgrid.SupplyComparison;
import org.headwater.offgrid.solar.SolarSupply;
import org.headwater.offgrid.solar.Sunshine;
import org.headwater.offgrid.wind.WindClimate;
import org.headwater.offgrid.wind.WindSupply;
import org.headwater.series.SeriesFiles;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;
import org.headwater.study.result.Trace;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Costs and simulates each source, and each mix of two, for the same demand on the same basis. */
@Component
public final class ComparisonEngine implements Engine {
    private final SeriesFiles files;
    private final Simulator simulator;

    @Activate
    public ComparisonEngine(@Reference SeriesFiles files, @Reference Simulator simulator) {
        this.files = files;
        this.simulator = simulator;
    }

    @Override
    public EClass studyType() {
        return OffgridPackage.Literals.SUPPLY_COMPARISON;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        SupplyComparison comparison = (SupplyComparison) study;
        requireAlike(comparison);
        Balance balance = Balance.of(comparison);
        double dailyKwh = balance.demand().dailyKwh();
        Costing costing = new Costing(comparison, balance.demand(), result);
        Purchase controls =
                new Purchase("Controls", 1, "", comparison.getBasis().getControlsPrice(), 20, 0, null);
        List<Option> options = new ArrayList<>(List.of(Diesel.direct(balance), Diesel.cycleCharging(balance)));
        List<DoubleFunction<Option>> firsts = new ArrayList<>();
        SolarSupply sun = sun(comparison, balance, context);
        WindSupply wind = comparison.getWind() == null
                ? null
                : WindSupply.of(WindClimate.of(comparison.getWind(), files, context), balance);
        if (sun != null) {
            firsts.add(sun::option);
        }
        if (wind != null) {
            firsts.add(wind::option);
        }
        firsts.forEach(first -> options.add(first.apply(dailyKwh)));
        List<Option> mixes = sun != null && wind != null ? mixes(wind, sun, controls, dailyKwh) : List.of();
        costing.ranked(mixes, costing::costPerKwh).stream().limit(1).forEach(options::add);
        if (comparison.getHydro() != null) {
            options.addAll(withWater(
                    HydroSupply.of(
                            comparison.getHydro(), StreamFlow.of(comparison.getHydro(), files, context), balance),
                    firsts,
                    controls));
        }
        List<Option> simulated = options.stream()
                .map(option -> costing.simulated(option, simulator, context))
                .toList();
        report(comparison, balance, costing, costing.ranked(simulated, costing::costPerKwh), context);
        if (!mixes.isEmpty()) {
            result.chart(new Chart.Xy(
                    "mix",
                    "Cost of wind and sun together, by rules of thumb",
                    Elements.project(study).getCurrency() + "/kWh",
                    "Share given to the sun",
                    "fraction",
                    sunShares().toArray(),
                    List.of(Trace.line(
                            "Cost of energy",
                            "capital",
                            mixes.stream().mapToDouble(costing::costPerKwh).toArray()))));
        }
        warnOfDefaultPrices(comparison, context);
    }

    private void report(
            SupplyComparison comparison, Balance balance, Costing costing, List<Option> ranked, StudyContext context)
            throws InputException {
        EqualReliability equal = new EqualReliability(comparison, balance, costing, simulator);
        List<Option> reliable = comparison.isEqualReliability() ? equal.ranked(ranked, context) : List.of();
        if (!reliable.isEmpty()) {
            equal.report(reliable);
        }
        costing.electricity(ranked, reliable.isEmpty());
        for (Option option : ranked) {
            String key = Keys.of(sources(option));
            costing.result()
                    .figure(
                            key + "_cost_per_kwh",
                            option.name() + ", by rules of thumb",
                            costing.costPerKwh(option),
                            Elements.project(comparison).getCurrency() + "/kWh");
            if (!Double.isNaN(option.unservedShare())) {
                costing.result()
                        .figure(
                                key + "_unserved_share",
                                option.name() + ", not served",
                                option.unservedShare(),
                                "fraction");
            }
        }
        context.note(
                "Rules of thumb do not give equally reliable options, so read each cost with the share that its simulation leaves unserved.");
        if (!comparison.isEqualReliability()) {
            context.note("Turn on equalReliability to resize the options for one unserved share and rank them again.");
        } else if (reliable.isEmpty()) {
            context.warn("No option meets highestUnservedShare, so there is no ranking at equal reliability.");
        }
    }

    /** An option's name without the shares of its sources. */
    static String sources(Option option) {
        return option.name().replaceAll(", .* %", " and");
    }

    private static void warnOfDefaultPrices(SupplyComparison comparison, StudyContext context) {
        long sources = Stream.of(comparison.getSolar(), comparison.getWind(), comparison.getHydro())
                .filter(Objects::nonNull)
                .count();
        new DefaultPrices(comparison)
                .ofSource(comparison.getSolar())
                .ofSource(comparison.getWind())
                .ofSource(comparison.getHydro())
                .ofBalance()
                .of(comparison.getBasis(), "dieselPrice", "dieselUpkeep", "fuelPrice")
                .ofIf(sources > 1, comparison.getBasis(), "controlsPrice")
                .warn(context);
    }

    private @Nullable SolarSupply sun(SupplyComparison comparison, Balance balance, StudyContext context)
            throws InputException {
        if (comparison.getSolar() == null) {
            return null;
        }
        Optional<SolarSupply> supply = SolarSupply.of(Sunshine.of(comparison.getSolar(), files, context), balance);
        if (supply.isEmpty()) {
            context.warn("The sun is left out, since its worst month has none.");
        }
        return supply.orElse(null);
    }

    /** Past a half, the turbine's battery would be too small to carry the sun through the night. */
    private static DoubleStream sunShares() {
        return IntStream.rangeClosed(1, 10).mapToDouble(step -> step / 20.0);
    }

    private static List<Option> mixes(WindSupply wind, SolarSupply sun, Purchase controls, double dailyKwh) {
        return sunShares()
                .mapToObj(share -> wind.option((1 - share) * dailyKwh)
                        .with(
                                "Wind, " + Math.round(100 * share) + " % sun",
                                List.of(sun.second(share * dailyKwh), controls),
                                share))
                .map(wind.balance()::withInverter)
                .toList();
    }

    private static void requireAlike(SupplyComparison comparison) throws InputException {
        for (SourceDesign design : Arrays.asList(comparison.getSolar(), comparison.getWind(), comparison.getHydro())) {
            if (design != null
                    && (design.getNeeds() != comparison.getNeeds() || design.getBasis() != comparison.getBasis())) {
                throw Elements.fault(
                        comparison,
                        "\"" + design.getId() + "\" has other needs or another basis, so the costs cannot be compared");
            }
        }
    }

    /** The stream alone, and with each other source for what it leaves unmet. */
    private static List<Option> withWater(HydroSupply hydro, List<DoubleFunction<Option>> others, Purchase controls) {
        Option water = hydro.option();
        List<Purchase> added =
                Stream.concat(hydro.parts().stream(), Stream.of(controls)).toList();
        return Stream.concat(
                        Stream.of(water),
                        others.stream()
                                .filter(any -> water.coverage() < 1)
                                .map(other -> other.apply((1 - water.coverage())
                                        * hydro.balance().demand().dailyKwh()))
                                .map(rest -> rest.with(
                                        "Water and " + rest.name().toLowerCase(Locale.ROOT), added, water.coverage())))
                .toList();
    }
}
