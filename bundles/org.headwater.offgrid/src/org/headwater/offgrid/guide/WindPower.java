package org.headwater.offgrid.guide;

import java.util.stream.IntStream;
import org.headwater.model.Curve;
import org.headwater.physics.Air;
import org.headwater.physics.Water;
import org.headwater.physics.Weibull;

/** Small turbines and windpumps. */
public final class WindPower {
    public static final double YEAR_HOURS = 8760;
    /** The guide's, which is that of air at 0 °C. */
    public static final double PUBLISHED_DENSITY = 1.293;

    private static final double[] BEAUFORT_LIMITS = {0.2, 1.5, 3.3, 5.4, 7.9, 10.7, 13.8, 17.1, 20.7, 24.4, 28.4, 32.6};
    private static final double[] TREE_MPH = {8, 10, 13, 15.5, 17.5};

    private WindPower() {}

    public static double beaufortMPerS(int force) {
        return (BEAUFORT_LIMITS[force - 1] + 0.1 + BEAUFORT_LIMITS[force]) / 2;
    }

    /** Classes past 5 have no speed of their own. */
    public static double treeMPerS(int deformation) {
        return 0.44704 * TREE_MPH[Math.min(deformation, TREE_MPH.length) - 1];
    }

    /** @param asPublished true for the guide's scale of 1.125 times the mean, whatever the shape */
    public static Weibull distribution(double meanMPerS, double shape, boolean asPublished) {
        return asPublished ? new Weibull(shape, 1.125 * meanMPerS) : Weibull.ofMean(meanMPerS, shape);
    }

    /** Output as a share of the rating. */
    public static Curve straightCurve(double cutIn, double rated, double furling) {
        return furling > rated
                ? Curve.of(new double[] {cutIn, rated, furling}, new double[] {0, 1, 1})
                : Curve.of(new double[] {cutIn, rated}, new double[] {0, 1});
    }

    /** Zero outside the curve. */
    public static double output(Curve curve, double speedMPerS) {
        return speedMPerS < curve.xs()[0] || speedMPerS > curve.xs()[curve.size() - 1] ? 0 : curve.at(speedMPerS);
    }

    /** @param asPublished true to credit each whole m/s with the power at its upper edge, from shares rounded to 0.001 */
    public static double yearlyKwhPerKw(Curve curve, Weibull wind, boolean asPublished) {
        return YEAR_HOURS
                * (asPublished
                        ? IntStream.rangeClosed(1, 60)
                                .mapToDouble(speed -> output(curve, speed)
                                        * (Math.rint(1000 * wind.exceedance(speed - 1))
                                                - Math.rint(1000 * wind.exceedance(speed)))
                                        / 1000)
                                .sum()
                        : wind.mean(curve.xs(), curve.ys()));
    }

    /** In the half m/s up to a speed. */
    public static double binHours(Weibull wind, double upperMPerS) {
        return YEAR_HOURS * (wind.exceedance(upperMPerS - 0.5) - wind.exceedance(upperMPerS));
    }

    public static double binKwhPerM2(Weibull wind, double upperMPerS, boolean asPublished) {
        return binHours(wind, upperMPerS)
                * (asPublished
                        ? 0.65 * Math.pow(upperMPerS, 3)
                        : Air.STANDARD_DENSITY_KG_PER_M3 / 2 * Math.pow(upperMPerS - 0.25, 3))
                / 1000;
    }

    /** @param volumeHead m³ a day times metres */
    public static double pumpRotorM2(
            double volumeHead, double meanMPerS, double patternFactor, double efficiency, double density) {
        return 1000
                * Water.GRAVITY_M_PER_S2
                * volumeHead
                / 86_400
                / (density / 2 * patternFactor * Math.pow(meanMPerS, 3) * efficiency);
    }

    /** The rule that six pumps in Kenya gave. */
    public static double kenyanRotorM2(double volumeHead, double meanMPerS) {
        return 1.14 * volumeHead / Math.pow(meanMPerS, 3);
    }

    public static double diameterM(double areaM2) {
        return Math.sqrt(4 * areaM2 / Math.PI);
    }
}
