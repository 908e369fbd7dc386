package org.headwater.hybrid.recursion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.hybrid.plant.Store;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the option of every step. Each sequence of options so far has a convex cost by level, and only the sequences
 * that are cheapest at some level go on. While they are few, none that could still win is dropped and the answer is exact.
 */
final class OptionSearch {
    /** So many bits count the steps that each generator has run. */
    static final int BITS_PER_GENERATOR = 12;

    private final Stages stages;
    private final Options options;
    private final List<Generator> generators;
    private final Survivors survivors;

    /** The options that led somewhere, last first. */
    record Trail(int option, @Nullable Trail before) {}

    /** @param stepsRun by generator, packed; counted only up to the minimum run time, beyond which nothing changes */
    record Candidate(
            CostCurve curve, long stepsRun, @Nullable Trail trail) {}

    /** @param leastCost with wear at the given price on every kWh; empty unless it is proven */
    record Choice(int[] options, OptionalDouble leastCost) {}

    OptionSearch(Stages stages) {
        this.stages = stages;
        options = stages.options();
        generators = stages.problem().committedGenerators();
        double stepHours = stages.problem().plant().stepHours();
        // For at most this much, any sequence could go on as any other does, by running generators to no purpose.
        double costOfObligations = generators.stream()
                .mapToDouble(generator -> (generator.minimumSteps() - 1)
                        * stepHours
                        * (generator.costPerHour() + generator.costPerKwh() * generator.minimumKw()))
                .map(StepValues::positive)
                .sum();
        survivors = new Survivors(stages, costOfObligations);
    }

    Choice search(double startKwh, double wearPerKwh, Runnable checkpoint) {
        CostCurve start = new CostCurve(0);
        start.reset(startKwh, 0);

        List<Candidate> candidates = List.of(new Candidate(start, initialStepsRun(), null));
        for (int step = 0; step < stages.steps(); step++) {
            if (step % 64 == 0) {
                checkpoint.run();
            }
            candidates = survivors.of(extended(candidates, step, wearPerKwh));
        }
        Candidate best = Collections.min(
                candidates,
                Comparator.<Candidate>comparingDouble(candidate ->
                                stages.end(candidate.curve(), startKwh).cost())
                        .thenComparingDouble(candidate -> -candidate.curve().highKwh));
        int[] chosen = new int[stages.steps()];
        int step = chosen.length;
        for (Trail trail = best.trail(); trail != null; trail = trail.before()) {
            chosen[--step] = trail.option();
        }
        double cost = stages.end(best.curve(), startKwh).cost() + survivors.costTakenOut();
        return new Choice(
                chosen,
                survivors.areExact() && Double.isFinite(cost) ? OptionalDouble.of(cost) : OptionalDouble.empty());
    }

    private List<Candidate> extended(List<Candidate> candidates, int step, double wearPerKwh) {
        Store.Levels range = stages.store().levels();
        List<Candidate> next = new ArrayList<>();
        CostCurve stage = new CostCurve(8);
        for (int option = options.firstOption[step]; option < options.firstOption[step + 1]; option++) {
            stages.fill(option, wearPerKwh, stage);
            double[] placesKwh = new double[stage.size];
            double floorKwh = stages.floorKwh(option);
            for (Candidate candidate : candidates) {
                long stepsRun = after(candidate.stepsRun(), options.running[option]);
                boolean holdsReserve = options.reserveKw[option] == 0 || candidate.curve().highKwh >= floorKwh;
                if (stepsRun >= 0 && holdsReserve) {
                    CostCurve curve = candidate.curve().copy(stage.size);
                    curve.cutBelow(floorKwh);
                    curve.addStep(stage, range.minimumKwh(), range.ceilingKwh(step), placesKwh, 0);
                    next.add(new Candidate(curve, stepsRun, new Trail(option, candidate.trail())));
                }
            }
        }
        return next;
    }

    /** Whether a sequence keeps every generator on for its minimum run time. */
    boolean keepsRunTimes(int[] chosen) {
        long stepsRun = initialStepsRun();
        for (int step = 0; step < chosen.length && stepsRun >= 0; step++) {
            stepsRun = after(stepsRun, options.running[chosen[step]]);
        }
        return stepsRun >= 0;
    }

    private long initialStepsRun() {
        long stepsRun = 0;
        for (int i = 0; i < generators.size(); i++) {
            stepsRun |= (long) counted(i, generators.get(i).initialSteps()) << BITS_PER_GENERATOR * i;
        }
        return stepsRun;
    }

    /** Negative if a generator would stop too soon. */
    private long after(long stepsRun, int running) {
        long next = 0;
        for (int i = 0; i < generators.size(); i++) {
            int steps = (int) (stepsRun >> BITS_PER_GENERATOR * i) & (1 << BITS_PER_GENERATOR) - 1;
            if ((running >> i & 1) != 0) {
                next |= (long) counted(i, steps + 1) << BITS_PER_GENERATOR * i;
            } else if (steps > 0 && steps < generators.get(i).minimumSteps()) {
                return -1;
            }
        }
        return next;
    }

    private int counted(int generator, int steps) {
        int minimumSteps = generators.get(generator).minimumSteps();
        return minimumSteps <= 1 ? 0 : Math.min(steps, minimumSteps);
    }
}
