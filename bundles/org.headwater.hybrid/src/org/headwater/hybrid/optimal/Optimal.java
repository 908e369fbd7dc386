package org.headwater.hybrid.optimal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.headwater.hybrid.dispatch.PlantUsage;
import org.headwater.hybrid.dispatch.Run;
import org.headwater.hybrid.dispatch.Scale;
import org.headwater.hybrid.dispatch.Strategy;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plan.Plan;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.hybrid.recursion.Recursion;
import org.headwater.hybrid.water.Scheme;

/**
 * The least running cost, with perfect foresight. Where its plan is not proven best, the other strategies are run too and
 * the cheapest is kept, so that it never costs more than they do. Not thread-safe.
 */
public final class Optimal implements Strategy {
    /** A scheme is not quite linear, so its plan is corrected by what happened when the last one was carried out. */
    private static final int MOST_PLANS = 3;

    private static final double ROUNDING = 1e-7;
    private static final int MOST_QUICK_STEPS = 20_000;

    private final Policy policy;
    private final List<Strategy> rivals;
    private final Planner planner = new Planner(true);

    public Optimal(Policy policy, List<Strategy> rivals) {
        this.policy = policy;
        this.rivals = rivals;
    }

    /** Whether a year takes only a moment. */
    public static boolean isQuick(Plant plant) {
        return plant.steps() <= MOST_QUICK_STEPS
                && needsNoSolver(plant)
                && plant.generators().stream().noneMatch(Generator::needsCommitment);
    }

    private static boolean needsNoSolver(Plant plant) {
        Plant whole = plant.schemes().isEmpty()
                ? plant
                : LinearPlant.of(plant.during(new int[] {0})).plant();
        return Recursion.canPlan(whole) && plant.schemes().stream().noneMatch(Scheme::needsBothLakesPlanned);
    }

    @Override
    public Run run(Plant plant, DoubleConsumer shareDone) {
        Scale scale = Scale.of(plant);
        int plans = plant.schemes().isEmpty() ? 1 : MOST_PLANS + 1;
        IntFunction<DoubleConsumer> ofPlan = index -> share -> shareDone.accept(0.7 * (index + share) / plans);
        Plan bounding = plan(LinearPlant.atBest(plant).plant(), scale, ofPlan.apply(0));
        if (bounding.gap() == 0 && isExact(bounding, plant)) {
            return new Run(bounding.trajectory(), OptionalDouble.of(0), bounding.marginalPrices());
        }
        double bound = cost(bounding.trajectory(), scale) - bounding.gap() / plant.years();
        double tolerance = ROUNDING * (Math.abs(bound) + scale.dearestPerKwh() * scale.powerKw());
        List<Run> runs = new ArrayList<>();
        for (int index = 0; index < Math.max(1, plans - 1); index++) {
            LinearPlant linear = index == 0
                    ? LinearPlant.of(plant)
                    : LinearPlant.after(runs.get(index - 1).trajectory());
            Plan plan = plans == 1 ? bounding : plan(linear.plant(), scale, ofPlan.apply(index + 1));
            Trajectory trajectory = isExact(plan, plant) ? plan.trajectory() : carriedOut(linear, plan, plant);
            runs.add(new Run(trajectory, OptionalDouble.of(0), plan.marginalPrices()));
            if (cost(trajectory, scale) <= bound + tolerance) {
                return runs.get(index);
            }
        }
        // The others end where they happen to, so they are no answer if the end is prescribed.
        for (int i = 0; i < rivals.size() && policy.end() == Policy.End.FREE; i++) {
            int index = i;
            runs.add(rivals.get(i).run(plant, share -> shareDone.accept(0.7 + 0.3 * (index + share) / rivals.size())));
        }
        Run best = Collections.min(runs, Comparator.comparingDouble(run -> cost(run.trajectory(), scale)));
        double gap = cost(best.trajectory(), scale) - bound;
        return new Run(best.trajectory(), OptionalDouble.of(gap > tolerance ? gap : 0), best.marginalPrices());
    }

    private Plan plan(Plant linear, Scale scale, DoubleConsumer shareDone) {
        return planner.plan(new Problem(linear, policy, Map.of(), scale), shareDone);
    }

    /** A plan by the recursion for a plain plant is already exact in every step, and needs no follower. */
    private boolean isExact(Plan plan, Plant plant) {
        boolean mayShedToSaveStart = plant.requirements().shortagePrice().isEmpty()
                && !plant.generators().isEmpty()
                && StepValues.sum(plan.trajectory().unservedKw()) > 0;
        return !mayShedToSaveStart
                && policy.end() != Policy.End.CYCLIC
                && plant.schemes().isEmpty()
                && !plant.requirements().hasReserve()
                && Recursion.canPlan(plant);
    }

    private Trajectory carriedOut(LinearPlant linear, Plan plan, Plant plant) {
        Follower follower = new Follower(policy.end() == Policy.End.CYCLIC ? linear.startingAs(plan) : plant);
        follower.follow(linear.withMachines(plan), plant.steps(), true);
        return follower.trajectory().finish();
    }

    /** With a shortage that the user has not priced at its stand-in price. */
    private static double cost(Trajectory trajectory, Scale scale) {
        PlantUsage usage = PlantUsage.of(trajectory);
        return usage.runningCost() - usage.shortageCost() + scale.shortagePerKwh() * usage.unservedKwh();
    }
}
