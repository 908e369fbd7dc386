package org.headwater.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.assembly.Assembler;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.dispatch.Run;
import org.headwater.hybrid.dispatch.Strategy;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.model.hybrid.SystemStudy;
import org.headwater.hybrid.optimal.LookAhead;
import org.headwater.hybrid.optimal.Optimal;
import org.headwater.hybrid.plan.Plan;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plan.PriceConflicts;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Demand;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;
import org.headwater.hybrid.programme.Programme;
import org.headwater.hybrid.recursion.Recursion;
import org.headwater.hybrid.rules.Rules;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.model.project.Project;
import org.headwater.solver.Solution;
import org.headwater.solver.Solver;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The planning strategies on seeded random systems: against physics, against each other, and against the solver. */
class RandomDispatchTest {
    @TempDir
    Path folder;

    private static Policy policy(Random random) {
        return new Policy(random.nextInt(4) > 0, random.nextInt(4) > 0, Policy.End.FREE);
    }

    private static double cost(Trajectory trajectory) {
        return PlantUsage.of(trajectory).runningCost() * trajectory.plant().years();
    }

    /** The optimal strategy is given no rivals to fall back on here, so its own plan and its own bound are what is tried. */
    @Test
    void noStrategyCostsLessThanTheBoundOfOptimalDispatch() {
        int proven = 0;
        for (int seed = 0; seed < 90; seed++) {
            RandomPlants random = new RandomPlants(seed, 40, seed % 2 == 0 ? 3600 : 1800);
            // A shortfall in a standby draw or in a tank's reserve is avoided at any price, but is not paid for.
            Plant plant = (seed % 3 == 0 ? random.withOneStore(seed % 2) : random.any())
                    .with(RandomDispatchTest::withoutUnpaidNeeds);
            Run optimal = new Optimal(Policy.FREE, List.of()).run(plant, share -> {});
            Physics.assertHold(optimal.trajectory(), "seed " + seed);
            double bound = cost(optimal.trajectory()) - optimal.yearlyGap().orElseThrow() * plant.years();
            proven += optimal.yearlyGap().orElseThrow() == 0 ? 1 : 0;
            for (Strategy other : List.of(
                    Rules.LOAD_FOLLOWING,
                    random.rules(),
                    new LookAhead(Policy.FREE, 12, 6, false),
                    new LookAhead(Policy.FREE, 24, 12, true))) {
                Trajectory trajectory = other.run(plant, share -> {}).trajectory();
                Physics.assertHold(trajectory, "seed " + seed + ", " + other);
                // The bound is for runs that hold the reserve.
                assertTrue(
                        StepValues.sum(trajectory.reserveShortfallKw()) > 0
                                || cost(trajectory) >= bound - 1e-5 * (1 + Math.abs(bound)),
                        "seed " + seed + ", " + other + ": " + cost(trajectory) + " is below " + bound);
            }
        }
        assertTrue(proven >= 30, "only " + proven + " were proven best");
    }

    private static Part withoutUnpaidNeeds(Part part) {
        if (part instanceof Buffer buffer) {
            return new Buffer(
                    buffer.index(),
                    buffer.node(),
                    buffer.ratedKw(),
                    buffer.drawKw(),
                    buffer.capacityKwh(),
                    0,
                    buffer.initialKwh());
        }
        return part instanceof Supply supply
                ? supply.withPower(Arrays.stream(supply.powerKw())
                        .map(StepValues::positive)
                        .toArray())
                : part;
    }

    @Test
    void theRecursionFindsWhatTheSolverProves() {
        int exact = 0;
        for (int seed = 0; seed < 300; seed++) {
            RandomPlants random = new RandomPlants(seed, 10, 3600);
            Plant plant = random.withOneStore(seed % 3);
            Policy.End end = Policy.End.values()[seed % 5 < 3 ? seed % 5 : 0];
            Problem problem = new Problem(plant, Policy.FREE.ending(end), Map.of());
            Plan plan = new Recursion().plan(problem, () -> {});
            Programme programme = Programme.of(problem);
            double least;
            try (Solver solver = programme.open(() -> {})) {
                Solution solution = solver.solveWhole(1_000_000, 0).orElseThrow();
                least = cost(programme.plan(solution, 0).trajectory());
                if (programme.forbidOpposites(solver, solution)) {
                    // It wastes energy in a step that has no switch, so it has proven only a bound.
                    continue;
                }
            }
            double tolerance = 1e-5 * (10 + Math.abs(least));
            assertTrue(
                    cost(plan.trajectory()) >= least - tolerance,
                    "seed " + seed + ": " + cost(plan.trajectory()) + " is below " + least);
            assertTrue(
                    cost(plan.trajectory()) - plan.gap() <= least + tolerance,
                    "seed " + seed + ": the bound " + (cost(plan.trajectory()) - plan.gap()) + " is above " + least);
            exact += plan.gap() == 0 ? 1 : 0;
        }
        assertTrue(exact >= 200, "only " + exact + " were proven best");
    }

    @Test
    void whatIsForbiddenNeverHappens() {
        for (int seed = 0; seed < 60; seed++) {
            RandomPlants random = new RandomPlants(seed, 48, 3600);
            Plant plant = seed % 2 == 0 ? random.withOneStore(0) : random.any();
            Policy policy = policy(random.random());
            Trajectory trajectory =
                    new Optimal(policy, List.of()).run(plant, share -> {}).trajectory();
            Physics.assertHold(trajectory, "seed " + seed);
            for (int step = 0; step < plant.steps(); step++) {
                boolean chargesFromGrid = largestKw(trajectory, Part.Kind.STORAGE, -1, step) > 1e-4
                        && largestKw(trajectory, Part.Kind.GRID, 1, step) > 1e-4;
                boolean sells = largestKw(trajectory, Part.Kind.STORAGE, 1, step) > 1e-4
                        && largestKw(trajectory, Part.Kind.GRID, -1, step) > 1e-4;
                assertTrue(
                        (policy.mayChargeFromGrid() || !chargesFromGrid) && (policy.maySellToGrid() || !sells),
                        "seed " + seed + ", step " + step);
            }
        }
    }

    private static double largestKw(Trajectory trajectory, Part.Kind kind, int sign, int step) {
        return trajectory.plant().parts().stream()
                .filter(part -> part.kind() == kind)
                .mapToDouble(part -> sign * trajectory.powerKw(part)[step])
                .max()
                .orElse(0);
    }

    @Test
    void theMarginalPriceIsWhatALittleMoreDemandCosts() {
        int tried = 0;
        for (int seed = 0; seed < 200; seed++) {
            RandomPlants random = new RandomPlants(seed, 24, 3600);
            Plant plant = random.withOneStore(0)
                    .with(part -> part instanceof Store store ? store.withFreeKwhPerYear(0) : part);
            PriceConflicts conflicts = new PriceConflicts(plant);
            Demand demand = plant.parts(Demand.class).get(0);
            int step = random.random().nextInt(plant.steps());
            if (IntStream.range(0, plant.steps())
                    .anyMatch(any -> conflicts.hasNegativePrice(any)
                            || IntStream.range(0, 3).anyMatch(site -> conflicts.sellsDearerThanItBuys(site, any)))) {
                continue;
            }
            double[] moreKw = demand.powerKw().clone();
            moreKw[step] += 1e-3;
            Run run = new Optimal(Policy.FREE, List.of()).run(plant, share -> {});
            Run more = new Optimal(Policy.FREE, List.of())
                    .run(
                            plant.with(
                                    part -> part == demand ? new Demand(demand.index(), demand.node(), moreKw) : part),
                            share -> {});
            assertEquals(
                    (cost(more.trajectory()) - cost(run.trajectory())) / 1e-3,
                    run.marginalPrices().get()[demand.node()][step],
                    1e-4,
                    "seed " + seed);
            tried++;
        }
        assertTrue(tried >= 40, "only " + tried + " systems were convex");
    }

    @Test
    void withHydroEnergyBalancesAndOptimalIsTheCheapestOfAll() throws InputException, IOException {
        for (int seed = 0; seed < 18; seed++) {
            Project project = RandomSchemes.project(folder, seed);
            Outcome outcome = Services.get(Assembler.class)
                    .simulate((SystemStudy) Models.element(project, "study"), RandomSchemes.SILENT);
            Plant plant = outcome.assembly().plant();
            double own = cost(
                    new Optimal(Policy.FREE, List.of()).run(plant, share -> {}).trajectory());
            double least = cost(outcome.trajectory());
            double range = cost(Rules.LOAD_FOLLOWING
                            .run(plant.withoutStorage(), share -> {})
                            .trajectory())
                    - least;
            assertEquals(
                    least,
                    own,
                    0.02 * range + 1e-6 * Math.abs(least),
                    "seed " + seed + ": its own plan is far from the best");
            for (Strategy strategy : Stream.concat(
                            outcome.strategies().rules().stream(), outcome.strategies().planners().stream())
                    .toList()) {
                Trajectory trajectory = strategy.run(plant, share -> {}).trajectory();
                Physics.assertHold(trajectory, "seed " + seed);
                assertTrue(cost(trajectory) >= least - 1e-7 * Math.abs(least), "seed " + seed);
            }
        }
    }
}
