package org.headwater.offgrid.costing;

import java.util.function.DoubleFunction;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.model.device.Equipment;
import org.jspecify.annotations.Nullable;

/**
 * One part of a design.
 *
 * @param drawing adds it to a system; null for what a diagram does not show
 * @param sizes null if it comes in this size only
 */
public record Purchase(
        String name,
        double size,
        String unit,
        double price,
        double lifeYears,
        double yearlyCost,
        @Nullable Drawing drawing,
        @Nullable Sizes sizes) {
    /** The other sizes that a part can be bought in, at a price that rises in a straight line. */
    public record Sizes(double least, DoubleFunction<Purchase> purchase) {}

    /** Adds a part's device, which is then priced as the part is. */
    @FunctionalInterface
    public interface Drawing {
        Equipment addTo(SystemDraft draft);
    }

    public Purchase(
            String name,
            double size,
            String unit,
            double price,
            double lifeYears,
            double yearlyCost,
            @Nullable Drawing drawing) {
        this(name, size, unit, price, lifeYears, yearlyCost, drawing, null);
    }

    /** The part of that size, which may be exchanged for any other from the least upwards. */
    public static Purchase resizable(double size, double least, DoubleFunction<Purchase> ofSize) {
        Purchase part = ofSize.apply(size);
        return new Purchase(
                part.name,
                size,
                part.unit,
                part.price,
                part.lifeYears,
                part.yearlyCost,
                part.drawing,
                new Sizes(least, ofSize));
    }

    /** Spread over its own life, which makes unequal lives comparable. */
    public double annualised(double rate) {
        return price * (rate == 0 ? 1 / lifeYears : rate / (1 - Math.pow(1 + rate, -lifeYears))) + yearlyCost;
    }
}
