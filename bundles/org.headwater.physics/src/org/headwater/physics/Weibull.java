package org.headwater.physics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;

/** The distribution of wind speeds. */
public record Weibull(double shape, double scaleMPerS) {
    public static Weibull ofMean(double meanMPerS, double shape) {
        return new Weibull(shape, meanMPerS / Gamma.gamma(1 + 1 / shape));
    }

    /** By greatest likelihood, to speeds above zero that each count for their weight. */
    public static Weibull fit(double[] speeds, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] logs = Arrays.stream(speeds).map(Math::log).toArray();
        double meanLog = IntStream.range(0, logs.length)
                        .mapToDouble(i -> weights[i] * logs[i])
                        .sum()
                / total;
        UnivariateFunction slope = shape -> {
            double powers = 0;
            double moments = 0;
            for (int i = 0; i < logs.length; i++) {
                double power = weights[i] * Math.exp(shape * (logs[i] - meanLog));
                powers += power;
                moments += power * logs[i];
            }
            return moments / powers - meanLog - 1 / shape;
        };
        // A record with hardly any spread has no finite shape.
        double shape = slope.value(50) <= 0
                ? 50
                : slope.value(0.2) >= 0 ? 0.2 : new BrentSolver(1e-9).solve(200, slope, 0.2, 50);
        return new Weibull(
                shape,
                Math.pow(
                        IntStream.range(0, logs.length)
                                        .mapToDouble(i -> weights[i] * Math.pow(speeds[i], shape))
                                        .sum()
                                / total,
                        1 / shape));
    }

    /** The share of the time above a speed. */
    public double exceedance(double speedMPerS) {
        return Math.exp(-Math.pow(speedMPerS / scaleMPerS, shape));
    }

    public double meanMPerS() {
        return scaleMPerS * Gamma.gamma(1 + 1 / shape);
    }

    /** The mean of the cubes over the cube of the mean. */
    public double energyPatternFactor() {
        return Gamma.gamma(1 + 3 / shape) / Math.pow(Gamma.gamma(1 + 1 / shape), 3);
    }

    /** The exact mean of a function that is straight between its points and zero outside them. */
    public double mean(double[] speeds, double[] values) {
        double mean = 0;
        for (int i = 1; i < speeds.length; i++) {
            double slope = (values[i] - values[i - 1]) / (speeds[i] - speeds[i - 1]);
            mean += (values[i - 1] - slope * speeds[i - 1]) * (exceedance(speeds[i - 1]) - exceedance(speeds[i]))
                    + slope * (momentBelow(speeds[i]) - momentBelow(speeds[i - 1]));
        }
        return mean;
    }

    private double momentBelow(double speedMPerS) {
        return meanMPerS() * Gamma.regularizedGammaP(1 + 1 / shape, Math.pow(speedMPerS / scaleMPerS, shape));
    }
}
