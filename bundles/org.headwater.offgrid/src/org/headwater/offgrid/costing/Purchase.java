package org.headwater.offgrid.costing;

import org.headwater.hybrid.plant.SystemDraft;
import org.headwater.model.device.Equipment;
import org.jspecify.annotations.Nullable;

/**
 * One part of a design.
 *
 * @param drawing adds it to a system; null for what a diagram does not show
 */
public record Purchase(
        String name,
        double size,
        String unit,
        double price,
        double lifeYears,
        double yearlyCost,
        @Nullable Drawing drawing) {
    /** Adds a part's device, which is then priced as the part is. */
    @FunctionalInterface
    public interface Drawing {
        Equipment addTo(SystemDraft draft);
    }

    /** Spread over its own life, which makes unequal lives comparable. */
    public double annualised(double rate) {
        return price * (rate == 0 ? 1 / lifeYears : rate / (1 - Math.pow(1 + rate, -lifeYears))) + yearlyCost;
    }
}
