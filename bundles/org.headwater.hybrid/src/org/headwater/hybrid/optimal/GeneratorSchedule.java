package org.headwater.hybrid.optimal;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;
import org.headwater.hybrid.programme.Programme;
import org.headwater.hybrid.recursion.Recursion;
import org.headwater.solver.Solver;

/**
 * Decides when generators run, and when to sell where that pays more than buying costs, in a plant that is too much for the
 * recursion and too long for the solver to search whole.
 */
final class GeneratorSchedule {
    private static final int STEPS_KEPT = 24;
    private static final int STEPS_BEYOND = 12;
    private static final int MOST_NODES = 20;
    private static final double GAP = 0.005;

    private static final int MOST_ROUNDS = 2;

    /** A store helps generators by what it can shift within about this time. */
    private static final double SHIFT_HOURS = 12;

    private final Problem problem;

    /** Those that could spare a generator most, first. A lower lake, which only a port reaches, spares none. */
    private final List<Store> stores;

    private final boolean byRecursion;

    GeneratorSchedule(Problem problem) {
        this.problem = problem;
        Plant plant = problem.plant();
        stores = plant.usableStores().stream()
                .filter(store -> plant.nodes().get(store.node()) == Carrier.ELECTRICITY
                        || plant.parts(Converter.class).stream()
                                .anyMatch(converter -> converter.node() == store.node()))
                .sorted(Comparator.comparingDouble(
                        store -> -Math.min(store.levels().usableKwh(), SHIFT_HOURS * store.largestKw())))
                .limit(MOST_ROUNDS)
                .toList();
        byRecursion = Recursion.canPlan(withOneStore(0, part -> new double[0]));
    }

    /** In each round, the recursion plans the generators with one store while the others are held as they were. */
    int rounds() {
        return byRecursion ? Math.max(1, stores.size()) : 1;
    }

    /**
     * Only which generators run, and which way the markets trade, is to be read from the result.
     *
     * @param last the schedule of the last round; for the first, the best one if generators could be partly on
     */
    Trajectory improve(Trajectory last, int round, DoubleConsumer shareDone) {
        if (!byRecursion) {
            return dayByDay(last, shareDone);
        }
        Plant simpler = withOneStore(round, last::powerKw);
        Policy policy = problem.policy();
        if (policy.end() == Policy.End.CYCLIC) {
            // Finding where a cycle starts takes many passes, and the last schedule has found it already.
            int lastStep = simpler.steps() - 1;
            policy = policy.ending(Policy.End.AS_STARTED);
            simpler = simpler.with(
                    part -> part instanceof Store store ? store.startingAt(last.storedKwh(store)[lastStep]) : part);
        }
        // A lake that is held to its schedule must really be given the water that it stores.
        return new Recursion()
                .plan(
                        new Problem(
                                simpler,
                                policy,
                                problem.endValues(),
                                problem.scale().withFirmWater()),
                        () -> shareDone.accept(0.5))
                .trajectory();
    }

    private Plant withOneStore(int round, Function<Part, double[]> heldPowerKw) {
        return problem.plant().with(part -> {
            if (part instanceof Converter converter) {
                return converter.withoutPorts();
            }
            boolean isFree = !stores.isEmpty() && part == stores.get(round);
            return !isFree && (part instanceof Store || part instanceof Buffer)
                    ? new Supply(part.index(), part.node(), "", 0, heldPowerKw.apply(part))
                    : part;
        });
    }

    /** The solver searches a day at a time, and looks half a day further. */
    private Trajectory dayByDay(Trajectory relaxed, DoubleConsumer shareDone) {
        Plant plant = problem.plant();
        Trajectory schedule = new Trajectory(plant, relaxed.fixedFlows());
        Plant state = plant;
        for (int first = 0; first < plant.steps(); first += STEPS_KEPT) {
            double share = (double) first / plant.steps();
            int end = Math.min(plant.steps(), first + STEPS_KEPT + STEPS_BEYOND);
            Plant window = state.during(IntStream.range(first, end).toArray());
            Programme programme = Programme.of(new Problem(
                    window,
                    problem.policy().ending(Policy.End.FREE),
                    end < plant.steps() ? EndValues.of(window, problem.scale()) : problem.endValues(),
                    problem.scale()));
            Trajectory found;
            try (Solver solver = programme.open(() -> shareDone.accept(share))) {
                found = programme
                        .plan(solver.solveWhole(MOST_NODES, GAP).orElseGet(() -> programme.withAllRunning(solver)), 0)
                        .trajectory();
            }
            int kept = Math.min(STEPS_KEPT, end - first);
            for (Generator generator : plant.generators()) {
                System.arraycopy(found.running(generator), 0, schedule.running(generator), first, kept);
            }
            for (Market market : plant.parts(Market.class)) {
                System.arraycopy(found.powerKw(market), 0, schedule.powerKw(market), first, kept);
            }
            state = Resumed.plant(state, found, kept);
        }
        return schedule;
    }
}
