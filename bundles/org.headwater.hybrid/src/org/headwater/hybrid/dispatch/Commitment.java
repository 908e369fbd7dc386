package org.headwater.hybrid.dispatch;

import static org.headwater.hybrid.plant.StepValues.most;

import java.util.List;
import java.util.function.IntPredicate;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Plant;

/** Which generators run, step by step. They are numbered in the order given, which is that of {@link Plant#generators}. */
public final class Commitment {
    /** The load as it would be served, with the operating reserve called on. */
    public interface Trial {
        /** Serves it afresh with the generators that are now on, and returns what is short. */
        double shortKw();

        /** How much of that shortfall a generator could reach. */
        double usefulKw(int generator);
    }

    private final GeneratorChoice choice;
    private final int[] minimumSteps;
    private final int[] stepsRun;
    private final boolean[] on;
    private final boolean[] held;

    public Commitment(List<Generator> generators) {
        int count = generators.size();
        choice = new GeneratorChoice(generators);
        minimumSteps = new int[count];
        stepsRun = new int[count];
        on = new boolean[count];
        held = new boolean[count];
        for (int i = 0; i < count; i++) {
            Generator generator = generators.get(i);
            minimumSteps[i] = generator.minimumSteps();
            stepsRun[i] = generator.initialSteps();
        }
    }

    /** Begins a step by stopping all but those that are within their minimum run time. */
    public void begin() {
        for (int i = 0; i < on.length; i++) {
            held[i] = stepsRun[i] > 0 && stepsRun[i] < minimumSteps[i];
            on[i] = held[i];
        }
    }

    /** Lets one generator that ran in the last step run on to charge storage, unless one that is held can do so. */
    public void holdCharger(IntPredicate reachesStorage) {
        for (int i = 0; i < on.length; i++) {
            if (held[i] && reachesStorage.test(i)) {
                return;
            }
        }
        for (int i = 0; i < on.length; i++) {
            if (stepsRun[i] > 0 && reachesStorage.test(i)) {
                hold(i);
                return;
            }
        }
    }

    /** Keeps a generator on for this step, whether or not the load needs it. */
    public void hold(int generator) {
        held[generator] = true;
        on[generator] = true;
    }

    /**
     * Starts generators until the load could be served with the reserve called on. Trying that case, and not just
     * adding up ratings, means that reserve behind a full converter does not count.
     *
     * @param allowedKw a shortfall that starts nothing
     * @return what is still short; the trial was last run with the generators that are now on
     */
    public double startAsNeeded(Trial trial, double allowedKw) {
        double shortKw = trial.shortKw();
        int started = 0;
        while (shortKw > allowedKw && startBest(trial)) {
            shortKw = trial.shortKw();
            started++;
        }
        if (started < 2) {
            return shortKw;
        }
        // A large generator started late can make an earlier one needless.
        for (int i = on.length - 1; i >= 0; i--) {
            if (on[i] && !held[i]) {
                on[i] = false;
                on[i] = trial.shortKw() > most(shortKw, allowedKw) + Plant.NEGLIGIBLE_KW;
            }
        }
        return trial.shortKw();
    }

    /** False if none that is stopped can help. */
    private boolean startBest(Trial trial) {
        for (int i = 0; i < on.length; i++) {
            choice.setNeeded(i, on[i] ? 0 : trial.usefulKw(i));
        }
        int best = choice.best();
        if (best >= 0) {
            on[best] = true;
        }
        return best >= 0;
    }

    /** By generator. The array is this object's own, so it follows every change. */
    public boolean[] on() {
        return on;
    }

    public void endStep() {
        for (int i = 0; i < on.length; i++) {
            stepsRun[i] = on[i] ? stepsRun[i] + 1 : 0;
        }
    }
}
