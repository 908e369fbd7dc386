package org.headwater.offgrid.guide;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.headwater.model.Curve;

/** Cables, batteries and drives. */
public final class Electrics {
    /** The guide's allowance for a battery of 85 % efficiency. */
    public static final double SIMPLE_LOSS_FACTOR = 1.175;

    private static final Curve COLD_CAPACITY = Curve.valueOf("-20 0.46; 0 0.7; 25 1");

    /** A pair of copper wires. */
    public record Cable(double areaMm2, double ohmsPer100M, double ratedA) {
        public double dropV(double currentA, double lengthM) {
            return currentA * ohmsPer100M * lengthM / 100;
        }

        public double lossW(double currentA, double lengthM) {
            return currentA * dropV(currentA, lengthM);
        }
    }

    private Electrics() {}

    /** The guide's four sizes, and larger ones that carry on its resistance and, cautiously, its ratings. */
    public static List<Cable> cables() {
        return Stream.concat(
                        Stream.of(new Cable(1, 4.2, 10), new Cable(2.5, 1.5, 20), new Cable(4, 0.92, 25)),
                        DoubleStream.of(6, 10, 16, 25, 35, 50, 70, 95, 120)
                                .mapToObj(area ->
                                        new Cable(area, 3.72 / area, Math.floor(25 * Math.pow(area / 4, 0.6)))))
                .toList();
    }

    public static double currentA(double powerKw, double volts, double powerFactor) {
        return 1000 * powerKw / (volts * powerFactor);
    }

    public static double ampHours(double energyKwh, double volts) {
        return 1000 * energyKwh / volts;
    }

    /** The most that a lead-acid bank should give for long. */
    public static double steadyLimitA(double ampHours) {
        return ampHours / 10;
    }

    public static double bankKwh(double days, double dailyKwh, double depthOfDischarge, double efficiency) {
        return days * dailyKwh / (depthOfDischarge * efficiency);
    }

    /** What is left of a lead-acid bank's capacity, discharged over 10 hours or more. */
    public static double coldCapacity(double temperatureC) {
        return COLD_CAPACITY.at(temperatureC);
    }

    public static double synchronousRpm(double frequencyHz, int poles) {
        return 120 * frequencyHz / poles;
    }

    public static double torqueNm(double powerKw, double rpm) {
        return 1000 * powerKw / (2 * Math.PI * rpm / 60);
    }

    /** The diameter that turns a pulley at the speed wanted. */
    public static double drivingPulley(double drivenDiameter, double drivenRpm, double drivingRpm) {
        return drivenDiameter * drivenRpm / drivingRpm;
    }
}
