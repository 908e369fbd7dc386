package org.headwater.hybrid.dispatch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.headwater.hybrid.Role;

/** The generators of a plant: which of them run, and how hard. */
final class Generators {
    static final double NEGLIGIBLE_HOURS = 1e-9;

    /** Cheapest further kWh first. */
    private final List<Part<Role.Generator>> generators;

    private final double stepHours;
    private final boolean[] on;
    private final boolean[] held;
    private final int[] stepsRun;
    private final double[] powerKw;

    /** While one is being chosen: what each stopped generator would have to give. */
    private final double[] neededKw;

    Generators(Plant plant, double stepHours) {
        generators = plant.parts(Role.Generator.class).stream()
                .filter(part -> part.role().ratedKw() > 0)
                .sorted(Comparator.comparingDouble(
                        part -> part.role().litresPerKwh() * part.role().pricePerLitre()))
                .toList();
        this.stepHours = stepHours;
        on = new boolean[generators.size()];
        held = new boolean[generators.size()];
        stepsRun = new int[generators.size()];
        powerKw = new double[generators.size()];
        neededKw = new double[generators.size()];
    }

    int count() {
        return on.length;
    }

    /**
     * Stops all but those that must run on: within their minimum run time, or the one that is still charging storage.
     */
    void prepare(Network network, double[] toSetPointKw) {
        boolean charging = false;
        for (int i = 0; i < on.length; i++) {
            held[i] = stepsRun[i] > 0 && stepsRun[i] * stepHours < role(i).minimumRunHours() - NEGLIGIBLE_HOURS;
            charging |= held[i] && network.usefulKw(bus(i), toSetPointKw) > 0;
        }
        for (int i = 0; i < on.length && !charging; i++) {
            charging = stepsRun[i] > 0 && network.usefulKw(bus(i), toSetPointKw) > 0;
            held[i] |= charging;
        }
        System.arraycopy(held, 0, on, 0, on.length);
    }

    /**
     * Starts the cheapest generator that can meet the shortfall alone. Where none can, or several smaller ones would cost
     * less, it starts the one of those that is cheapest per kWh.
     *
     * @return false if none that is stopped can help
     */
    boolean startBest(Network network, double[] shortKw) {
        for (int i = 0; i < on.length; i++) {
            neededKw[i] = on[i] ? 0 : network.usefulKw(bus(i), shortKw);
        }
        int best = cheapest(1, true);
        int small = cheapest(1, false);
        if (small >= 0 && (best < 0 || hourlyCost(role(best), neededKw[best]) > costStartingWith(small))) {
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
            double usefulKw = Math.min(share * neededKw[i], role(i).ratedKw());
            boolean suffices = role(i).ratedKw() >= share * neededKw[i];
            if (usefulKw > 0 && suffices == sufficing) {
                double costPerKwh = hourlyCost(role(i), usefulKw) / usefulKw;
                if (costPerKwh < bestCostPerKwh) {
                    best = i;
                    bestCostPerKwh = costPerKwh;
                }
            }
        }
        return best;
    }

    /** An hour of small generators at full load, and one more for the rest. It uses up {@code neededKw}. */
    private double costStartingWith(int first) {
        double least = Double.POSITIVE_INFINITY;
        double spent = 0;
        double share = 1;
        for (int small = first; small >= 0; small = cheapest(share, false)) {
            spent += hourlyCost(role(small), role(small).ratedKw());
            share -= role(small).ratedKw() / neededKw[small];
            neededKw[small] = 0;
            int last = cheapest(share, true);
            least = last < 0 ? least : Math.min(least, spent + hourlyCost(role(last), share * neededKw[last]));
        }
        return least;
    }

    boolean mayStop(int i) {
        return on[i] && !held[i];
    }

    void setRunning(int i, boolean running) {
        on[i] = running;
    }

    /** Puts every running generator at its minimum load, and adds that to its bus. */
    void idle(double[] spareKw) {
        Arrays.fill(powerKw, 0);
        for (int i = 0; i < on.length; i++) {
            if (on[i]) {
                powerKw[i] = role(i).minimumKw();
                spareKw[bus(i)] += powerKw[i];
            }
        }
    }

    /** Raises the running generators towards their ratings, to meet what is wanted. */
    void raise(Network network, double[] wantedKw) {
        for (int i = 0; i < on.length; i++) {
            if (on[i]) {
                powerKw[i] += network.serve(bus(i), Math.max(0, role(i).ratedKw() - powerKw[i]), wantedKw);
            }
        }
    }

    void advance(Trajectory trajectory, int step) {
        for (int i = 0; i < on.length; i++) {
            stepsRun[i] = on[i] ? stepsRun[i] + 1 : 0;
            trajectory.powerKw(generators.get(i))[step] = powerKw[i];
            trajectory.running(generators.get(i))[step] = on[i];
        }
    }

    private static double hourlyCost(Role.Generator generator, double usefulKw) {
        double outputKw = Math.max(usefulKw, generator.minimumKw());
        double litres = generator.idleLitresPerHour() + generator.litresPerKwh() * outputKw;
        return litres * generator.pricePerLitre() + generator.costPerRunningHour();
    }

    private Role.Generator role(int i) {
        return generators.get(i).role();
    }

    private int bus(int i) {
        return generators.get(i).bus();
    }
}
