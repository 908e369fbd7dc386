package org.headwater.hybrid.account;

import java.util.Objects;
import org.headwater.finance.Asset;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Rates;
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

    /** The life of a part that these prices are paid for. */
    public Rates.Life life(double runningHours, double throughputKwh) {
        return new Rates.Life(
                runningHours,
                throughputKwh,
                replacement,
                Double.isNaN(calendarYears) ? Double.POSITIVE_INFINITY : calendarYears);
    }

    /** With the wear and the running costs of a year's use. */
    public Asset asset(Rates rates, Usage usage, int projectYears) {
        Rates.Life life = rates.life();
        double lifeYears = life != null
                ? Math.min(life.calendarYears(), usage.wearsOutAfterYears(life))
                : Double.isNaN(calendarYears) ? projectYears : calendarYears;
        return new Asset(
                investment + rates.connectionCost(),
                replacement,
                lifeYears,
                yearlyOperation + rates.yearlyCharge() + usage.upkeep(rates),
                usage.energyCost(rates));
    }
}
