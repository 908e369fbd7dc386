package org.headwater.hybrid.dispatch;

import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.hybrid.plant.Store;

/**
 * The magnitudes of a plant, from which its tolerances and its stand-in prices follow, so that neither depends on the
 * currency or on the size of the system.
 *
 * @param powerKw the largest power of any part
 * @param dearestPerKwh the highest price at which it trades or generates
 * @param shortagePerKwh the user's price, or else one so high that all is served that can be
 */
public record Scale(double powerKw, double dearestPerKwh, double shortagePerKwh, double waterShortagePerKwh) {
    private static final double SHORTAGE_OVER_DEAREST = 1e4;
    private static final double TIE_BREAK_SHARE = 1e-6;
    private static final double ROUNDING_SHARE = 1e-8;

    /** Water that a lake owes the river is only worth what it could have generated. */
    public Scale(double powerKw, double dearestPerKwh, double shortagePerKwh) {
        this(powerKw, dearestPerKwh, shortagePerKwh, Math.min(dearestPerKwh, shortagePerKwh / 2));
    }

    public static Scale of(Plant plant) {
        double powerKw = 0;
        for (Part part : plant.parts()) {
            powerKw = Math.max(powerKw, part.largestKw());
        }
        double dearest = 0;
        for (Market market : plant.parts(Market.class)) {
            dearest = Math.max(dearest, StepValues.largest(market.importPricePerKwh()));
            dearest = Math.max(dearest, StepValues.largest(market.exportPricePerKwh()));
        }
        for (Generator generator : plant.generators()) {
            dearest = Math.max(dearest, generator.costPerKwh() + generator.costPerHour() / generator.ratedKw());
        }
        if (dearest == 0) {
            dearest = plant.parts(Store.class).stream()
                    .mapToDouble(store -> 4 * store.life().wearPerKwh())
                    .reduce(1, Math::max);
        }
        return new Scale(
                powerKw > 0 ? powerKw : 1,
                dearest,
                plant.requirements().shortagePrice().orElse(SHORTAGE_OVER_DEAREST * dearest));
    }

    /** With water as dear to go without as electricity. */
    public Scale withFirmWater() {
        return new Scale(powerKw, dearestPerKwh, shortagePerKwh, shortagePerKwh);
    }

    public double shortagePerKwh(Carrier carrier) {
        return carrier == Carrier.WATER ? waterShortagePerKwh : shortagePerKwh;
    }

    /** Charged for moving energy, so that of two schedules that cost the same the one that moves less is chosen. */
    public double tieBreakPerKwh() {
        return TIE_BREAK_SHARE * dearestPerKwh;
    }

    /** A power that a solver cannot tell from nothing. */
    public double roundingKw() {
        return Math.max(Plant.NEGLIGIBLE_KW, ROUNDING_SHARE * powerKw);
    }
}
