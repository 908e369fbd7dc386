package org.headwater.hybrid.dispatch;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * {@link Lane#step} for designs under load following with no grid, reserve or minimum run time. Each loop is short and
 * has no branch, so that the JIT turns it into vector instructions; joining two of them stops that.
 */
final class PlainLanes {
    /** Turns any shortfall that is not negligible into 1 or more. */
    private static final double STEEP = 1e30;

    private final Lane[] lanes;
    private final double[] dischargeLimitKw;
    private final double[] chargeLimitKw;
    private final double[] roundTrip;
    private final double[] fullKw;
    private final double[] ratedKw;
    private final double[] minimumKw;
    private final boolean anyMinimum;

    private final double[] storedKw;
    /** What neither renewables nor the store could give in the step in hand. */
    private final double[] shortKw;

    private final double[] running;
    private final double[] dischargedKw;
    private final double[] generatedKw;
    private final double[] runningSteps;
    private final double[] unservedKw;

    PlainLanes(Lane[] lanes) {
        this.lanes = lanes;
        dischargeLimitKw = each(lane -> lane.dischargeLimitKw);
        chargeLimitKw = each(lane -> lane.chargeLimitKw);
        roundTrip = each(lane -> lane.roundTrip);
        fullKw = each(lane -> lane.fullKw);
        ratedKw = each(lane -> lane.ratedKw);
        minimumKw = each(lane -> lane.minimumKw);
        anyMinimum = Arrays.stream(minimumKw).anyMatch(powerKw -> powerKw > 0);
        storedKw = each(lane -> lane.initialKw);
        shortKw = new double[lanes.length];
        running = new double[lanes.length];
        dischargedKw = new double[lanes.length];
        generatedKw = new double[lanes.length];
        runningSteps = new double[lanes.length];
        unservedKw = new double[lanes.length];
    }

    private double[] each(ToDoubleFunction<Lane> value) {
        return Arrays.stream(lanes).mapToDouble(value).toArray();
    }

    void run(double[] neededKw, double[] standbyKw) {
        for (int step = 0; step < neededKw.length; step++) {
            if (neededKw[step] <= 0) {
                charge(-neededKw[step]);
            } else {
                discharge(neededKw[step]);
                start();
                generate(standbyKw[step]);
                if (anyMinimum) {
                    holdMinimum();
                    giveBack(neededKw[step]);
                    takeRest();
                }
            }
        }
        for (int i = 0; i < lanes.length; i++) {
            lanes[i].finish(
                    storedKw[i],
                    Math.max(0, dischargedKw[i]),
                    generatedKw[i],
                    ratedKw[i] > 0 ? runningSteps[i] : 0,
                    unservedKw[i]);
        }
    }

    private void charge(double spareKw) {
        for (int i = 0; i < storedKw.length; i++) {
            storedKw[i] = Math.min(fullKw[i], storedKw[i] + Math.min(spareKw, chargeLimitKw[i]) * roundTrip[i]);
        }
    }

    private void discharge(double neededKw) {
        for (int i = 0; i < storedKw.length; i++) {
            double powerKw = Math.min(Math.min(storedKw[i], dischargeLimitKw[i]), neededKw);
            storedKw[i] -= powerKw;
            dischargedKw[i] += powerKw;
            shortKw[i] = neededKw - powerKw;
        }
    }

    private void start() {
        for (int i = 0; i < storedKw.length; i++) {
            double on = Math.min(1, STEEP * positive(shortKw[i] - Network.NEGLIGIBLE_KW));
            running[i] = on;
            runningSteps[i] += on;
        }
    }

    private void generate(double standbyKw) {
        for (int i = 0; i < storedKw.length; i++) {
            double beyondKw = shortKw[i] - ratedKw[i];
            generatedKw[i] += running[i] * (shortKw[i] - positive(beyondKw));
            unservedKw[i] += positive(beyondKw - standbyKw);
        }
    }

    /** Leaves in {@code running} what a generator must make beyond the shortfall. */
    private void holdMinimum() {
        for (int i = 0; i < storedKw.length; i++) {
            double extraKw = running[i] * positive(minimumKw[i] - shortKw[i]);
            running[i] = extraKw;
            generatedKw[i] += extraKw;
        }
    }

    /** That power first undoes the discharge. */
    private void giveBack(double neededKw) {
        for (int i = 0; i < storedKw.length; i++) {
            double undoneKw = Math.min(running[i], neededKw - shortKw[i]);
            storedKw[i] += undoneKw;
            dischargedKw[i] -= undoneKw;
            running[i] -= undoneKw;
        }
    }

    private void takeRest() {
        for (int i = 0; i < storedKw.length; i++) {
            storedKw[i] = Math.min(fullKw[i], storedKw[i] + Math.min(running[i], chargeLimitKw[i]) * roundTrip[i]);
        }
    }

    /** Exact, and fewer instructions than {@link Math#max}. */
    private static double positive(double value) {
        return 0.5 * (value + Math.abs(value));
    }
}
