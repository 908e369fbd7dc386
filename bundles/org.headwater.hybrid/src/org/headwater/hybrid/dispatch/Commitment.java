package org.headwater.hybrid.dispatch;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.most;

import java.util.List;
import java.util.function.IntPredicate;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Rates;

/** Which generators run, step by step. They are numbered in the order given, which is that of {@link Plant#generators}. */
public final class Commitment {
    /** The load as it would be served, with the operating reserve called on. */
    public interface Trial {
        /** Serves it afresh with the generators that are now on, and returns what is short. */
        double shortKw();

        /** How much of that shortfall a generator could reach. */
        double usefulKw(int generator);
    }

    private final double[] ratedKw;
    private final double[] minimumKw;
    private final double[] idleCostPerHour;
    private final double[] costPerKwh;
    private final int[] minimumSteps;
    private final int[] stepsRun;
    private final boolean[] on;
    private final boolean[] held;

    /** While one is being chosen: what each stopped generator would have to give. */
    private final double[] neededKw;

    public Commitment(List<Generator> generators) {
        int count = generators.size();
        ratedKw = new double[count];
        minimumKw = new double[count];
        idleCostPerHour = new double[count];
        costPerKwh = new double[count];
        minimumSteps = new int[count];
        stepsRun = new int[count];
        on = new boolean[count];
        held = new boolean[count];
        neededKw = new double[count];
        for (int i = 0; i < count; i++) {
            Generator generator = generators.get(i);
            Rates.Fuel fuel = generator.rates().fuel();
            ratedKw[i] = generator.ratedKw();
            minimumKw[i] = generator.minimumKw();
            idleCostPerHour[i] = fuel.idleLitresPerHour() * fuel.pricePerLitre()
                    + generator.rates().costPerRunningHour();
            costPerKwh[i] = generator.costPerKwh();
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

    /**
     * Starts the cheapest generator that can meet the shortfall alone. Where none can, or several smaller ones would cost
     * less, it starts the one of those that is cheapest per kWh.
     *
     * @return false if none that is stopped can help
     */
    private boolean startBest(Trial trial) {
        for (int i = 0; i < on.length; i++) {
            neededKw[i] = on[i] ? 0 : trial.usefulKw(i);
        }
        int best = cheapest(1, true);
        int small = cheapest(1, false);
        if (small >= 0 && (best < 0 || hourlyCost(best, neededKw[best]) > costStartingWith(small))) {
            best = small;
        }
        if (best >= 0) {
            on[best] = true;
        }
        return best >= 0;
    }

    /** Per useful kWh, among those that can, or cannot, meet this share of the shortfall alone; -1 if there is none. */
    private int cheapest(double share, boolean sufficing) {
        int best = -1;
        double bestCostPerKwh = Double.POSITIVE_INFINITY;
        for (int i = 0; i < on.length; i++) {
            double usefulKw = least(share * neededKw[i], ratedKw[i]);
            boolean suffices = ratedKw[i] >= share * neededKw[i];
            if (usefulKw > 0 && suffices == sufficing) {
                double usefulCostPerKwh = hourlyCost(i, usefulKw) / usefulKw;
                if (usefulCostPerKwh < bestCostPerKwh) {
                    best = i;
                    bestCostPerKwh = usefulCostPerKwh;
                }
            }
        }
        return best;
    }

    /** An hour of small generators at full load, and one more for the rest. It uses up {@code neededKw}. */
    private double costStartingWith(int first) {
        double leastCost = Double.POSITIVE_INFINITY;
        double spent = 0;
        double share = 1;
        for (int small = first; small >= 0; small = cheapest(share, false)) {
            spent += hourlyCost(small, ratedKw[small]);
            share -= ratedKw[small] / neededKw[small];
            neededKw[small] = 0;
            int last = cheapest(share, true);
            leastCost = last < 0 ? leastCost : least(leastCost, spent + hourlyCost(last, share * neededKw[last]));
        }
        return leastCost;
    }

    private double hourlyCost(int generator, double usefulKw) {
        return idleCostPerHour[generator] + costPerKwh[generator] * most(usefulKw, minimumKw[generator]);
    }

    /** By generator. The array is this object's own, so it follows every change. */
    public boolean[] on() {
        return on;
    }

    /** Without a break, up to the end of the last step. */
    public int stepsRun(int generator) {
        return stepsRun[generator];
    }

    public void endStep() {
        for (int i = 0; i < on.length; i++) {
            stepsRun[i] = on[i] ? stepsRun[i] + 1 : 0;
        }
    }
}
