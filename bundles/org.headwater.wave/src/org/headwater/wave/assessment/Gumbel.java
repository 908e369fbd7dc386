package org.headwater.wave.assessment;

import org.apache.commons.math3.stat.StatUtils;

/** The distribution of yearly maxima, fitted by moments. */
public record Gumbel(double mode, double scale) {
    public static Gumbel of(double... maxima) {
        double scale = Math.sqrt(6 * StatUtils.variance(maxima)) / Math.PI;
        return new Gumbel(StatUtils.mean(maxima) - 0.5772156649 * scale, scale);
    }

    public double returnLevel(double years) {
        return mode - scale * Math.log(-Math.log(1 - 1 / years));
    }
}
