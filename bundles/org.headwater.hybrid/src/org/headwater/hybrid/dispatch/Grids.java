package org.headwater.hybrid.dispatch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.hybrid.Role;

/** The grid connections of a plant. It buys from the cheapest first and sells to the dearest. */
final class Grids {
    private final List<Part<Role.Grid>> grids;
    private final Integer[] buyingOrder;
    private final Integer[] sellingOrder;
    private final double[] powerKw;
    private final double[] wantedKw;

    Grids(Plant plant) {
        grids = plant.parts(Role.Grid.class);
        buyingOrder = IntStream.range(0, grids.size()).boxed().toArray(Integer[]::new);
        sellingOrder = buyingOrder.clone();
        powerKw = new double[grids.size()];
        wantedKw = new double[plant.buses()];
    }

    void prepare(int step) {
        if (grids.size() > 1) {
            Arrays.sort(
                    buyingOrder,
                    Comparator.comparingDouble(i -> grids.get(i).role().importPricePerKwh()[step]));
            Arrays.sort(
                    sellingOrder,
                    Comparator.comparingDouble(i -> -grids.get(i).role().exportPricePerKwh()[step]));
        }
    }

    void buy(Network network, double[] shortKw) {
        for (int i : buyingOrder) {
            Part<Role.Grid> grid = grids.get(i);
            powerKw[i] = network.serve(grid.bus(), grid.role().importLimitKw(), shortKw);
        }
    }

    void sell(Network network, double[] spareKw, int step) {
        for (int i : sellingOrder) {
            Part<Role.Grid> grid = grids.get(i);
            if (grid.role().exportPricePerKwh()[step] >= 0) {
                // Twice the spare power stands in for "no limit", so that the difference below keeps its digits.
                double roomKw = Math.min(grid.role().exportLimitKw(), 2 * sum(spareKw));
                wantedKw[grid.bus()] = roomKw;
                network.exchange(spareKw, wantedKw);
                powerKw[i] -= roomKw - wantedKw[grid.bus()];
                wantedKw[grid.bus()] = 0;
            }
        }
    }

    void record(Trajectory trajectory, int step) {
        for (int i = 0; i < powerKw.length; i++) {
            trajectory.powerKw(grids.get(i))[step] = powerKw[i];
        }
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
