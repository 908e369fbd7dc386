package org.headwater.hybrid.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.hybrid.plant.Factors;
import org.headwater.model.Decimals;
import org.headwater.model.Numbers;
import org.jspecify.annotations.Nullable;

/** One sensitivity case. */
record Case(String label, Factors factors, double discountRate) {
    /** The base case first. */
    static List<Case> all(Sizing sizing) {
        double rate = sizing.getDiscountRate();
        List<Case> cases = new ArrayList<>(List.of(new Case("Base", Factors.NONE, rate)));
        values(sizing.getFuelPriceFactors())
                .forEach(factor -> cases.add(
                        new Case("Fuel price × " + Decimals.format(factor), new Factors(factor, 1, 1), rate)));
        values(sizing.getResourceFactors())
                .forEach(factor ->
                        cases.add(new Case("Resource × " + Decimals.format(factor), new Factors(1, factor, 1), rate)));
        values(sizing.getDemandFactors())
                .forEach(factor ->
                        cases.add(new Case("Demand × " + Decimals.format(factor), new Factors(1, 1, factor), rate)));
        values(sizing.getDiscountRates())
                .forEach(other -> cases.add(new Case(
                        "Rate " + Decimals.format(Decimals.rounded(100 * other, 9)) + " %", Factors.NONE, other)));
        return cases;
    }

    private static DoubleStream values(@Nullable Numbers numbers) {
        return numbers == null ? DoubleStream.empty() : Arrays.stream(numbers.toArray());
    }

    Variants of(Variants base) {
        return factors.equals(Factors.NONE) ? base : base.changed(part -> part.scaled(factors));
    }

    LifeCycle lifeCycle(Sizing sizing) {
        return new LifeCycle(sizing.getProjectLife(), discountRate);
    }
}
