package org.headwater.hybrid.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.model.Decimals;
import org.headwater.model.Numbers;
import org.jspecify.annotations.Nullable;

/** One sensitivity case: what it does to each role, and its discount rate. */
record Case(String label, UnaryOperator<Role> change, double discountRate) {
    static List<Case> all(Sizing sizing) {
        List<Case> cases = new ArrayList<>();
        double rate = sizing.getDiscountRate();
        values(sizing.getFuelPriceFactors())
                .forEach(factor -> cases.add(
                        new Case("Fuel price × " + Decimals.format(factor), role -> fuel(role, factor), rate)));
        values(sizing.getResourceFactors())
                .forEach(factor -> cases.add(
                        new Case("Resource × " + Decimals.format(factor), role -> resource(role, factor), rate)));
        values(sizing.getDemandFactors())
                .forEach(factor ->
                        cases.add(new Case("Demand × " + Decimals.format(factor), role -> demand(role, factor), rate)));
        values(sizing.getDiscountRates())
                .forEach(other -> cases.add(new Case(
                        "Rate " + Decimals.format(Decimals.rounded(100 * other, 9)) + " %", role -> role, other)));
        return cases;
    }

    private static DoubleStream values(@Nullable Numbers numbers) {
        return numbers == null ? DoubleStream.empty() : Arrays.stream(numbers.toArray());
    }

    private static Role fuel(Role role, double factor) {
        return role instanceof Role.Generator old
                ? new Role.Generator(
                        old.ratedKw(),
                        old.minimumKw(),
                        old.minimumRunHours(),
                        old.idleLitresPerHour(),
                        old.litresPerKwh(),
                        old.pricePerLitre() * factor,
                        old.emissionKgPerLitre(),
                        old.costPerRunningHour(),
                        old.lifeHours())
                : role;
    }

    private static Role resource(Role role, double factor) {
        return role instanceof Role.Supply old
                ? new Role.Supply(old.technology(), old.ratedKw(), scaled(old.powerKw(), factor))
                : role;
    }

    private static Role demand(Role role, double factor) {
        if (role instanceof Role.DeferrableDemand old) {
            return new Role.DeferrableDemand(
                    old.ratedKw(), scaled(old.drawKw(), factor), old.capacityKwh(), old.reserveKwh(), old.initialKwh());
        }
        return role instanceof Role.Demand old ? new Role.Demand(scaled(old.powerKw(), factor)) : role;
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
