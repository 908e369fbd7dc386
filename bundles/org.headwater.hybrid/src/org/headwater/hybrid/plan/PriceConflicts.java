package org.headwater.hybrid.plan;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.most;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Plant;

/**
 * The steps whose prices would reward doing two opposite things at once. Only there must a plan be made to choose.
 *
 * <p>Nodes that are joined without limit form one site, which never buys and sells in the same step.
 */
public final class PriceConflicts {
    private final int[] siteOfNode;
    private final List<Market> markets;

    public PriceConflicts(Plant plant) {
        markets = plant.parts(Market.class);
        siteOfNode = IntStream.range(0, plant.nodes().size()).toArray();
        for (Converter converter : plant.parts(Converter.class)) {
            if (converter.isUnlimited()) {
                int kept = siteOfNode[converter.node()];
                int dropped = siteOfNode[converter.farNode()];
                Arrays.setAll(siteOfNode, node -> siteOfNode[node] == dropped ? kept : siteOfNode[node]);
            }
        }
    }

    /** A site is numbered by one of its nodes. */
    public int site(int node) {
        return siteOfNode[node];
    }

    /** Then it pays to waste energy, as by charging and discharging together. */
    public boolean hasNegativePrice(int step) {
        for (int i = 0; i < markets.size(); i++) {
            Market market = markets.get(i);
            if ((market.importLimitKw() > 0 && market.importPricePerKwh()[step] < 0)
                    || (market.exportLimitKw() > 0 && market.exportPricePerKwh()[step] < 0)) {
                return true;
            }
        }
        return false;
    }

    public boolean sellsDearerThanItBuys(int site, int step) {
        double cheapest = Double.POSITIVE_INFINITY;
        double dearest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < markets.size(); i++) {
            Market market = markets.get(i);
            if (siteOfNode[market.node()] == site) {
                cheapest = market.importLimitKw() > 0 ? least(cheapest, market.importPricePerKwh()[step]) : cheapest;
                dearest = market.exportLimitKw() > 0 ? most(dearest, market.exportPricePerKwh()[step]) : dearest;
            }
        }
        return dearest > cheapest;
    }
}
