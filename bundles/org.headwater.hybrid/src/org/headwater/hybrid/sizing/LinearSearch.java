package org.headwater.hybrid.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.finance.Costs;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.account.Economics;
import org.headwater.hybrid.assembly.Assembly;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.dispatch.Scale;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.hybrid.optimal.LinearPlant;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Demand;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.hybrid.plant.Supply;
import org.headwater.hybrid.programme.SizingProgramme;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Equipment;

/**
 * Finds sizes and dispatch together, in a linear programme. A size may take any value within its range. A choice that is
 * not a size keeps its list of values, and the programme is solved for each combination of those.
 */
final class LinearSearch {
    private static final int MOST_COMBINATIONS = 64;
    private static final int SIGNIFICANT_DIGITS = 9;
    private static final double ROUNDING = 1e-12;

    /** An unpriced shortage costs this much more than the dearest energy, so that load is never shed just to save that. */
    private static final double SHORTAGE_OVER_DEAREST = 1.25;

    private final Sizing sizing;
    private final Space space;
    private final List<Integer> openAxes;
    private final Variants variants;
    private final Runnable checkpoint;

    /** @param values by axis */
    record Found(double[] values, double annualisedCost) {}

    /** @param drawn of a copy of the model, whose values are changed */
    LinearSearch(Sizing sizing, Space whole, Assembly drawn, Variants.Maker maker, Runnable checkpoint)
            throws InputException {
        this.sizing = sizing;
        this.checkpoint = checkpoint;
        openAxes = IntStream.range(0, whole.axes().size())
                .filter(axis -> isOpen(whole.axes().get(axis), drawn))
                .boxed()
                .toList();
        space = whole.withValues(axis -> {
            double[] values = whole.axes().get(axis).values();
            return openAxes.contains(axis)
                    ? new double[] {values[0], (values[0] + values[values.length - 1]) / 2, values[values.length - 1]}
                    : values;
        });
        if (space.size() / Math.pow(3, openAxes.size()) > MOST_COMBINATIONS) {
            throw Elements.fault(
                    sizing,
                    "a linear programme must be solved for each combination of the choices that are not sizes, and they give more than "
                            + MOST_COMBINATIONS + "; give them fewer values, or use another search");
        }
        variants = maker.of(space, drawn);
    }

    private static boolean isOpen(Axis axis, Assembly drawn) {
        Part part = drawn.plant().parts().get(partOf(axis, drawn));
        double[] values = axis.values();
        return axis.isSize()
                && values.length > 1
                && Double.isFinite(values[0] + values[values.length - 1])
                && drawn.member(part) instanceof Equipment
                && part.kind() != Part.Kind.NONE;
    }

    private static int partOf(Axis axis, Assembly drawn) {
        return IntStream.range(0, drawn.members().size())
                .filter(part -> drawn.members().get(part).getId().equals(axis.deviceId()))
                .findFirst()
                .orElseThrow();
    }

    /** The designs with every open size at its largest. */
    private long[] combinations() {
        long[] designs = {0};
        for (int axis = 0; axis < space.axes().size(); axis++) {
            int varied = axis;
            int first = openAxes.contains(axis) ? 2 : 0;
            designs = Arrays.stream(designs)
                    .flatMap(design -> IntStream.range(first, space.length(varied))
                            .mapToLong(index -> space.with(design, varied, index)))
                    .toArray();
        }
        return designs;
    }

    /** Empty if no sizes within the ranges meet the limits. */
    Optional<Found> solve(Case each, Set<SizingProgramme.Limit> limits) {
        Variants changed = each.of(variants);
        return Arrays.stream(combinations())
                .parallel()
                .mapToObj(design -> solve(changed, design, each.lifeCycle(sizing), limits))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Found::annualisedCost));
    }

    private Optional<Found> solve(
            Variants changed, long design, LifeCycle lifeCycle, Set<SizingProgramme.Limit> limits) {
        Variants.Design largest = changed.of(design);
        LinearPlant linear = LinearPlant.of(largest.plant());
        Costs ofLargest = unused(largest, lifeCycle);
        double fixedYearly = ofLargest.total() / lifeCycle.annuityFactor();
        double fixedInvestment = ofLargest.investment();
        List<SizingProgramme.Choice> choices = new ArrayList<>();
        for (int axis : openAxes) {
            double[] sizes = space.axes().get(axis).values();
            Costs ofSmallest = unused(changed.of(space.with(design, axis, 0)), lifeCycle);
            double yearlyPerUnit =
                    (ofLargest.total() - ofSmallest.total()) / lifeCycle.annuityFactor() / (sizes[2] - sizes[0]);
            double investmentPerUnit = (ofLargest.investment() - ofSmallest.investment()) / (sizes[2] - sizes[0]);
            choices.add(new SizingProgramme.Choice(
                    linear.partsOf(partOf(space.axes().get(axis), variants.drawn())),
                    sizes[0],
                    sizes[2],
                    yearlyPerUnit,
                    investmentPerUnit));
            fixedYearly -= yearlyPerUnit * sizes[2];
            fixedInvestment -= investmentPerUnit * sizes[2];
        }
        Problem problem =
                new Problem(linear.plant(), variants.drawn().control().policy(), Map.of(), scale(largest.plant()));
        double otherYearly = Math.abs(fixedYearly) > ROUNDING * Math.abs(ofLargest.total()) ? fixedYearly : 0;
        return new SizingProgramme(problem, choices, limits(limits, fixedInvestment))
                .solve(checkpoint)
                .map(answer -> {
                    double[] values = new double[space.axes().size()];
                    Arrays.setAll(
                            values,
                            axis -> openAxes.contains(axis)
                                    ? Decimals.rounded(answer.sizes()[openAxes.indexOf(axis)], SIGNIFICANT_DIGITS)
                                    : space.axes().get(axis).values()[space.index(design, axis)]);
                    boolean isPriced =
                            largest.plant().requirements().shortagePrice().isPresent();
                    return new Found(
                            values,
                            otherYearly
                                    + answer.yearlyCost()
                                    - (isPriced ? 0 : problem.scale().shortagePerKwh() * answer.unservedKwh()));
                });
    }

    /** What owning it costs before it is used. */
    private static Costs unused(Variants.Design design, LifeCycle lifeCycle) {
        Plant plant = design.plant();
        return Economics.of(
                        new PlantUsage(plant, Collections.nCopies(plant.parts().size(), Usage.NONE), 0, 0),
                        design.prices(),
                        lifeCycle)
                .presentCost();
    }

    /** The tops of the ranges may be far above any answer, so the demand sets the scale where there is one. */
    private static Scale scale(Plant largest) {
        Scale own = Scale.of(largest);
        boolean energyIsFree =
                largest.generators().isEmpty() && largest.parts(Market.class).isEmpty();
        double demandKw = largest.parts(Demand.class).stream()
                .mapToDouble(Part::largestKw)
                .sum();
        return new Scale(
                demandKw > 0 ? demandKw : own.powerKw(),
                own.dearestPerKwh(),
                largest.requirements()
                        .shortagePrice()
                        .orElse(own.dearestPerKwh() * (energyIsFree ? 1e-4 : SHORTAGE_OVER_DEAREST)));
    }

    private Map<SizingProgramme.Limit, Double> limits(Set<SizingProgramme.Limit> applied, double fixedInvestment) {
        Map<SizingProgramme.Limit, Double> limits = new EnumMap<>(SizingProgramme.Limit.class);
        for (SizingProgramme.Limit limit : applied) {
            limits.put(
                    limit,
                    switch (limit) {
                        case UNSERVED_SHARE -> sizing.getHighestUnservedShare();
                        case RENEWABLE_SHARE -> sizing.getLowestRenewableShare();
                        case INVESTMENT -> sizing.getHighestCapital() - fixedInvestment;
                    });
        }
        return limits;
    }

    /** Those that the user has set to something that could bind. */
    Set<SizingProgramme.Limit> limits() {
        Set<SizingProgramme.Limit> limits = EnumSet.allOf(SizingProgramme.Limit.class);
        limits.removeIf(limit -> switch (limit) {
            case UNSERVED_SHARE -> sizing.getHighestUnservedShare() >= 1;
            case RENEWABLE_SHARE -> sizing.getLowestRenewableShare() <= 0;
            case INVESTMENT -> sizing.getHighestCapital() == null;
        });
        return limits;
    }

    /** Drops one limit after another for as long as the rest still cannot be met, and names those that remain. */
    String whyNoDesign(Case each) {
        Set<SizingProgramme.Limit> conflicting = limits();
        for (SizingProgramme.Limit limit : limits()) {
            conflicting.remove(limit);
            if (conflicting.isEmpty() || solve(each, conflicting).isPresent()) {
                conflicting.add(limit);
            }
        }
        return "No sizes within the ranges "
                + conflicting.stream().map(this::demand).collect(Collectors.joining(" and also "))
                + ". Widen the ranges or ease " + (conflicting.size() > 1 ? "one of those limits." : "that limit.");
    }

    private String demand(SizingProgramme.Limit limit) {
        return switch (limit) {
            case UNSERVED_SHARE ->
                "leave at most " + percent(sizing.getHighestUnservedShare())
                        + " of the demand unserved (highestUnservedShare)";
            case RENEWABLE_SHARE ->
                "reach a renewable share of " + percent(sizing.getLowestRenewableShare()) + " (lowestRenewableShare)";
            case INVESTMENT ->
                "cost at most " + Decimals.format(sizing.getHighestCapital()) + " "
                        + Elements.project(sizing).getCurrency() + " to build (highestCapital)";
        };
    }

    private static String percent(double share) {
        return Decimals.format(Decimals.rounded(100 * share, 9)) + " %";
    }

    /** What the programme assumed that is not true of this system. */
    String whatWasRelaxed() {
        long design = combinations()[0];
        Plant plant = variants.of(design).plant();
        List<String> relaxed = new ArrayList<>(List.of("sizes may lie between the listed values"));
        if (plant.generators().stream().anyMatch(Generator::needsCommitment)) {
            relaxed.add(
                    "generators have no minimum load or run time, and their idle fuel and hourly costs follow their output");
        }
        if (plant.requirements().hasReserve()) {
            relaxed.add("no operating reserve is held");
        }
        if (!plant.parts(Market.class).isEmpty()) {
            relaxed.add(
                    "within a step, storage may both charge and discharge, and the grid both buy and sell, where prices reward it");
        }
        if (!plant.parts(Market.class).isEmpty()
                && variants.drawn().control().policy().forbidsAnything()) {
            relaxed.add(
                    "storage that may not trade with the grid is only held to what the system itself makes in each step");
        }
        if (wears(plant)) {
            relaxed.add("wear is paid for as it happens, and not at the discounted price of a later replacement");
        }
        if (!plant.schemes().isEmpty()) {
            relaxed.add("the friction and river limits of a scheme are those of its largest machines, scaled down");
        }
        for (int axis : openAxes) {
            addNonlinear(axis, design, relaxed);
        }
        return String.join("; ", relaxed);
    }

    private static boolean wears(Plant plant) {
        return plant.parts().stream()
                .map(part -> part.rates().life())
                .anyMatch(life -> life != null && life.wearPerHour() + life.wearPerKwh() > 0);
    }

    private void addNonlinear(int axis, long design, List<String> relaxed) {
        Axis varied = space.axes().get(axis);
        int part = partOf(varied, variants.drawn());
        if (variants.drawn().members().get(part) instanceof Equipment equipment
                && equipment.getFixedCost() > 0
                && varied.values()[0] == 0) {
            relaxed.add("the fixed cost of " + varied.deviceLabel() + " is paid in proportion to its size");
        }
        if (variants.of(design).plant().parts().get(part) instanceof Supply largest
                && variants.of(space.with(design, axis, 1)).plant().parts().get(part) instanceof Supply middle) {
            double expectedKw = StepValues.sum(largest.powerKw()) * varied.values()[1] / varied.values()[2];
            if (Math.abs(StepValues.sum(middle.powerKw()) - expectedKw) > 1e-6 * Math.abs(expectedKw)) {
                relaxed.add("the output of " + varied.deviceLabel() + " is in proportion to its size");
            }
        }
    }
}
