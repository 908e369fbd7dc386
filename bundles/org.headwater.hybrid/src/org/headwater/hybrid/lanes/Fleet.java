package org.headwater.hybrid.lanes;

import static org.headwater.hybrid.plant.StepValues.least;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.dispatch.GeneratorChoice;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Plant;

/** The generators of one lane, with their totals. A set of them is a bit for each, in the order of {@link Plant#generators}. */
final class Fleet {
    private final List<Generator> generators;
    private final GeneratorChoice choice;
    private final int all;

    // By set.
    private final double[] minimumKw;
    private final double[] ratedKw;
    private final int[] stepsRunning;

    // By generator.
    private final int[] minimumSteps;
    private final int[] heldUntilStep;
    private final double[] raisedKw;

    private int running;

    Fleet(List<Generator> generators) {
        this.generators = generators;
        choice = new GeneratorChoice(generators);
        all = (1 << generators.size()) - 1;
        minimumKw = new double[all + 1];
        ratedKw = new double[all + 1];
        stepsRunning = new int[all + 1];
        for (int set = 1; set <= all; set++) {
            Generator first = generators.get(Integer.numberOfTrailingZeros(set));
            minimumKw[set] = first.minimumKw() + minimumKw[set & set - 1];
            ratedKw[set] = first.ratedKw() + ratedKw[set & set - 1];
        }
        minimumSteps = new int[generators.size()];
        Arrays.setAll(minimumSteps, i -> generators.get(i).minimumSteps());
        heldUntilStep = new int[minimumSteps.length];
        raisedKw = new double[minimumSteps.length];
    }

    List<Generator> generators() {
        return generators;
    }

    /**
     * Decides which run in this step, and returns whether any does.
     *
     * @param shortKw with none running, and the reserve called on
     * @param keepsCharging whether one that ran in the last step should run on for the battery
     */
    boolean commit(int step, double shortKw, boolean keepsCharging) {
        int held = 0;
        for (int rest = running; rest != 0; rest &= rest - 1) {
            held |= heldUntilStep[Integer.numberOfTrailingZeros(rest)] > step ? Integer.lowestOneBit(rest) : 0;
        }
        held = held == 0 && keepsCharging ? Integer.lowestOneBit(running) : held;
        int on = leftKw(shortKw, held) == 0 ? held : started(shortKw, held);
        for (int fresh = on & ~running; fresh != 0; fresh &= fresh - 1) {
            int generator = Integer.numberOfTrailingZeros(fresh);
            heldUntilStep[generator] = step + minimumSteps[generator];
        }
        running = on;
        stepsRunning[on]++;
        return on != 0;
    }

    private int started(double shortKw, int held) {
        int on = held;
        double leftKw = leftKw(shortKw, on);
        while (leftKw > 0 && on != all) {
            on |= next(leftKw, all & ~on);
            leftKw = leftKw(shortKw, on);
        }
        int fresh = on & ~held;
        for (int rest = Integer.bitCount(fresh) > 1 ? fresh : 0; rest != 0; rest &= ~Integer.highestOneBit(rest)) {
            int without = on & ~Integer.highestOneBit(rest);
            on = leftKw(shortKw, without) > leftKw + Plant.NEGLIGIBLE_KW ? on : without;
        }
        return on;
    }

    private int next(double leftKw, int stopped) {
        if (Integer.bitCount(stopped) == 1) {
            return stopped;
        }
        for (int i = 0; i < minimumSteps.length; i++) {
            choice.setNeeded(i, (stopped >> i & 1) * leftKw);
        }
        return 1 << choice.best();
    }

    private double leftKw(double shortKw, int on) {
        double leftKw = shortKw - ratedKw[on];
        return leftKw > Plant.NEGLIGIBLE_KW ? leftKw : 0;
    }

    /** Of those that are running. */
    double minimumKw() {
        return minimumKw[running];
    }

    double rangeKw() {
        return ratedKw[running] - minimumKw[running];
    }

    /** Shares out what they gave above their minimum loads in this step, cheapest first. */
    void addRaised(double totalKw) {
        double leftKw = totalKw;
        for (int rest = running; rest != 0; rest &= rest - 1) {
            int own = Integer.lowestOneBit(rest);
            double ownKw = least(leftKw, ratedKw[own] - minimumKw[own]);
            raisedKw[Integer.numberOfTrailingZeros(rest)] += ownKw;
            leftKw -= ownKw;
        }
    }

    int stepsRun(int generator) {
        int steps = 0;
        for (int set = 1; set <= all; set++) {
            steps += (set >> generator & 1) * stepsRunning[set];
        }
        return steps;
    }

    /** Summed over the steps. */
    double raisedKw(int generator) {
        return raisedKw[generator];
    }
}
