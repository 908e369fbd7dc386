package org.headwater.hybrid.dispatch;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Demand;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;
import org.headwater.hybrid.water.Operation;

/**
 * What every part did at every step. Powers are means over the step. A strategy writes into the arrays of the parts that
 * it steers and of the nodes, and then calls {@link #finish}.
 */
public final class Trajectory {
    private static final double[] NO_LEVELS = {};
    private static final boolean[] NEVER_RUNS = {};

    private final Plant plant;
    private final FixedFlows fixed;
    private final double[][] powerKw;
    private final double[][] storedKwh;
    private final boolean[][] running;
    private final double[][] nodeSpillKw;
    private final double[][] nodeShortKw;
    private final double[] unservedKw;
    private final double[] reserveShortfallKw;
    private final List<Operation> schemes;

    public Trajectory(Plant plant, FixedFlows fixed) {
        this.plant = plant;
        this.fixed = fixed;
        int steps = plant.steps();
        int parts = plant.parts().size();
        powerKw = new double[parts][steps];
        storedKwh = new double[parts][];
        running = new boolean[parts][];
        Arrays.fill(storedKwh, NO_LEVELS);
        Arrays.fill(running, NEVER_RUNS);
        plant.parts(Store.class).forEach(store -> {
            storedKwh[store.index()] = new double[steps];
            Arrays.fill(storedKwh[store.index()], store.levels().initialKwh());
        });
        plant.parts(Buffer.class).forEach(buffer -> storedKwh[buffer.index()] = new double[steps]);
        plant.parts(Generator.class).forEach(generator -> running[generator.index()] = new boolean[steps]);
        nodeSpillKw = new double[plant.nodes().size()][steps];
        nodeShortKw = new double[plant.nodes().size()][steps];
        unservedKw = new double[steps];
        reserveShortfallKw = new double[steps];
        schemes = plant.schemes().stream()
                .map(scheme -> new Operation(scheme, plant.timeline()))
                .toList();
    }

    /** Shares each node's shortfall among its fixed flows. It falls on standby draws before it falls on demands. */
    public Trajectory finish() {
        for (Supply supply : plant.parts(Supply.class)) {
            System.arraycopy(supply.powerKw(), 0, powerKw(supply), 0, plant.steps());
        }
        for (Demand demand : plant.parts(Demand.class)) {
            double[] givenKw = powerKw(demand);
            double[] askedKw = demand.powerKw();
            for (int step = 0; step < givenKw.length; step++) {
                givenKw[step] = 0 - askedKw[step];
            }
        }
        for (int node = 0; node < nodeShortKw.length; node++) {
            if (StepValues.largest(nodeShortKw[node]) > 0) {
                shareShortfall(node);
            }
        }
        return this;
    }

    private void shareShortfall(int node) {
        double[] shortKw = nodeShortKw[node];
        for (Supply supply : plant.parts(Supply.class)) {
            double[] givenKw = powerKw(supply);
            for (int step = 0; supply.node() == node && step < givenKw.length; step++) {
                givenKw[step] *= givenKw[step] < 0 ? positive(1 - shortKw[step] / fixed.standbyKw()[node][step]) : 1;
            }
        }
        for (Demand demand : plant.parts(Demand.class)) {
            double[] givenKw = powerKw(demand);
            for (int step = 0; demand.node() == node && step < givenKw.length; step++) {
                double unmetKw = shortKw[step] > 0 ? unmetKw(demand, step) : 0;
                givenKw[step] += unmetKw;
                unservedKw[step] += plant.nodes().get(node) == Carrier.ELECTRICITY ? unmetKw : 0;
            }
        }
    }

    private double unmetKw(Demand demand, int step) {
        int node = demand.node();
        double beyondStandbyKw = positive(nodeShortKw[node][step] - fixed.standbyKw()[node][step]);
        double askedKw = demand.powerKw()[step];
        return askedKw > 0 ? Math.min(askedKw, beyondStandbyKw * (askedKw / fixed.demandKw()[node][step])) : 0;
    }

    public Plant plant() {
        return plant;
    }

    public FixedFlows fixedFlows() {
        return fixed;
    }

    /**
     * What the part put into its node: negative for what it took. For a converter, what it delivered to its far node, or
     * negative for what it delivered back.
     */
    public double[] powerKw(Part part) {
        return powerKw[part.index()];
    }

    /** The content of a store or a buffer at the end of each step. Empty for any other part. */
    public double[] storedKwh(Part part) {
        return storedKwh[part.index()];
    }

    /** Empty for any part but a generator. */
    public boolean[] running(Part part) {
        return running[part.index()];
    }

    /** Output that nothing at the node could take. */
    public double[] spillKw(int node) {
        return nodeSpillKw[node];
    }

    /** Demand and standby draw at the node that were not met. */
    public double[] shortKw(int node) {
        return nodeShortKw[node];
    }

    /** Demand that was not met, and what an empty buffer could not give. */
    public double[] unservedKw() {
        return unservedKw;
    }

    /** What would go unserved if the operating reserve were called on. */
    public double[] reserveShortfallKw() {
        return reserveShortfallKw;
    }

    /** The water of each pumped-hydro scheme. */
    public List<Operation> schemes() {
        return schemes;
    }

    /** Over all nodes. */
    public double[] totalSpillKw() {
        double[] totalKw = new double[plant.steps()];
        for (double[] spillKw : nodeSpillKw) {
            Arrays.setAll(totalKw, step -> totalKw[step] + spillKw[step]);
        }
        return totalKw;
    }

    /** Lost in converters. A store's losses lie behind its terminals. */
    public double[] totalLossKw() {
        double[] totalKw = new double[plant.steps()];
        for (Converter converter : plant.parts(Converter.class)) {
            double[] deliveredKw = powerKw(converter);
            Arrays.setAll(
                    totalKw, step -> totalKw[step] + Math.abs(deliveredKw[step]) * (1 / converter.efficiency() - 1));
        }
        return totalKw;
    }
}
