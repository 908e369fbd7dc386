package org.headwater.hybrid.lanes;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.rules.GridCharging;

/** One grid connection, as it trades in every lane. */
final class LaneMarkets {
    private final Market market;
    private final double[] needKw;
    private final double[] boughtKw;
    private final double[] soldKw;
    private final double[] tradeCost;

    // For the step in hand.
    private final double[] buyingKw;
    private final double[] sellingKw;
    private final double[] roomKw;
    private double importPrice;
    private double exportPrice;

    LaneMarkets(Market market, double[] needKw) {
        this.market = market;
        this.needKw = needKw;
        boughtKw = new double[needKw.length];
        soldKw = new double[needKw.length];
        tradeCost = new double[needKw.length];
        buyingKw = new double[needKw.length];
        sellingKw = new double[needKw.length];
        roomKw = new double[needKw.length];
    }

    double importLimitKw() {
        return market.importLimitKw();
    }

    /** Returns whether it charges storage in this step. */
    boolean begin(int step, GridCharging charging) {
        importPrice = market.importPricePerKwh()[step];
        exportPrice = market.exportPricePerKwh()[step];
        Arrays.fill(buyingKw, 0);
        return charging.isOn(market, step);
    }

    void buy() {
        double limitKw = market.importLimitKw();
        for (int i = 0; i < needKw.length; i++) {
            double moreKw = Math.min(positive(needKw[i]), limitKw - buyingKw[i]);
            buyingKw[i] += moreKw;
            needKw[i] -= moreKw;
        }
    }

    void charge(LaneStores stores) {
        for (int lane = 0; lane < needKw.length; lane++) {
            buyingKw[lane] += stores.topUp(lane, market.importLimitKw() - buyingKw[lane], true);
        }
    }

    /** Sells what is still spare, and adds up the step. */
    void end(LaneStores stores) {
        settle(buyingKw, boughtKw, importPrice);
        // A finite stand-in for "no limit" keeps the arithmetic of the loops finite.
        double limitKw = Math.min(market.exportLimitKw(), Float.MAX_VALUE);
        if (exportPrice < 0 || limitKw == 0) {
            return;
        }
        for (int i = 0; i < needKw.length; i++) {
            double kw = Math.min(limitKw, positive(-needKw[i]));
            sellingKw[i] = kw;
            roomKw[i] = limitKw - kw;
        }
        settle(sellingKw, soldKw, -exportPrice);
        if (stores.keepsSpareOnSide()) {
            settle(stores.sendFromSide(roomKw), soldKw, -exportPrice);
        }
    }

    private void settle(double[] powerKw, double[] totalKw, double price) {
        for (int i = 0; i < powerKw.length; i++) {
            totalKw[i] += powerKw[i];
            tradeCost[i] += powerKw[i] * price;
        }
    }

    void record(int lane, double hours, Usage[] usages) {
        usages[market.index()] = new Usage(boughtKw[lane] * hours, soldKw[lane] * hours, 0, 0, tradeCost[lane] * hours);
    }
}
