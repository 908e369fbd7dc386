package org.headwater.hybrid.rules;

import org.headwater.hybrid.plant.Market;

/**
 * When a rule charges storage from the grid. In those steps the grid also serves the load before storage does.
 *
 * @param inSetHours by step; empty if there are no set hours
 * @param setPoint the state of charge up to which the grid charges a battery
 */
public record GridCharging(double belowPricePerKwh, boolean[] inSetHours, double setPoint) {
    public static final GridCharging NEVER = new GridCharging(Double.NEGATIVE_INFINITY, new boolean[0], 0);

    public boolean isEverOn() {
        return inSetHours.length > 0 || belowPricePerKwh > Double.NEGATIVE_INFINITY;
    }

    public boolean isOn(Market market, int step) {
        return (inSetHours.length > 0 && inSetHours[step]) || market.importPricePerKwh()[step] < belowPricePerKwh;
    }
}
