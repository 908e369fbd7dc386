package org.headwater.wave.assessment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;

/** How modelled values agree with observed ones. The bias is negative where the model is too low. */
public record Agreement(int pairs, double bias, double rmse, double scatterIndex, double correlation, double index) {
    public static Agreement of(double[] observed, double[] modelled) {
        double mean = StatUtils.mean(observed);
        double squares = Math.pow(MathArrays.distance(observed, modelled), 2);
        double rmse = Math.sqrt(squares / observed.length);
        double potential = IntStream.range(0, observed.length)
                .mapToDouble(i -> Math.pow(Math.abs(modelled[i] - mean) + Math.abs(observed[i] - mean), 2))
                .sum();
        return new Agreement(
                observed.length,
                StatUtils.meanDifference(modelled, observed),
                rmse,
                rmse / mean,
                new PearsonsCorrelation().correlation(observed, modelled),
                1 - squares / potential);
    }

    /** Both are unwrapped about the observed mean direction, so that 359° and 1° differ by 2°. No scatter index has a meaning. */
    public static Agreement ofDirections(double[] observedDeg, double[] modelledDeg) {
        double mean = Math.toDegrees(Math.atan2(
                Arrays.stream(observedDeg)
                        .map(angle -> Math.sin(Math.toRadians(angle)))
                        .sum(),
                Arrays.stream(observedDeg)
                        .map(angle -> Math.cos(Math.toRadians(angle)))
                        .sum()));
        double[] observed = Arrays.stream(observedDeg)
                .map(angle -> Math.IEEEremainder(angle - mean, 360))
                .toArray();
        Agreement linear = of(
                observed,
                IntStream.range(0, observed.length)
                        .mapToDouble(i -> observed[i] + Math.IEEEremainder(modelledDeg[i] - observedDeg[i], 360))
                        .toArray());
        return new Agreement(linear.pairs, linear.bias, linear.rmse, Double.NaN, linear.correlation, linear.index);
    }
}
