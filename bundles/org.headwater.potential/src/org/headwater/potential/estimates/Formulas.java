package org.headwater.potential.estimates;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.headwater.physics.Waves;
import org.headwater.physics.Weibull;
import org.headwater.potential.model.potential.Region;

/** The method's physics, with a region's constants. */
public record Formulas(double gravity, double waterDensity, double airDensity) {
    private static final double YEAR_SECONDS = 365 * 86_400;
    private static final double[] CLASSES_AT_10_M = {100, 150, 200, 250, 300, 400};
    private static final double[] CLASSES_AT_50_M = {200, 300, 400, 500, 600, 800};

    public static Formulas of(Region region) {
        return new Formulas(region.getGravity(), region.getWaterDensity(), region.getAirDensity());
    }

    public static double perPerson(double powerW, double population) {
        return powerW * 0.024 / population;
    }

    public static double gwhAYear(double powerW) {
        return powerW * 8760 / 1e9;
    }

    public double hydroWPerM2(double rainMmAYear, double altitudeM) {
        return waterDensity * gravity * Math.max(0, altitudeM) * rainMmAYear / 1000 / YEAR_SECONDS;
    }

    public double steadyWindWPerM2(double speedMPerS) {
        return airDensity / 2 * Math.pow(speedMPerS, 3);
    }

    /** What the 1 m/s about a whole speed adds. */
    public double windBinWPerM2(Weibull wind, int speedMPerS) {
        return speedMPerS == 0
                ? 0
                : steadyWindWPerM2(speedMPerS)
                        * wind.shape()
                        / wind.scaleMPerS()
                        * Math.pow(speedMPerS / wind.scaleMPerS(), wind.shape() - 1)
                        * wind.exceedance(speedMPerS);
    }

    public double windWPerM2(Weibull wind, boolean upTo25) {
        return upTo25
                ? IntStream.rangeClosed(0, 25)
                        .mapToDouble(speed -> windBinWPerM2(wind, speed))
                        .sum()
                : steadyWindWPerM2(wind.meanMPerS()) * wind.energyPatternFactor();
    }

    public static int windClass(double wPerM2, boolean at50M) {
        return 1
                + (int) Arrays.stream(at50M ? CLASSES_AT_50_M : CLASSES_AT_10_M)
                        .filter(limit -> wPerM2 >= limit)
                        .count();
    }

    public static double tipSpeedRatio(double windMPerS, double rpm, double radiusM) {
        return 2 * Math.PI * rpm / 60 * radiusM / windMPerS;
    }

    public static double bestTipSpeedRatio(int blades) {
        return 4 * Math.PI / blades;
    }

    /** On level ground under a clear sky at an equinox. */
    public static double clearSkyWPerM2(double latitudeDeg, double hour) {
        return 1000 * Math.cos(Math.toRadians(latitudeDeg)) * Math.max(0, Math.sin(Math.PI * (hour - 6) / 12));
    }

    public double waveSpeedMPerS(double periodS) {
        return gravity * periodS / (2 * Math.PI);
    }

    /** A real sea of a significant height has half the power of regular waves that high. */
    public double waveKwPerM(double heightM, double periodS, boolean regular) {
        return (regular ? 2 : 1)
                * new Waves(waterDensity, gravity).powerKwPerM(heightM, periodS, Double.POSITIVE_INFINITY);
    }
}
