package org.headwater.offgrid.solar;

import java.util.Arrays;
import java.util.List;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.guide.ArrayAndBattery;
import org.headwater.offgrid.model.offgrid.DesignBasis;
import org.headwater.offgrid.model.offgrid.SolarDesign;

/** An array and a battery, sized for the worst month. */
public record SolarSupply(Sunshine sunshine, Balance balance, double tiltDeg, ArrayAndBattery pairs) {
    public static SolarSupply of(Sunshine sunshine, Balance balance) throws InputException {
        SolarDesign design = sunshine.design();
        double tiltDeg = tiltDeg(sunshine);
        double radiation = worst(sunshine.tilted(tiltDeg)) * sunshine.derating();
        if (!isPossible(sunshine)) {
            throw Elements.fault(design, "its worst month has no sun, so no array can supply it alone");
        }
        DesignBasis basis = balance.basis();
        return new SolarSupply(
                sunshine,
                balance,
                tiltDeg,
                new ArrayAndBattery(
                        radiation,
                        design.getVariability(),
                        ArrayAndBattery.capacityFactor(
                                basis.getDepthOfDischarge(), basis.getBatteryEfficiency(), design.isAsPublished()),
                        design.getNightShare()));
    }

    public static boolean isPossible(Sunshine sunshine) {
        return worst(sunshine.tilted(tiltDeg(sunshine))) * sunshine.derating() >= 0.01;
    }

    private static double tiltDeg(Sunshine sunshine) {
        return sunshine.design().getTilt() != null
                ? sunshine.design().getTilt()
                : sunshine.bestTiltDeg(SolarSupply::worst);
    }

    static double worst(double[] months) {
        return Arrays.stream(months).min().orElseThrow();
    }

    /** A peak watt against a kWh of battery, each for a year. */
    double costRatio() {
        DesignBasis basis = balance.basis();
        double rate = basis.getDiscountRate();
        double batteryKwh = balance.around(List.of(), 1).get(0).annualised(rate);
        return (sunshine.array(1, tiltDeg).annualised(rate)
                        - sunshine.array(0, tiltDeg).annualised(rate))
                / 1000
                / batteryKwh;
    }

    double cheapestBalance() {
        return pairs.cheapestBalance(costRatio());
    }

    Option option(double dailyKwh, double pair) {
        return new Option(
                "Sun",
                balance.around(
                        List.of(sunshine.array(pairs.peakKw(dailyKwh, pair), tiltDeg)),
                        pairs.batteryKwh(dailyKwh, pair)),
                1);
    }

    public Option option(double dailyKwh) {
        return option(dailyKwh, cheapestBalance());
    }

    /** As a second source, which needs no margin for dull spells. */
    public Purchase second(double dailyKwh) {
        return sunshine.array(ArrayAndBattery.roughPeakKw(dailyKwh, pairs.radiation()), tiltDeg);
    }
}
