package org.headwater.offgrid.pumping;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.offgrid.guide.Streams;
import org.headwater.offgrid.model.offgrid.WaterSupplyDesign;
import org.headwater.physics.Water;

/**
 * The way from the water to the tank.
 *
 * @param flowM3PerS while pumping: a sixth of the peak day in an hour
 */
record Pipeline(double liftM, double flowM3PerS, double boreMm, double frictionM) {
    private static final double ROUGHNESS_M = 1e-5;

    /** Friction alone would let a very short pipe be of any bore. */
    private static final double HIGHEST_SPEED_M_PER_S = 3;

    static Pipeline of(WaterSupplyDesign design, double peakM3PerDay) throws InputException {
        double liftM = design.getRestLevel() + design.getDrawDown() + design.getTankHeight();
        if (liftM <= 0 || peakM3PerDay <= 0) {
            throw Elements.fault(design, liftM <= 0 ? "the water needs no lifting" : "its needs have no water");
        }
        double flow = peakM3PerDay / 6 / 3600;
        DoubleFunction<Pipeline> ofBore = bore -> new Pipeline(liftM, flow, bore, frictionM(design, flow, bore));
        if (design.getPipeBore() != null) {
            return ofBore.apply(design.getPipeBore());
        }
        return boresMm(design, flow)
                .mapToObj(ofBore)
                .filter(pipe -> pipe.frictionM <= liftM / 10 && pipe.speedMPerS() <= HIGHEST_SPEED_M_PER_S)
                .findFirst()
                .orElseThrow(() -> Elements.fault(design, "no pipe up to 2 m carries this flow; enter a bore"));
    }

    /** As published, the bores for which the guide's table has this flow, and then its widest and wider ones. */
    private static DoubleStream boresMm(WaterSupplyDesign design, double flowM3PerS) {
        if (!design.isAsPublished()) {
            return Streams.boresMm(false);
        }
        double widestMm = Streams.boresMm(true).max().orElseThrow();
        return DoubleStream.concat(
                Streams.boresMm(true).filter(bore -> isInPublishedTable(flowM3PerS, bore)),
                Streams.boresMm(false).filter(bore -> bore >= widestMm));
    }

    private static double frictionM(WaterSupplyDesign design, double flowM3PerS, double boreMm) {
        return design.isAsPublished() && isInPublishedTable(flowM3PerS, boreMm)
                ? Streams.publishedFrictionM(flowM3PerS, design.getPipeLength(), boreMm)
                : Water.headLossM(flowM3PerS, design.getPipeLength(), boreMm / 1000, ROUGHNESS_M, 0);
    }

    private static boolean isInPublishedTable(double flowM3PerS, double boreMm) {
        return !Double.isNaN(Streams.publishedFrictionM(flowM3PerS, 1, boreMm));
    }

    boolean isInPublishedTable() {
        return isInPublishedTable(flowM3PerS, boreMm);
    }

    private double speedMPerS() {
        return flowM3PerS / (Math.PI / 4 * Math.pow(boreMm / 1000, 2));
    }

    double headM() {
        return liftM + frictionM;
    }

    /** At another flow. */
    double headM(WaterSupplyDesign design, double otherM3PerS) {
        return liftM
                + (otherM3PerS > 0
                        ? Water.headLossM(otherM3PerS, design.getPipeLength(), boreMm / 1000, ROUGHNESS_M, 0)
                        : 0);
    }

    /** Over a day whose flow follows the sun, friction averages two thirds of its peak. */
    double solarHeadM() {
        return liftM + 2 * frictionM / 3;
    }
}
