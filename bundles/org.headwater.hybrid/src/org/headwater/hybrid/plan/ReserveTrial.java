package org.headwater.hybrid.plan;

import org.headwater.hybrid.dispatch.FixedFlows;
import org.headwater.hybrid.dispatch.Network;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;

/** Tries whether the load of a step could be served with the operating reserve called on, using storage last. */
public final class ReserveTrial {
    private final Plant plant;
    private final FixedFlows fixed;
    private final Network network;
    private final Generator[] generators;
    private final Market[] markets;
    private final double[] spareKw;
    private final double[] shortKw;
    private double fromStorageKw;

    public ReserveTrial(Plant plant, FixedFlows fixed) {
        this.plant = plant;
        this.fixed = fixed;
        network = new Network(plant);
        generators = plant.generators().toArray(Generator[]::new);
        markets = plant.parts(Market.class).toArray(Market[]::new);
        spareKw = new double[plant.nodes().size()];
        shortKw = new double[plant.nodes().size()];
    }

    /** The demand of a node once it has risen. Water is owed to nobody in such a moment. */
    public double askedKw(int node, int step) {
        return plant.nodes().get(node) == Carrier.WATER
                ? 0
                : fixed.demandKw()[node][step] * (1 + plant.requirements().loadReserve())
                        + fixed.standbyKw()[node][step];
    }

    /** The supply of a node once it has dropped. */
    public double supplyKw(int node, int step) {
        return fixed.supplyKw()[node][step]
                * (plant.nodes().get(node) == Carrier.WATER
                        ? 1
                        : 1 - plant.requirements().renewableReserve());
    }

    /**
     * @param on in the order of {@link Plant#generators}
     * @param storageKw by node, what its stores could give
     * @param urgentKw by node, what its buffers need
     */
    public double shortKw(int step, boolean[] on, double[] storageKw, double[] urgentKw) {
        network.clear();
        for (int node = 0; node < shortKw.length; node++) {
            spareKw[node] = supplyKw(node, step);
            shortKw[node] = askedKw(node, step) + urgentKw[node];
        }
        for (int i = 0; i < generators.length; i++) {
            spareKw[generators[i].node()] += on[i] ? generators[i].ratedKw() : 0;
        }
        for (Market market : markets) {
            network.serve(market.node(), market.importLimitKw(), shortKw);
        }
        network.exchange(spareKw, shortKw);
        System.arraycopy(storageKw, 0, spareKw, 0, spareKw.length);
        network.exchange(spareKw, shortKw);
        fromStorageKw = StepValues.sum(storageKw) - StepValues.sum(spareKw);
        return StepValues.sum(shortKw);
    }

    /** What storage gave in the last trial. */
    public double fromStorageKw() {
        return fromStorageKw;
    }

    /** How much of the last trial's shortfall a generator could reach. */
    public double usefulKw(int generator) {
        return network.usefulKw(generators[generator].node(), shortKw);
    }
}
