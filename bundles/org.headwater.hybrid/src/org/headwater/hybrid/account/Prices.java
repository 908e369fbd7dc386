package org.headwater.hybrid.account;

import java.util.Objects;
import org.headwater.finance.Asset;
import org.headwater.hybrid.Role;
import org.headwater.model.device.Equipment;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;

/**
 * What a device costs to buy and keep, at its size.
 *
 * @param calendarYears NaN if age alone does not end it
 */
public record Prices(double investment, double replacement, double yearlyOperation, double calendarYears) {
    public static final Prices NONE = new Prices(0, 0, 0, Double.NaN);

    public static Prices of(Element member) {
        if (!(member instanceof Equipment equipment)) {
            return NONE;
        }
        double size = Meta.size(equipment.eClass())
                .map(equipment::eGet)
                .map(value -> ((Number) value).doubleValue())
                .orElse(1.0);
        double fixed = size > 0 ? equipment.getFixedCost() : 0;
        return new Prices(
                fixed + size * equipment.getCapitalCost(),
                fixed + size * Objects.requireNonNullElse(equipment.getReplacementCost(), equipment.getCapitalCost()),
                size * equipment.getOperatingCost(),
                Objects.requireNonNullElse(equipment.getLifetime(), Double.NaN));
    }

    /** With the wear and the running costs of a year's use. */
    public Asset asset(Role role, Usage usage, int projectYears) {
        if (role instanceof Role.Generator generator) {
            return new Asset(
                    investment,
                    replacement,
                    wornOutAfter(generator.lifeHours() / usage.runningHours()),
                    yearlyOperation + generator.costPerRunningHour() * usage.runningHours(),
                    usage.litres(role) * generator.pricePerLitre());
        }
        if (role instanceof Role.Storage store) {
            return new Asset(
                    investment,
                    replacement,
                    wornOutAfter(store.cycleLife() / usage.cycles(store.capacityKwh())),
                    yearlyOperation,
                    0);
        }
        double lifeYears = Double.isNaN(calendarYears) ? projectYears : calendarYears;
        if (role instanceof Role.Grid grid) {
            return new Asset(
                    investment + grid.connectionCost(),
                    replacement,
                    lifeYears,
                    yearlyOperation + grid.yearlyCharge(),
                    usage.tradeCost());
        }
        return new Asset(investment, replacement, lifeYears, yearlyOperation, 0);
    }

    private double wornOutAfter(double wearYears) {
        return Double.isNaN(calendarYears) ? wearYears : Math.min(calendarYears, wearYears);
    }
}
