package org.headwater.hybrid.dispatch;

import java.util.function.IntConsumer;
import org.headwater.study.Timeline;

/** The dispatch rules: who serves the load, which generators run, and where spare energy goes. */
public final class Dispatcher {
    private static final int STEPS_BETWEEN_REPORTS = 256;

    private final Plant.Control control;
    private final int buses;
    private final Network network;
    private final FixedFlows fixed;
    private final Buffers buffers;
    private final Stores stores;
    private final Grids grids;
    private final Generators generators;
    private final Trajectory trajectory;

    // All by bus, for the step in hand.
    private final double[] spareKw;
    private final double[] shortKw;
    private final double[] roomKw;
    private final double[] storePowerKw;
    private final double[] bufferPowerKw;
    private final double[] unmetStandbyKw;

    private Dispatcher(Plant plant, Timeline timeline) {
        control = plant.control();
        buses = plant.buses();
        network = new Network(plant);
        fixed = new FixedFlows(plant);
        buffers = new Buffers(plant, timeline.stepHours());
        stores = new Stores(plant, timeline.stepHours());
        grids = new Grids(plant);
        generators = new Generators(plant, timeline.stepHours());
        trajectory = new Trajectory(plant, timeline);
        spareKw = new double[buses];
        shortKw = new double[buses];
        roomKw = new double[buses];
        storePowerKw = new double[buses];
        bufferPowerKw = new double[buses];
        unmetStandbyKw = new double[buses];
    }

    /** @param reached is told the step now and then, and may throw to stop the run */
    public static Trajectory run(Plant plant, Timeline timeline, IntConsumer reached) {
        Dispatcher dispatcher = new Dispatcher(plant, timeline);
        for (int step = 0; step < timeline.steps(); step++) {
            if (step % STEPS_BETWEEN_REPORTS == 0) {
                reached.accept(step);
            }
            dispatcher.step(step);
        }
        return dispatcher.trajectory;
    }

    private void step(int step) {
        network.clear();
        fixed.prepare(step);
        buffers.prepare(step);
        stores.prepare(trajectory.schemes(), step);
        grids.prepare(step);
        generators.prepare(network, stores.toSetPointKw());

        double shortWithReserveKw = commitGenerators();
        if (control.hasReserve()) {
            trajectory.reserveShortfallKw()[step] = shortWithReserveKw;
            serveLoad(0, 0);
        }
        shedLoad();
        useSpare();
        if (control.cycleCharging()) {
            chargeFromGenerators();
        }
        grids.sell(network, spareKw, step);
        advance(step);
    }

    /**
     * Starts generators until the load could be served with the reserve called on. Trying that case, and not just
     * adding up ratings, means that reserve behind a full converter does not count.
     *
     * @return what is still short in that case, which is left in place
     */
    private double commitGenerators() {
        double totalShortKw = serveWithReserve();
        int started = 0;
        while (totalShortKw > 0 && generators.startBest(network, shortKw)) {
            totalShortKw = serveWithReserve();
            started++;
        }
        if (started < 2) {
            return totalShortKw;
        }
        // A large generator started late can make an earlier one needless.
        for (int i = generators.count() - 1; i >= 0; i--) {
            if (generators.mayStop(i)) {
                generators.setRunning(i, false);
                generators.setRunning(i, serveWithReserve() > totalShortKw + Network.NEGLIGIBLE_KW);
            }
        }
        return serveWithReserve();
    }

    private double serveWithReserve() {
        return serveLoad(control.loadReserve(), control.renewableReserve());
    }

    /** Serves the load afresh with the generators now running, and returns what is short. */
    private double serveLoad(double loadRise, double renewableDrop) {
        network.clear();
        for (int bus = 0; bus < buses; bus++) {
            spareKw[bus] = fixed.supplyKw()[bus] * (1 - renewableDrop);
            shortKw[bus] = fixed.demandKw()[bus] * (1 + loadRise) + fixed.standbyKw()[bus] + buffers.urgentKw()[bus];
            roomKw[bus] = stores.dischargeLimitsKw()[bus];
        }
        generators.idle(spareKw);
        network.exchange(spareKw, shortKw);
        if (control.cycleCharging()) {
            generators.raise(network, shortKw);
        }
        network.exchange(roomKw, shortKw);
        grids.buy(network, shortKw);
        generators.raise(network, shortKw);

        double totalShortKw = 0;
        for (int bus = 0; bus < buses; bus++) {
            storePowerKw[bus] = stores.dischargeLimitsKw()[bus] - roomKw[bus];
            shortKw[bus] = shortKw[bus] > Network.NEGLIGIBLE_KW ? shortKw[bus] : 0;
            totalShortKw += shortKw[bus];
        }
        return totalShortKw;
    }

    /** A shortfall falls on standby draws, then on buffers, and what is left in {@code shortKw} on the demands. */
    private void shedLoad() {
        for (int bus = 0; bus < buses; bus++) {
            unmetStandbyKw[bus] = Math.min(shortKw[bus], fixed.standbyKw()[bus]);
            shortKw[bus] -= unmetStandbyKw[bus];
            double deferredKw = Math.min(shortKw[bus], buffers.urgentKw()[bus]);
            shortKw[bus] -= deferredKw;
            bufferPowerKw[bus] = buffers.urgentKw()[bus] - deferredKw;
        }
    }

    private void useSpare() {
        System.arraycopy(buffers.optionalKw(), 0, roomKw, 0, buses);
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

    private void chargeFromGenerators() {
        for (int bus = 0; bus < buses; bus++) {
            roomKw[bus] = Math.max(0, stores.toSetPointKw()[bus] + storePowerKw[bus]);
            storePowerKw[bus] -= roomKw[bus];
        }
        generators.raise(network, roomKw);
        for (int bus = 0; bus < buses; bus++) {
            storePowerKw[bus] += roomKw[bus];
        }
    }

    private void advance(int step) {
        fixed.advance(shortKw, unmetStandbyKw, trajectory, step);
        buffers.advance(bufferPowerKw, trajectory, step);
        stores.advance(storePowerKw, trajectory, step);
        generators.advance(trajectory, step);
        grids.record(trajectory, step);
        network.record(trajectory, step);
        for (int bus = 0; bus < buses; bus++) {
            trajectory.spillKw()[step] += spareKw[bus];
        }
    }
}
