package org.headwater.hybrid.dispatch;

import static org.headwater.hybrid.plant.StepValues.positive;

import org.headwater.hybrid.plant.Demand;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Supply;

/** The demands and supplies of a plant, summed by node and step. None of the values is negative. */
public record FixedFlows(double[][] demandKw, double[][] supplyKw, double[][] standbyKw) {
    public static FixedFlows of(Plant plant) {
        int nodes = plant.nodes().size();
        int steps = plant.steps();
        FixedFlows flows = new FixedFlows(new double[nodes][steps], new double[nodes][steps], new double[nodes][steps]);
        for (Demand demand : plant.parts(Demand.class)) {
            addPositive(demand.powerKw(), 1, flows.demandKw[demand.node()]);
        }
        for (Supply supply : plant.parts(Supply.class)) {
            addPositive(supply.powerKw(), 1, flows.supplyKw[supply.node()]);
            addPositive(supply.powerKw(), -1, flows.standbyKw[supply.node()]);
        }
        return flows;
    }

    private static void addPositive(double[] powerKw, double sign, double[] sumKw) {
        for (int step = 0; step < sumKw.length; step++) {
            sumKw[step] += positive(sign * powerKw[step]);
        }
    }

    /** Demand and standby draw together. */
    public double askedKw(int node, int step) {
        return demandKw[node][step] + standbyKw[node][step];
    }
}
