package org.headwater.hybrid.optimal;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.headwater.hybrid.dispatch.Run;
import org.headwater.hybrid.dispatch.Scale;
import org.headwater.hybrid.dispatch.Strategy;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plan.Plan;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;

/**
 * Plans a short horizon at least cost, carries out the first part of the plan, and plans again from where that has led.
 *
 * @param persistence whether each coming day is expected to repeat the last; otherwise the forecast is perfect
 */
public record LookAhead(Policy policy, double horizonHours, double replanHours, boolean persistence)
        implements Strategy {
    @Override
    public Run run(Plant plant, DoubleConsumer shareDone) {
        Scale scale = Scale.of(plant);
        int replanSteps = Math.max(1, (int) Math.round(replanHours / plant.stepHours()));
        int horizonSteps = Math.max(replanSteps, (int) Math.round(horizonHours / plant.stepHours()));
        Planner planner = new Planner(false);
        Follower follower = new Follower(plant);
        Trajectory run = follower.trajectory();
        double[] throughputKwh = new double[plant.parts().size()];
        for (int first = 0; first < plant.steps(); first += replanSteps) {
            double share = (double) first / plant.steps();
            shareDone.accept(share);
            int end = Math.min(plant.steps(), first + horizonSteps);
            Plant horizon = withFreeWear(
                    Resumed.plant(plant, run, first).during(forecast(plant, first, end)),
                    throughputKwh,
                    plant.years() * end / plant.steps());
            LinearPlant linear = LinearPlant.of(horizon);
            Map<Integer, double[]> endValues = end < plant.steps() ? EndValues.of(linear.plant(), scale) : Map.of();
            Plan plan = planner.plan(
                    new Problem(linear.plant(), policy.ending(Policy.End.FREE), endValues, scale),
                    any -> shareDone.accept(share));
            int steps = Math.min(replanSteps, end - first);
            follower.follow(linear.withMachines(plan), steps, !persistence);
            for (Store store : plant.parts(Store.class)) {
                throughputKwh[store.index()] += Arrays.stream(run.powerKw(store), first, first + steps)
                                .map(Math::abs)
                                .sum()
                        * plant.stepHours();
            }
        }
        return Run.withoutForesight(run.finish());
    }

    /** The steps whose values are expected. The present step is known, and the day before the first is the record's last. */
    private int[] forecast(Plant plant, int first, int end) {
        int stepsADay = Math.max(1, (int) Math.round(24 / plant.stepHours()));
        return IntStream.range(first, end)
                .map(step -> persistence && step > first
                        ? Math.floorMod(first - Math.floorMod(first - step, stepsADay), plant.steps())
                        : step)
                .toArray();
    }

    /** A battery may use, free of wear, whatever its age has allowed so far and it has not used. */
    private static Plant withFreeWear(Plant horizon, double[] throughputKwh, double yearsByEnd) {
        return horizon.with(part -> part instanceof Store store
                ? store.withFreeKwhPerYear(
                        positive(store.life().freeKwhPerYear() * yearsByEnd - throughputKwh[store.index()])
                                / horizon.years())
                : part);
    }
}
