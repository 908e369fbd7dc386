package org.headwater.potential.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Study;
import org.headwater.potential.estimates.Estimates;
import org.headwater.potential.estimates.Formulas;
import org.headwater.potential.estimates.Reckoning;
import org.headwater.potential.model.potential.Estimate;
import org.headwater.potential.model.potential.PotentialPackage;
import org.headwater.potential.model.potential.Region;
import org.headwater.potential.model.potential.SolarRoofs;
import org.headwater.potential.model.potential.Supply;
import org.headwater.potential.model.potential.SupplyStack;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Sheets;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Component;

/** Adds up the chosen estimates of a region, and sets them against its demand. */
@Component
public final class StackEngine implements Engine {
    private static final String UNIT = "kWh/d/p";

    @Override
    public EClass studyType() {
        return PotentialPackage.Literals.SUPPLY_STACK;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        SupplyStack stack = (SupplyStack) study;
        List<Region> regions = Stream.of(stack.getRegion(), stack.getCompared())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<Reckoning> all = new ArrayList<>();
        for (Estimate estimate : Stream.concat(stack.getChosen().stream(), stack.getOthers().stream())
                .distinct()
                .toList()) {
            if (!regions.contains(estimate.getRegion())) {
                throw Elements.fault(study, "\"" + estimate.getId() + "\" is for a region that it does not show");
            }
            all.add(Estimates.of(estimate, context));
            if (estimate instanceof SolarRoofs roofs && roofs.getIrradiationMap() != null) {
                Residents.noteEvenSpread(roofs, context);
            }
        }
        Function<Region, List<Reckoning>> chosen = region -> all.stream()
                .filter(each -> each.estimate().getRegion() == region
                        && stack.getChosen().contains(each.estimate()))
                .toList();
        totals(stack.getRegion(), chosen.apply(stack.getRegion()), result);
        if (regions.size() > 1) {
            double compared = perPerson(chosen.apply(regions.get(1)), Reckoning::boundW);
            result.figure("compared_supply", "Supply of " + Elements.label(regions.get(1)), compared, UNIT)
                    .figure(
                            "compared_supply_over_demand",
                            "Over its demand",
                            compared / regions.get(1).getDemand(),
                            "");
        }
        regions.forEach(region -> warnOfDoubleCounting(chosen.apply(region), context));
        chart(regions, chosen, result);
        List<Reckoning> rows = all.stream()
                .sorted(Comparator.comparingInt((Reckoning each) ->
                                regions.indexOf(each.estimate().getRegion()))
                        .thenComparing(Reckoning::resource))
                .toList();
        result.table(new Rows<>(rows)
                .text("region", "Region", each -> Elements.label(each.estimate().getRegion()))
                .text("resource", "Resource", each -> name(each.resource()))
                .text("estimate", "Estimate", each -> Elements.label(each.estimate()))
                .text("chosen", "Counted", each -> stack.getChosen().contains(each.estimate()) ? "yes" : "")
                .number("bound", "Bound", UNIT, each -> each.perPerson(each.boundW()))
                .number("practical", "In practice", UNIT, each -> each.perPerson(each.practicalW()))
                .number("bound_gwh", "Bound a year", "GWh", each -> Formulas.gwhAYear(each.boundW()))
                .number("bound_gw", "Bound", "GW", each -> each.boundW() / 1e9)
                .number("practical_gwh", "In practice a year", "GWh", each -> Formulas.gwhAYear(each.practicalW()))
                .number("practical_gw", "In practice", "GW", each -> each.practicalW() / 1e9)
                .table("estimates", "Estimates"));
        result.sheets(new Sheets(
                "estimates",
                (int) rows.stream()
                        .filter(each -> each.estimate().getRegion() == stack.getRegion())
                        .count(),
                row -> rows.get(row).sheet()));
        context.note("These are physical bounds and rough shares of them, not economic potentials.");
    }

    private static String name(Supply resource) {
        return Meta.label(resource, PotentialPackage.eINSTANCE);
    }

    private static double perPerson(List<Reckoning> chosen, ToDoubleFunction<Reckoning> powerW) {
        return chosen.stream()
                .mapToDouble(each -> each.perPerson(powerW.applyAsDouble(each)))
                .sum();
    }

    private static void totals(Region region, List<Reckoning> chosen, Result.Builder result) {
        double boundW = chosen.stream().mapToDouble(Reckoning::boundW).sum();
        double bound = perPerson(chosen, Reckoning::boundW);
        double practical = perPerson(chosen, Reckoning::practicalW);
        result.headline("total_supply", "Supply at the bound", bound, UNIT)
                .headline("demand", "Demand", region.getDemand(), UNIT)
                .headline("supply_over_demand", "Bound over demand", bound / region.getDemand(), "")
                .headline("practical_supply", "Supply in practice", practical, UNIT)
                .headline("practical_over_demand", "That over demand", practical / region.getDemand(), "")
                .headline("total_power", "Mean power at the bound", boundW / 1e9, "GW")
                .figure("total_energy", "Energy a year at the bound", Formulas.gwhAYear(boundW), "GWh")
                .figure("population_density", "People on a km²", region.getPopulation() / region.getArea(), "")
                .figure("area_per_person", "Land for each", 1e6 * region.getArea() / region.getPopulation(), "m²");
        chosen.stream()
                .map(Reckoning::resource)
                .distinct()
                .sorted()
                .forEach(resource -> result.figure(
                        Keys.of(resource.getName()) + "_supply",
                        name(resource),
                        perPerson(chosen, each -> each.resource() == resource ? each.boundW() : 0),
                        UNIT));
    }

    private static void warnOfDoubleCounting(List<Reckoning> chosen, StudyContext context) {
        Function<List<Reckoning>, String> names = some ->
                some.stream().map(each -> Elements.label(each.estimate())).collect(Collectors.joining(" and "));
        List<Reckoning> roofs =
                chosen.stream().filter(each -> each.roofShare() > 0).toList();
        if (roofs.size() > 1 && roofs.stream().mapToDouble(Reckoning::roofShare).sum() > 1.001) {
            context.warn(names.apply(roofs) + " count the same roofs twice. Share the roof area between them.");
        }
        List<Reckoning> fields =
                chosen.stream().filter(each -> each.fieldShare() > 0).toList();
        double taken = fields.stream().mapToDouble(Reckoning::fieldShare).sum();
        if (fields.size() > 1) {
            context.warn(names.apply(fields)
                    + (taken > 1.001
                            ? " count the same fields twice."
                            : " take " + Math.round(100 * taken)
                                    + " % of the land together, and may count the same fields twice."));
        }
        chosen.stream()
                .collect(Collectors.groupingBy(Reckoning::resource, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .forEach(alike -> context.warn(names.apply(alike) + " are both "
                        + name(alike.get(0).resource()).toLowerCase(Locale.ROOT) + ", and may count it twice."));
        if (chosen.stream().anyMatch(each -> each.resource() == Supply.SOLAR_HEAT)) {
            context.note("Heat is added to electricity, kWh for kWh.");
        }
    }

    private static void chart(List<Region> regions, Function<Region, List<Reckoning>> chosen, Result.Builder result) {
        List<String> bars = regions.stream()
                .flatMap(region ->
                        Stream.of("bound", "in practice", "demand").map(kind -> Elements.label(region) + ", " + kind))
                .toList();
        List<String> themes = List.of("hydro", "fuel", "wind", "wall", "pv", "operation", "renewable", "wave", "grid");
        List<Trace> traces = new ArrayList<>(regions.stream()
                .flatMap(region -> chosen.apply(region).stream())
                .map(Reckoning::resource)
                .distinct()
                .sorted()
                .map(resource -> Trace.stacked(
                        name(resource),
                        themes.get(resource.getValue()),
                        regions.stream()
                                .map(chosen)
                                .flatMapToDouble(own -> DoubleStream.of(
                                        perPerson(own, each -> each.resource() == resource ? each.boundW() : 0),
                                        perPerson(own, each -> each.resource() == resource ? each.practicalW() : 0),
                                        0))
                                .toArray()))
                .toList());
        traces.add(Trace.stacked(
                "Demand",
                "load",
                regions.stream()
                        .flatMapToDouble(region -> DoubleStream.of(0, 0, region.getDemand()))
                        .toArray()));
        result.chart(new Chart.Sideways("stack", "Supply against demand", UNIT, 0, bars, traces));
    }
}
