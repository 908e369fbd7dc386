package org.headwater.offgrid.solar;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.guide.ArrayAndBattery;
import org.headwater.offgrid.model.offgrid.DesignBasis;
import org.headwater.offgrid.model.offgrid.SolarDesign;

/** An array and a battery, sized for the worst month. */
public record SolarSupply(Sunshine sunshine, Balance balance, double tiltDeg, ArrayAndBattery pairs) {
    /** Empty if the worst month has no sun. */
    public static Optional<SolarSupply> of(Sunshine sunshine, Balance balance) {
        SolarDesign design = sunshine.design();
        double tiltDeg = sunshine.tiltDeg(SolarSupply::worst);
        double radiation = worst(sunshine.tilted(tiltDeg)) * sunshine.derating();
        if (!(radiation >= 0.01)) {
            return Optional.empty();
        }
        DesignBasis basis = balance.basis();
        return Optional.of(new SolarSupply(
                sunshine,
                balance,
                tiltDeg,
                new ArrayAndBattery(
                        radiation,
                        design.getVariability(),
                        ArrayAndBattery.capacityFactor(
                                basis.getDepthOfDischarge(), basis.getBatteryEfficiency(), design.isAsPublished()),
                        design.getNightShare())));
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
