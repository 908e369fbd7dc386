package org.headwater.hybrid.recursion;

import static org.headwater.hybrid.plant.StepValues.clamp;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.dispatch.FixedFlows;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Plant;

/**
 * What can put power into the nodes, numbered: each node's supply and its shortfall, each generator above its minimum,
 * and each market. It makes their offers, and turns what was taken of them back into a trajectory.
 */
final class Sources {
    private final Tree.Branch[] branches;
    private final FixedFlows fixed;
    private final int nodes;
    private final double[] shortagePerKwh;
    private final Generator[] generators;
    private final double[] costPerKwh;
    private final double[] costAtMinimumPerHour;

    /** By generator: its bit among the committed ones, or 0 if it is always at hand. */
    private final int[] bits;

    private final Market[] markets;
    private final double[] spillableKw;
    private final double[] surplusKw;

    Sources(Problem problem, Tree.Branch[] branches) {
        Plant plant = problem.plant();
        this.branches = branches;
        fixed = FixedFlows.of(plant);
        nodes = plant.nodes().size();
        shortagePerKwh = plant.nodes().stream()
                .mapToDouble(problem.scale()::shortagePerKwh)
                .toArray();
        generators = plant.generators().toArray(Generator[]::new);
        costPerKwh =
                Arrays.stream(generators).mapToDouble(Generator::costPerKwh).toArray();
        costAtMinimumPerHour = Arrays.stream(generators)
                .mapToDouble(generator -> generator.costPerHour() + generator.costPerKwh() * generator.minimumKw())
                .toArray();
        List<Generator> committed = problem.committedGenerators();
        bits = Arrays.stream(generators)
                .mapToInt(generator -> generator.needsCommitment() ? 1 << committed.indexOf(generator) : 0)
                .toArray();
        markets = plant.parts(Market.class).toArray(Market[]::new);
        spillableKw = new double[nodes];
        surplusKw = new double[nodes];
    }

    int count() {
        return 2 * nodes + generators.length + markets.length;
    }

    int ofMarket(int market) {
        return 2 * nodes + generators.length + market;
    }

    FixedFlows fixedFlows() {
        return fixed;
    }

    /** In the order of {@link Plant#generators}. */
    boolean isAvailable(int generator, int running) {
        return (running & bits[generator]) == bits[generator];
    }

    /** Makes the offers of all but the markets, and returns what the running generators cost an hour at their minimum. */
    double offerOwn(int step, int running, MeritOrder[] orders) {
        findSpillable(step, running);
        for (int node = 0; node < nodes; node++) {
            orders[node].startKw -= fixed.askedKw(node, step);
            orders[node].add(0, spillableKw[node], node, 1);
            orders[node].add(shortagePerKwh[node], fixed.askedKw(node, step), nodes + node, 1);
        }
        double cost = 0;
        for (int i = 0; i < generators.length; i++) {
            if (isAvailable(i, running)) {
                cost += costAtMinimumPerHour[i];
                orders[generators[i].node()].add(
                        costPerKwh[i], generators[i].ratedKw() - generators[i].minimumKw(), 2 * nodes + i, 1);
            }
        }
        return cost;
    }

    /** What is there whether or not it is wanted: the supply, and the minimum load of running generators. */
    private void findSpillable(int step, int running) {
        for (int node = 0; node < nodes; node++) {
            spillableKw[node] = fixed.supplyKw()[node][step];
        }
        for (int i = 0; i < generators.length; i++) {
            spillableKw[generators[i].node()] += isAvailable(i, running) ? generators[i].minimumKw() : 0;
        }
    }

    /** @param givenKw by source */
    void record(Trajectory trajectory, int step, int running, double[] givenKw, double roundingKw) {
        findSpillable(step, running);
        for (int node = 0; node < nodes; node++) {
            trajectory.spillKw(node)[step] = beyond(spillableKw[node] - givenKw[node], roundingKw);
            trajectory.shortKw(node)[step] = beyond(givenKw[nodes + node], roundingKw);
            surplusKw[node] = givenKw[node] + givenKw[nodes + node] - fixed.askedKw(node, step);
        }
        for (int i = 0; i < generators.length; i++) {
            double raisedKw = beyond(givenKw[2 * nodes + i], roundingKw);
            boolean runs = bits[i] == 0 ? raisedKw > 0 : isAvailable(i, running);
            trajectory.running(generators[i])[step] = runs;
            trajectory.powerKw(generators[i])[step] = runs ? generators[i].minimumKw() + raisedKw : 0;
            surplusKw[generators[i].node()] += raisedKw;
        }
        for (int i = 0; i < markets.length; i++) {
            trajectory.powerKw(markets[i])[step] = beyond(givenKw[ofMarket(i)], roundingKw);
            surplusKw[markets[i].node()] += givenKw[ofMarket(i)];
        }
        for (Tree.Branch branch : branches) {
            recordFlows(branch, trajectory, step, beyond(surplusKw[branch.node()], roundingKw));
        }
    }

    private void recordFlows(Tree.Branch branch, Trajectory trajectory, int step, double ownSurplusKw) {
        boolean up = ownSurplusKw > 0;
        double leftKw = Math.abs(ownSurplusKw);
        for (Tree.Arc arc : up ? branch.up() : branch.down()) {
            double deliveredKw = clamp(up ? leftKw * arc.efficiency() : leftKw, 0, arc.limitKw(step));
            trajectory.powerKw(arc.converter())[step] = arc.forward() ? deliveredKw : -deliveredKw;
            leftKw -= up ? deliveredKw / arc.efficiency() : deliveredKw;
            surplusKw[branch.parent()] += up ? deliveredKw : -deliveredKw / arc.efficiency();
        }
    }

    private static double beyond(double kw, double roundingKw) {
        return Math.abs(kw) > roundingKw ? kw : 0;
    }
}
