package org.headwater.hybrid.rules;

import static org.headwater.hybrid.plant.StepValues.most;

import java.util.Arrays;
import java.util.Comparator;
import org.headwater.hybrid.dispatch.Network;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Plant;

/** The grid connections of a plant. It buys from the cheapest first and sells to the dearest. */
final class Grids {
    private final GridCharging charging;
    private final Network network;
    private final Market[] buyingOrder;
    private final Market[] sellingOrder;
    private final double[] powerKw;
    private int step;
    private boolean isCharging;

    /** @param powerKw by part, where it keeps what each connection buys */
    Grids(Plant plant, GridCharging charging, Network network, double[] powerKw) {
        this.charging = charging;
        this.network = network;
        this.powerKw = powerKw;
        buyingOrder = plant.parts(Market.class).toArray(Market[]::new);
        sellingOrder = buyingOrder.clone();
    }

    void prepare(int now) {
        step = now;
        if (buyingOrder.length > 1) {
            Arrays.sort(buyingOrder, Comparator.comparingDouble(grid -> grid.importPricePerKwh()[now]));
            Arrays.sort(sellingOrder, Comparator.comparingDouble(grid -> -grid.exportPricePerKwh()[now]));
        }
        isCharging = buyingOrder.length > 0 && charging.isOn(buyingOrder[0], now);
    }

    /** Whether storage is charged from any connection in this step. */
    boolean isCharging() {
        return isCharging;
    }

    void clear() {
        for (Market grid : buyingOrder) {
            powerKw[grid.index()] = 0;
        }
    }

    void buy(double[] shortKw) {
        for (Market grid : buyingOrder) {
            buy(grid, shortKw);
        }
    }

    void buyWhereCharging(double[] shortKw) {
        for (Market grid : buyingOrder) {
            if (charging.isOn(grid, step)) {
                buy(grid, shortKw);
            }
        }
    }

    private void buy(Market grid, double[] shortKw) {
        powerKw[grid.index()] +=
                network.serve(grid.node(), most(0, grid.importLimitKw() - powerKw[grid.index()]), shortKw);
    }

    void sell(double[] spareKw) {
        for (Market grid : sellingOrder) {
            if (grid.exportPricePerKwh()[step] >= 0) {
                powerKw[grid.index()] -= network.absorb(grid.node(), grid.exportLimitKw(), spareKw);
            }
        }
    }
}
