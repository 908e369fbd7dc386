package org.headwater.hybrid.water;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.headwater.study.Timeline;

/** One scheme through one run. Powers and limits are by part; the sign of a power does not matter. */
public final class Operation {
    private final Scheme scheme;
    private final double stepS;
    private final Pool upper;
    private final Pool lower;
    private final double[] turbinedM3PerS;
    private final double[] pumpedM3PerS;
    private final DoubleUnaryOperator fallM = flow -> headM(-flow);
    private final DoubleUnaryOperator liftM = this::headM;

    public Operation(Scheme scheme, Timeline timeline) {
        this(scheme, timeline.stepSeconds(), timeline.steps(), scheme.upper.initialM3, scheme.lower.initialM3);
    }

    Operation(Scheme scheme, double stepS, int steps, double upperM3, double lowerM3) {
        this.scheme = scheme;
        this.stepS = stepS;
        upper = new Pool(scheme.upper, upperM3, steps);
        lower = new Pool(scheme.lower, lowerM3, steps);
        turbinedM3PerS = new double[steps];
        pumpedM3PerS = new double[steps];
    }

    /** Lets the step's rain and rivers in, and sets the limits of the machines. */
    public void prepare(int step, double[] limitsKw) {
        upper.prepare(step, stepS);
        lower.prepare(step, stepS);
        scheme.turbines.limit(upper.drawableM3() / stepS, fallM, limitsKw);
        scheme.pumps.limit(Math.min(upper.roomM3(), lower.drawableM3()) / stepS, liftM, limitsKw);
    }

    public void advance(double[] powersKw, int step) {
        // The limits already keep to the water that there is; the minimum only removes rounding.
        turbinedM3PerS[step] = Math.min(upper.drawableM3() / stepS, scheme.turbines.flowM3PerS(powersKw, fallM));
        lift(-turbinedM3PerS[step]);
        pumpedM3PerS[step] =
                Math.min(lower.drawableM3() / stepS + turbinedM3PerS[step], scheme.pumps.flowM3PerS(powersKw, liftM));
        lift(pumpedM3PerS[step]);
        upper.settle(step);
        lower.settle(step);
    }

    public Scheme scheme() {
        return scheme;
    }

    /** The scheme, starting with the water where it is now. */
    public Scheme fromNow() {
        return scheme.startingAt(upper.volumeM3(), lower.volumeM3());
    }

    double stepHours() {
        return stepS / 3600;
    }

    public Pool upper() {
        return upper;
    }

    public Pool lower() {
        return lower;
    }

    public double[] turbinedM3PerS() {
        return turbinedM3PerS;
    }

    public double[] pumpedM3PerS() {
        return pumpedM3PerS;
    }

    public double[] storedKwh() {
        return Arrays.stream(upper.volumesM3()).map(scheme::storedKwh).toArray();
    }

    private void lift(double flowM3PerS) {
        upper.add(flowM3PerS * stepS);
        lower.add(-flowM3PerS * stepS);
    }

    private double headM(double liftedM3PerS) {
        return upper.meanLevelM(liftedM3PerS * stepS) - lower.meanLevelM(-liftedM3PerS * stepS);
    }
}
