package org.headwater.offgrid.pumping;

import java.util.function.DoubleUnaryOperator;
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

    static Pipeline of(WaterSupplyDesign design, double peakM3PerDay) throws InputException {
        double liftM = design.getRestLevel() + design.getDrawDown() + design.getTankHeight();
        if (liftM <= 0 || peakM3PerDay <= 0) {
            throw Elements.fault(design, liftM <= 0 ? "the water needs no lifting" : "its needs have no water");
        }
        double flow = peakM3PerDay / 6 / 3600;
        DoubleUnaryOperator friction = bore -> design.isAsPublished()
                ? Streams.publishedFrictionM(flow, design.getPipeLength(), bore)
                : Water.headLossM(flow, design.getPipeLength(), bore / 1000, ROUGHNESS_M, 0);
        double boreMm = design.getPipeBore() != null
                ? design.getPipeBore()
                : Streams.boresMm(design.isAsPublished())
                        .filter(bore -> friction.applyAsDouble(bore) <= liftM / 10)
                        .findFirst()
                        .orElse(Double.NaN);
        if (Double.isNaN(boreMm) || Double.isNaN(friction.applyAsDouble(boreMm))) {
            throw Elements.fault(
                    design,
                    design.isAsPublished()
                            ? "the guide's friction table has no such bore and flow; turn asPublished off"
                            : "no pipe up to 2 m carries this flow; enter a bore");
        }
        return new Pipeline(liftM, flow, boreMm, friction.applyAsDouble(boreMm));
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
