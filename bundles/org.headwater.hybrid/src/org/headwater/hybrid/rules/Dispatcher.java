package org.headwater.hybrid.rules;

import static org.headwater.hybrid.plant.StepValues.clamp;
import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.headwater.hybrid.dispatch.Commitment;
import org.headwater.hybrid.dispatch.FixedFlows;
import org.headwater.hybrid.dispatch.Network;
import org.headwater.hybrid.dispatch.PlantState;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Requirements;

/** The dispatch rules: who serves the load, which generators run, and where spare energy goes. */
final class Dispatcher implements Commitment.Trial {
    private static final int STEPS_BETWEEN_REPORTS = 256;

    private final Rules rules;
    private final Requirements requirements;
    private final int buses;
    private final PlantState state;
    private final Trajectory trajectory;
    private final FixedFlows fixed;
    private final Network network;
    private final Buffers buffers;
    private final Stores stores;
    private final Grids grids;
    private final Generators generators;

    private int step;

    /** By part, for the step in hand. */
    private final double[] powerKw;

    // All by bus, for the step in hand.
    private final double[] spareKw;
    private final double[] shortKw;
    private final double[] roomKw;
    private final double[] storePowerKw;
    private final double[] bufferPowerKw;

    private Dispatcher(Plant plant, Rules rules) {
        this.rules = rules;
        requirements = plant.requirements();
        buses = plant.nodes().size();
        state = new PlantState(plant);
        trajectory = state.trajectory();
        fixed = trajectory.fixedFlows();
        network = new Network(plant);
        powerKw = new double[plant.parts().size()];
        buffers = new Buffers(plant, state);
        stores = new Stores(plant, state);
        grids = new Grids(plant, rules.gridCharging(), network, powerKw);
        generators = new Generators(plant, network, powerKw);
        spareKw = new double[buses];
        shortKw = new double[buses];
        roomKw = new double[buses];
        storePowerKw = new double[buses];
        bufferPowerKw = new double[buses];
    }

    static Trajectory run(Plant plant, Rules rules, DoubleConsumer shareDone) {
        Dispatcher dispatcher = new Dispatcher(plant, rules);
        for (int step = 0; step < plant.steps(); step++) {
            if (step % STEPS_BETWEEN_REPORTS == 0) {
                shareDone.accept((double) step / plant.steps());
            }
            dispatcher.step = step;
            dispatcher.dispatchStep();
        }
        return dispatcher.trajectory.finish();
    }

    private void dispatchStep() {
        prepare();
        commitGenerators();
        shedLoad();
        useSpare();
        if (grids.isCharging()) {
            topUp(stores.toGridSetPointKw(), grids::buyWhereCharging);
        }
        if (rules.generatorsCharge()) {
            topUp(stores.toGeneratorSetPointKw(), generators::raise);
        }
        grids.sell(spareKw);
        advance();
    }

    private void prepare() {
        state.prepare(step);
        buffers.prepare();
        grids.prepare(step);
        stores.prepare(
                rules.generatorsCharge() ? rules.setPoint() : 0,
                grids.isCharging() ? rules.gridCharging().setPoint() : 0);
        generators.commitment().begin();
        if (rules.generatorsCharge()) {
            network.clear();
            generators
                    .commitment()
                    .holdCharger(generator -> generators.usefulKw(generator, stores.toGeneratorSetPointKw()) > 0);
        }
    }

    private void commitGenerators() {
        double shortWithReserveKw = generators.commitment().startAsNeeded(this, 0);
        if (requirements.hasReserve()) {
            trajectory.reserveShortfallKw()[step] = shortWithReserveKw;
            serveLoad(0, 0);
        }
    }

    @Override
    public double shortKw() {
        return serveLoad(requirements.loadReserve(), requirements.renewableReserve());
    }

    @Override
    public double usefulKw(int generator) {
        return generators.usefulKw(generator, shortKw);
    }

    /** Serves the load afresh with the generators now running, and returns what is short. */
    private double serveLoad(double loadRise, double renewableDrop) {
        network.clear();
        grids.clear();
        for (int bus = 0; bus < buses; bus++) {
            spareKw[bus] = fixed.supplyKw()[bus][step] * (1 - renewableDrop);
            shortKw[bus] = fixed.demandKw()[bus][step] * (1 + loadRise)
                    + fixed.standbyKw()[bus][step]
                    + buffers.urgentKw()[bus];
            roomKw[bus] = stores.dischargeLimitsKw()[bus];
        }
        generators.idle(spareKw);
        network.exchange(spareKw, shortKw);
        if (rules.generatorsCharge()) {
            generators.raise(shortKw);
        }
        if (grids.isCharging()) {
            grids.buyWhereCharging(shortKw);
        }
        network.exchange(roomKw, shortKw);
        grids.buy(shortKw);
        generators.raise(shortKw);

        double totalShortKw = 0;
        for (int bus = 0; bus < buses; bus++) {
            storePowerKw[bus] = stores.dischargeLimitsKw()[bus] - roomKw[bus];
            shortKw[bus] = shortKw[bus] > Plant.NEGLIGIBLE_KW ? shortKw[bus] : 0;
            totalShortKw += shortKw[bus];
        }
        return totalShortKw;
    }

    /** A shortfall falls on standby draws, then on buffers, and last on the demands. */
    private void shedLoad() {
        for (int bus = 0; bus < buses; bus++) {
            double deferredKw = clamp(shortKw[bus] - fixed.standbyKw()[bus][step], 0, buffers.urgentKw()[bus]);
            bufferPowerKw[bus] = buffers.urgentKw()[bus] - deferredKw;
            trajectory.shortKw(bus)[step] = shortKw[bus] - deferredKw;
        }
    }

    private void useSpare() {
        for (int bus = 0; bus < buses; bus++) {
            roomKw[bus] = buffers.optionalKw()[bus];
        }
        network.exchange(spareKw, roomKw);
        for (int bus = 0; bus < buses; bus++) {
            bufferPowerKw[bus] += buffers.optionalKw()[bus] - roomKw[bus];
            roomKw[bus] = stores.chargeLimitsKw()[bus];
        }
        network.exchange(spareKw, roomKw);
        for (int bus = 0; bus < buses; bus++) {
            storePowerKw[bus] -= stores.chargeLimitsKw()[bus] - roomKw[bus];
        }
    }

    /** Lets a source charge storage towards a set point, beyond what spare energy has given it. */
    private void topUp(double[] toSetPointKw, Consumer<double[]> source) {
        for (int bus = 0; bus < buses; bus++) {
            roomKw[bus] = positive(toSetPointKw[bus] + storePowerKw[bus]);
            storePowerKw[bus] -= roomKw[bus];
        }
        source.accept(roomKw);
        for (int bus = 0; bus < buses; bus++) {
            storePowerKw[bus] += roomKw[bus];
        }
    }

    private void advance() {
        buffers.share(bufferPowerKw, powerKw);
        stores.share(storePowerKw, powerKw);
        network.record(powerKw);
        generators.endStep(trajectory, step);
        state.advance(step, powerKw);
        for (int bus = 0; bus < buses; bus++) {
            trajectory.spillKw(bus)[step] = spareKw[bus];
        }
    }
}
