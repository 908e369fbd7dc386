package org.headwater.hybrid.programme;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.hybrid.dispatch.FixedFlows;
import org.headwater.hybrid.dispatch.MarginalPrices;
import org.headwater.hybrid.dispatch.Scale;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plan.Plan;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;
import org.headwater.solver.LinearProgramme;
import org.headwater.solver.Solution;
import org.headwater.solver.Solver;

/** A problem written out for a solver, part by part, and the way back from a solution to a trajectory. */
public final class Programme {
    final Sheet sheet;
    final FixedFlows fixed;
    final List<StoreTerms> stores;
    final List<BufferTerms> buffers;
    final List<GeneratorTerms> generators;
    final List<TwoWayTerms<Market>> markets;
    final List<TwoWayTerms<Converter>> converters;

    // By node and step.
    final int[][] spill;
    final int[][] shortfall;

    /** In the order in which their switches were written. */
    final List<Trade> trades = new ArrayList<>();

    /** A step in which a site could sell dearer than it buys, with the switch that makes it choose and the flows. */
    record Trade(List<Market> markets, int step, int buys, int[] bought, int[] sold) {}

    /** @param commits whether generators are switched on and off, with their minimum loads and the reserve */
    Programme(Sheet sheet, boolean commits) {
        this.sheet = sheet;
        Plant plant = sheet.plant;
        fixed = FixedFlows.of(plant);
        stores = plant.usableStores().stream()
                .map(store -> StoreTerms.of(sheet, store))
                .toList();
        buffers = plant.parts(Buffer.class).stream()
                .map(buffer -> BufferTerms.of(sheet, buffer))
                .toList();
        generators = plant.generators().stream()
                .map(generator -> commits && generator.needsCommitment()
                        ? GeneratorTerms.committed(sheet, generator)
                        : GeneratorTerms.relaxed(sheet, generator))
                .toList();
        markets = plant.parts(Market.class).stream()
                .map(market -> TwoWayTerms.of(sheet, market))
                .toList();
        converters = plant.parts(Converter.class).stream()
                .map(converter -> TwoWayTerms.of(sheet, converter))
                .toList();
        spill = new int[plant.nodes().size()][sheet.steps];
        shortfall = new int[plant.nodes().size()][sheet.steps];
        // Spilling what was bought or stored only pays at a negative price, and is otherwise not worth a constraint.
        boolean wastePays = IntStream.range(0, sheet.steps).anyMatch(sheet.conflicts::hasNegativePrice);
        for (int node = 0; node < spill.length; node++) {
            addFixedFlows(node, wastePays);
        }
        Directions.add(this);
        if (commits && sheet.problem.needsReserve()) {
            new ReserveTerms(this).add();
        }
    }

    public static Programme of(Problem problem) {
        return new Programme(new Sheet(problem), true);
    }

    private void addFixedFlows(int node, boolean wastePays) {
        LinearProgramme programme = sheet.programme;
        Scale scale = sheet.problem.scale();
        List<Supply> supplies = sheet.plant.parts(Supply.class).stream()
                .filter(supply -> supply.node() == node)
                .toList();
        boolean spillVaries = supplies.stream().anyMatch(sheet::isSized)
                || generators.stream().anyMatch(terms -> terms.generator().node() == node && terms.isCommitted())
                || converters.stream()
                        .flatMap(terms -> terms.part().ports().stream())
                        .anyMatch(port -> port.node() == node);
        double shortageCost = scale.shortagePerKwh(sheet.plant.nodes().get(node)) * sheet.stepHours;
        for (int step = 0; step < sheet.steps; step++) {
            int balance = sheet.balance(node, step);
            programme.addConstant(balance, -fixed.demandKw()[node][step]);
            for (Supply supply : supplies) {
                sheet.addAmount(balance, supply, supply.powerKw()[step]);
            }
            shortfall[node][step] = programme.quantity(shortageCost, 0, fixed.askedKw(node, step));
            spill[node][step] = programme.quantity(
                    scale.tieBreakPerKwh() * sheet.stepHours / 10,
                    0,
                    spillVaries ? Double.POSITIVE_INFINITY : fixed.supplyKw()[node][step]);
            programme.add(balance, shortfall[node][step], 1);
            programme.add(balance, spill[node][step], -1);
            if (spillVaries && wastePays) {
                limitSpill(node, step, supplies);
            }
        }
    }

    /** To what is there whether or not it is wanted: supplies, minimum loads and by-products. */
    private void limitSpill(int node, int step, List<Supply> supplies) {
        int row = sheet.programme.atMost(0);
        sheet.programme.add(row, spill[node][step], 1);
        supplies.forEach(supply -> sheet.addAmount(row, supply, -positive(supply.powerKw()[step])));
        for (GeneratorTerms terms : generators) {
            if (terms.generator().node() == node && terms.isCommitted()) {
                sheet.programme.add(row, terms.on()[step], -terms.generator().minimumKw());
            }
        }
        for (TwoWayTerms<Converter> terms : converters) {
            for (Converter.Port port : terms.part().ports()) {
                sheet.programme.add(row, terms.forward()[step], port.node() == node ? -positive(port.kwPerKw()) : 0);
            }
        }
    }

    /** How many on-off decisions it holds. */
    public int switchCount() {
        return sheet.programme.switchCount();
    }

    public Solver open(Runnable checkpoint) {
        return Solver.open(sheet.programme, checkpoint);
    }

    /** Whether every generator is wholly on or off, and no site both buys and sells. */
    public boolean isCommitted(Solution solution) {
        return generators.stream()
                        .flatMapToInt(terms -> Arrays.stream(terms.on()))
                        .mapToDouble(variable -> solution.values()[variable])
                        .allMatch(on -> Math.abs(on - Math.rint(on)) < 1e-9)
                && trades.stream()
                        .noneMatch(trade -> isUsed(trade.bought(), solution) && isUsed(trade.sold(), solution));
    }

    private boolean isUsed(int[] flows, Solution solution) {
        return Arrays.stream(flows)
                .anyMatch(
                        flow -> solution.values()[flow] > sheet.problem.scale().roundingKw());
    }

    /** Holds every on-off decision as it is in a solution. */
    public void fixSwitches(Solver solver, Solution solution) {
        int[] switches = sheet.programme.switches();
        solver.fix(
                switches,
                Arrays.stream(switches)
                        .mapToDouble(variable -> Math.rint(solution.values()[variable]))
                        .toArray());
    }

    /** The one commitment that can always be carried out. */
    public Solution withAllRunning(Solver solver) {
        generators.forEach(terms -> solver.fix(
                terms.on(), Arrays.stream(terms.on()).mapToDouble(variable -> 1).toArray()));
        return solver.solveRelaxed().orElseThrow();
    }

    /** Holds each generator to the steps in which it runs in another trajectory, and each site to those in which it sells. */
    public void commit(Solver solver, Trajectory schedule) {
        for (GeneratorTerms terms : generators) {
            boolean[] running = schedule.running(terms.generator());
            solver.fix(
                    terms.on(),
                    IntStream.range(0, terms.on().length)
                            .mapToDouble(step -> running[step] ? 1 : 0)
                            .toArray());
        }
        solver.fix(
                trades.stream().mapToInt(Trade::buys).toArray(),
                trades.stream()
                        .mapToDouble(trade -> sells(trade, schedule) ? 0 : 1)
                        .toArray());
    }

    private boolean sells(Trade trade, Trajectory schedule) {
        double boughtKw = trade.markets().stream()
                .mapToDouble(market -> schedule.powerKw(market)[trade.step()])
                .sum();
        return boughtKw < -sheet.problem.scale().roundingKw();
    }

    /**
     * Wherever a solution does two opposite things at once, forbids the lesser of them.
     *
     * @return false if it does so nowhere
     */
    public boolean forbidOpposites(Solver solver, Solution solution) {
        ToDoubleFunction<int[]> totalKw = variables -> Arrays.stream(variables)
                .mapToDouble(variable -> solution.values()[variable])
                .sum();
        BitSet forbidden = new BitSet();
        for (Sheet.Exclusion exclusion : sheet.exclusions) {
            double firstKw = totalKw.applyAsDouble(exclusion.first());
            double secondKw = totalKw.applyAsDouble(exclusion.second());
            if (Math.min(firstKw, secondKw) > sheet.problem.scale().roundingKw()) {
                Arrays.stream(firstKw < secondKw ? exclusion.first() : exclusion.second())
                        .forEach(forbidden::set);
            }
        }
        solver.fix(forbidden.stream().toArray(), new double[forbidden.cardinality()]);
        return !forbidden.isEmpty();
    }

    public Plan plan(Solution solution, double gap) {
        double roundingKw = sheet.problem.scale().roundingKw();
        double[] values = solution.values().clone();
        Stream.of(spill, shortfall)
                .flatMap(Arrays::stream)
                .flatMapToInt(Arrays::stream)
                .forEach(variable -> values[variable] = values[variable] > roundingKw ? values[variable] : 0);
        Trajectory trajectory = new Trajectory(sheet.plant, fixed);
        stores.forEach(terms -> terms.read(values, trajectory));
        buffers.forEach(terms -> terms.read(values, trajectory));
        generators.forEach(terms -> terms.read(values, trajectory));
        markets.forEach(terms -> terms.read(values, trajectory));
        converters.forEach(terms -> terms.read(values, trajectory));
        double[][] prices = new double[spill.length][sheet.steps];
        for (int node = 0; node < spill.length; node++) {
            for (int step = 0; step < sheet.steps; step++) {
                trajectory.spillKw(node)[step] = values[spill[node][step]];
                trajectory.shortKw(node)[step] = values[shortfall[node][step]];
                prices[node][step] = withoutTieBreak(solution.duals()[sheet.balance(node, step)] / sheet.stepHours);
            }
        }
        double[] initialKwh = new double[sheet.plant.parts().size()];
        sheet.plant
                .parts(Store.class)
                .forEach(store -> initialKwh[store.index()] = store.levels().initialKwh());
        stores.forEach(terms -> initialKwh[terms.store().index()] = terms.initialKwh(values));
        return new Plan(trajectory.finish(), gap, initialKwh, () -> MarginalPrices.shown(prices, sheet.plant));
    }

    private double withoutTieBreak(double price) {
        return Math.abs(price) < 10 * sheet.problem.scale().tieBreakPerKwh() ? 0 : price;
    }
}
