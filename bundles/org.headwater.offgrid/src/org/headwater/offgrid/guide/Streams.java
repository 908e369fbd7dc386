package org.headwater.offgrid.guide;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.model.Curve;
import org.headwater.physics.Water;

/** Gauging, pipes and small turbines. Flows are in m³/s and lengths in metres unless a name says otherwise. */
public final class Streams {
    private static final double[] BORES_MM = {
        20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1200, 1500, 2000
    };
    private static final Curve PUMP_BORE_FACTOR = Curve.valueOf("10 320; 20 280; 30 250; 40 210; 50 190");
    private static final Curve PUMP_SPEED_FACTOR = Curve.valueOf("10 0.6; 20 0.7; 30 0.8; 40 0.95; 50 1.05");
    /** Metres lost in 100 m, by m³ a day, for each bore in mm. */
    private static final NavigableMap<Double, Curve> PUBLISHED_FRICTION = new TreeMap<>(
            Map.of(
                    25.0,
                    Curve.valueOf("0 0; 10 0.5"),
                    37.0,
                    Curve.valueOf("0 0; 10 0.1; 20 0.43; 30 0.9; 40 1.6"),
                    50.0,
                    Curve.valueOf("0 0; 10 0.02; 20 0.07; 30 0.2; 40 0.3; 50 0.5; 60 0.7; 70 1; 80 1.3; 90 1.6; 100 2"),
                    75.0,
                    Curve.valueOf(
                            "0 0; 20 0.01; 30 0.02; 40 0.04; 50 0.06; 60 0.09; 70 0.12; 80 0.16; 90 0.2; 100 0.25; 110 0.3; 120 0.35; 150 0.6; 200 1"),
                    100.0,
                    Curve.valueOf(
                            "0 0; 30 0.01; 40 0.01; 50 0.02; 60 0.02; 70 0.03; 80 0.04; 90 0.05; 100 0.05; 110 0.06; 120 0.08; 150 0.12; 200 0.2; 300 0.45")));

    private Streams() {}

    public static DoubleStream boresMm(boolean asPublished) {
        return asPublished
                ? PUBLISHED_FRICTION.keySet().stream().mapToDouble(Double::doubleValue)
                : Arrays.stream(BORES_MM);
    }

    /** NaN for a bore or a flow that the guide's table does not have. */
    public static double publishedFrictionM(double flow, double lengthM, double boreMm) {
        Curve losses = PUBLISHED_FRICTION.get(boreMm);
        return losses == null || flow * 86_400 > losses.xs()[losses.size() - 1] + 1e-9
                ? Double.NaN
                : losses.at(flow * 86_400) * lengthM / 100;
    }

    public static double byFloat(double meanDepth, double width, double speedMPerS) {
        return 0.83 * meanDepth * width * speedMPerS;
    }

    public static double cipolletti(double crestLength, double head) {
        return 1.86 * crestLength * Math.pow(head, 1.5);
    }

    public static double notch(double head) {
        return 1.38 * Math.pow(head, 2.5);
    }

    /** @param concentration in mg/L by second, from the background */
    public static double bySalt(double massG, Curve concentration) {
        double[] seconds = concentration.xs();
        double[] values = concentration.ys();
        return massG
                / IntStream.range(1, seconds.length)
                        .mapToDouble(i -> ((values[i] + values[i - 1]) / 2 - values[0]) * (seconds[i] - seconds[i - 1]))
                        .sum();
    }

    public static double jetSpeedMPerS(double head) {
        return 0.98 * Math.sqrt(2 * Water.GRAVITY_M_PER_S2 * head);
    }

    public static double jetDiameter(double shaftKw, double head, int jets, double efficiency) {
        return Math.sqrt(shaftKw / (0.368 * jets * Math.pow(jetSpeedMPerS(head), 3) * efficiency));
    }

    public static double wheelSpecificSpeed(double ofOneJet, int jets) {
        return ofOneJet * Math.sqrt(jets);
    }

    public static double rpmAt(double specificSpeed, double shaftKw, double head) {
        return specificSpeed * Math.pow(head, 1.25) / Math.sqrt(shaftKw);
    }

    /** For the guide's runner of 158 mm radius. */
    public static double crossflowWidth(double flow, double head) {
        return 4.47 * flow / Math.sqrt(head);
    }

    public static double crossflowRpm(double head) {
        return 140 * Math.sqrt(head);
    }

    /** From a pump's best point at 1400 rpm. */
    public static double pumpSpecificSpeed(double flowM3PerH, double head) {
        return 1400 * Math.sqrt(flowM3PerH) / (60 * Math.pow(head, 0.75));
    }

    public static double pumpBoreFactor(double specificSpeed) {
        return PUMP_BORE_FACTOR.at(specificSpeed);
    }

    public static double pumpSpeedFactor(double specificSpeed) {
        return PUMP_SPEED_FACTOR.at(specificSpeed);
    }

    public static double reversedPumpBoreMm(double flow, double head, double boreFactor) {
        return Math.sqrt(boreFactor * flow * 3600 / Math.sqrt(head));
    }

    public static double reversedPumpRpm(double head, double speedFactor, double impellerMm) {
        return 85_000 * speedFactor * Math.sqrt(head) / impellerMm;
    }
}
