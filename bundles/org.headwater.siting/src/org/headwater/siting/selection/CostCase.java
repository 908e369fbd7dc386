package org.headwater.siting.selection;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.headwater.finance.LifeCycle;
import org.headwater.model.Elements;
import org.headwater.siting.model.siting.CostCentre;
import org.headwater.siting.model.siting.Criterion;
import org.headwater.siting.model.siting.FarmCosts;

/** A farm at one pair of costs, and the weights that its cost shares give. */
public record CostCase(FarmCosts farm, String name, double capital, double yearlyOperation) {
    public static CostCase mean(FarmCosts farm) {
        return new CostCase(
                farm, "mean", farm.getCapacity() * farm.getCapitalCost(), farm.getCapacity() * farm.getOperatingCost());
    }

    /** Of a small, symmetric sample that spans this range. */
    public static double deviation(double lowest, double highest) {
        return (highest - lowest) / Math.sqrt(12);
    }

    /** Cheapest first. Both costs are normal and independent, and a negative one is drawn again. */
    public static List<CostCase> trials(FarmCosts farm, int count, RandomGenerator random) {
        CostCase mean = mean(farm);
        DoubleUnaryOperator draw = centre -> DoubleStream.generate(
                        () -> centre * (1 + deviation(-farm.getSpread(), farm.getSpread()) * random.nextGaussian()))
                .filter(cost -> cost >= 0)
                .findFirst()
                .orElseThrow();
        return Stream.generate(() -> new CostCase(
                        farm, "", draw.applyAsDouble(mean.capital), draw.applyAsDouble(mean.yearlyOperation)))
                .limit(count)
                .sorted(Comparator.comparingDouble(CostCase::costPerKwh))
                .toList();
    }

    /** The mean costs, and the trials that are nearest the mean, dearest and cheapest. */
    static List<CostCase> cases(List<CostCase> trials) {
        double mean =
                trials.stream().mapToDouble(CostCase::costPerKwh).average().orElseThrow();
        return List.of(
                mean(trials.get(0).farm),
                Collections.min(trials, Comparator.comparingDouble(trial -> Math.abs(trial.costPerKwh() - mean)))
                        .named("base"),
                trials.get(trials.size() - 1).named("worst"),
                trials.get(0).named("best"));
    }

    private CostCase named(String other) {
        return new CostCase(farm, other, capital, yearlyOperation);
    }

    public double yearlyKwh() {
        return farm.getCapacity() * farm.getCapacityFactor() * 8760 * farm.getAvailability();
    }

    public double yearlyCapital() {
        return capital / new LifeCycle(farm.getLife(), farm.getDiscountRate()).annuityFactor();
    }

    public double costPerKwh() {
        return (yearlyCapital() + yearlyOperation) / yearlyKwh();
    }

    public double weight(CostCentre centre) {
        return switch (centre) {
            case GRID -> farm.getGridShare() * yearlyCapital() / (yearlyCapital() + yearlyOperation);
            case PORT ->
                (farm.getTransportShare() * yearlyCapital() + yearlyOperation) / (yearlyCapital() + yearlyOperation);
            case RESOURCE -> 1 - weight(CostCentre.GRID) - weight(CostCentre.PORT);
        };
    }

    /** Constraints of one centre share its weight as they were entered; a centre with none drops out. */
    double[] weights(List<Criterion> constraints) {
        double[] weights = constraints.stream()
                .mapToDouble(criterion -> {
                    DoubleSummaryStatistics centre = constraints.stream()
                            .filter(other -> other.getCostCentre() == criterion.getCostCentre())
                            .mapToDouble(Criterion::getWeight)
                            .summaryStatistics();
                    return weight(criterion.getCostCentre())
                            * (centre.getSum() > 0 ? criterion.getWeight() / centre.getSum() : 1.0 / centre.getCount());
                })
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    String label() {
        return Elements.label(farm) + ", " + name;
    }
}
