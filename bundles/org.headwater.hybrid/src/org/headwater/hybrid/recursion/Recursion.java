package org.headwater.hybrid.recursion;

import static org.headwater.hybrid.plant.StepValues.clamp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.hybrid.dispatch.MarginalPrices;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plan.Plan;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.jspecify.annotations.Nullable;

/**
 * Plans a plant with at most one store, no buffer, converters that form no loop, and a few generators to commit. Not
 * thread-safe: it keeps what the next design may share with the last.
 */
public final class Recursion {
    private static final int MOST_COMMITTED_GENERATORS = 5;
    private static final int MOST_NODES = 8;
    private static final long MOST_OPTIONS = 600_000;

    /** With longer curves than this, choosing directions exactly costs far more time than it saves money. */
    private static final int MOST_SEGMENTS_TO_SEARCH = 400;

    /** So much larger a store can still use the surroundings that were worked out for a smaller one. */
    private static final double SPARE_REACH = 32;

    private @Nullable Surroundings kept;

    public static boolean canPlan(Plant plant) {
        List<Generator> committed =
                plant.generators().stream().filter(Generator::needsCommitment).toList();
        return plant.usableStores().size() <= 1
                && plant.parts(Buffer.class).isEmpty()
                && plant.nodes().size() <= MOST_NODES
                && committed.size() <= MOST_COMMITTED_GENERATORS
                && (committed.isEmpty() || (long) plant.steps() << committed.size() <= MOST_OPTIONS)
                && committed.stream()
                        .allMatch(generator -> generator.minimumSteps() < 1 << OptionSearch.BITS_PER_GENERATOR)
                && Tree.branches(plant, 0).isPresent();
    }

    public Plan plan(Problem problem, Runnable checkpoint) {
        Plant plant = problem.plant();
        Store store = plant.usableStores().stream()
                .findFirst()
                .orElseGet(() -> Store.ideal(-1, 0, new Store.Levels(0, 0, 0, 0, null), 0));
        Surroundings surroundings = surroundings(problem, store, checkpoint);
        Stages stages = new Stages(problem, store, surroundings.options());
        LevelSearch relaxedSearch = new LevelSearch(stages, null, checkpoint);
        LevelSearch.Levels relaxed = relaxedSearch.solve();
        if (!stages.options().hasChoices()) {
            return plan(
                    stages,
                    surroundings.sources(),
                    relaxed,
                    IntStream.range(0, plant.steps()).toArray(),
                    0);
        }
        double startKwh = relaxed.levelsKwh()[0];
        double tolerance = 1e-7
                * problem.scale().dearestPerKwh()
                * (relaxed.throughputKwh() + problem.scale().powerKw() * plant.stepHours());
        OptionSearch search = new OptionSearch(stages);
        int[] chosen = new int[plant.steps()];
        Arrays.setAll(
                chosen, step -> stages.cheapestOption(step, relaxed.levelsKwh()[step], relaxed.levelsKwh()[step + 1]));
        LevelSearch.Levels best = null;
        if (Arrays.stream(chosen).allMatch(option -> option >= 0) && search.keepsRunTimes(chosen)) {
            best = new LevelSearch(stages, chosen, checkpoint).from(startKwh);
        }
        double bound = relaxed.cost();
        boolean isSlow = relaxedSearch.mostSegments() > MOST_SEGMENTS_TO_SEARCH
                && problem.committedGenerators().isEmpty();
        if (best == null || (best.cost() > bound + tolerance && !isSlow)) {
            OptionSearch.Choice choice = search.search(startKwh, relaxed.wearPerKwh(), checkpoint);
            LevelSearch.Levels found = new LevelSearch(stages, choice.options(), checkpoint).from(startKwh);
            if (best == null || found.cost() < best.cost()) {
                best = found;
                System.arraycopy(choice.options(), 0, chosen, 0, chosen.length);
            }
            if (choice.leastCost().isPresent() && problem.policy().end() != Policy.End.CYCLIC) {
                bound = Math.max(
                        bound, choice.leastCost().getAsDouble() - relaxed.wearPerKwh() * relaxedSearch.freeKwh());
            }
        }
        double gap = best.cost() - bound;
        return plan(stages, surroundings.sources(), best, chosen, gap > tolerance && Double.isFinite(gap) ? gap : 0);
    }

    private Surroundings surroundings(Problem problem, Store store, Runnable checkpoint) {
        if (kept == null || !kept.serves(problem, store)) {
            double reachKw = store.largestKw() * (problem.needsReserve() ? 1 : SPARE_REACH);
            Surroundings fresh = new Surroundings(
                    problem,
                    store.node(),
                    Tree.branches(problem.plant(), store.node()).orElseThrow(),
                    reachKw);
            kept = fresh.fill(new ReserveNeeds(problem, fresh.sources(), store), checkpoint);
        }
        return kept;
    }

    private static Plan plan(Stages stages, Sources sources, LevelSearch.Levels levels, int[] chosen, double gap) {
        Problem problem = stages.problem();
        Store store = stages.store();
        Trajectory trajectory = new Trajectory(problem.plant(), sources.fixedFlows());
        double roundingKw = problem.scale().roundingKw();
        double[] levelsKwh = levels.levelsKwh();
        double[] givenKw = new double[sources.count()];
        for (int step = 0; step < chosen.length; step++) {
            double takenKw = stages.takenKw(levelsKwh[step + 1] - levelsKwh[step]);
            takenKw = Math.abs(takenKw) > roundingKw ? takenKw : 0;
            stages.options().sourcesAt(chosen[step], takenKw, givenKw);
            sources.record(trajectory, step, stages.options().running[chosen[step]], givenKw, roundingKw);
            if (store.index() >= 0) {
                trajectory.powerKw(store)[step] = 0 - takenKw;
                trajectory.storedKwh(store)[step] = clamp(
                        levelsKwh[step + 1],
                        store.levels().minimumKwh(),
                        store.levels().maximumKwh());
            }
        }
        trajectory.finish();
        double[] initialKwh = new double[problem.plant().parts().size()];
        problem.plant()
                .parts(Store.class)
                .forEach(each -> initialKwh[each.index()] =
                        each == store ? levelsKwh[0] : each.levels().initialKwh());
        double endPrice = problem.policy().end() == Policy.End.FREE ? 0 : Double.POSITIVE_INFINITY;
        return new Plan(
                trajectory,
                gap,
                initialKwh,
                () -> store.index() < 0
                        ? MarginalPrices.asRun(trajectory)
                        : MarginalPrices.withForesight(
                                trajectory,
                                store,
                                levels.wearPerKwh(),
                                endPrice,
                                problem.policy().mayChargeFromGrid()));
    }
}
