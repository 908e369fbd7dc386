package org.headwater.hybrid.optimal;

import static org.headwater.hybrid.plant.StepValues.clamp;
import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headwater.hybrid.dispatch.Scale;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;

/**
 * What energy left at the end of a horizon is worth. It falls as a store fills: from near what the energy would save, to
 * near what it would cost to replace. So a store is neither drained at the end of each plan nor hoarded.
 */
final class EndValues {
    private static final int SLICES = 4;

    /** The prices of the cheapest and the dearest tenth of a horizon do not count, since they may not come again. */
    private static final double IGNORED_SHARE = 0.1;

    private EndValues() {}

    static Map<Integer, double[]> of(Plant horizon, Scale scale) {
        double savedPerKwh = horizon.generators().stream()
                .mapToDouble(Generator::costPerKwh)
                .findFirst()
                .orElse(scale.dearestPerKwh());
        boolean hasSupply = horizon.parts(Supply.class).stream()
                .anyMatch(supply -> horizon.nodes().get(supply.node()) == Carrier.ELECTRICITY);
        double refillPerKwh = 0;
        List<Market> markets = horizon.parts(Market.class);
        boolean trades = markets.stream().anyMatch(market -> market.importLimitKw() > 0 || market.exportLimitKw() > 0);
        if (trades) {
            savedPerKwh = savedPerKwh(markets, 1 - IGNORED_SHARE);
            refillPerKwh = markets.stream()
                    .mapToDouble(market -> lowPrice(market, hasSupply))
                    .min()
                    .orElseThrow();
        }
        Map<Integer, double[]> values = new HashMap<>();
        for (Store store : horizon.usableStores()) {
            double wearPerKwh =
                    store.life().freeKwhPerYear() > 0 ? 0 : store.life().wearPerKwh();
            double efficiency = store.discharge().efficiency() * wayOut(horizon, store);
            double[] slices = slices(
                    (savedPerKwh - wearPerKwh) * efficiency,
                    (refillPerKwh + wearPerKwh) / store.charge().efficiency());
            double reach = store.discharge().limitKw()
                    * horizon.steps()
                    * horizon.stepHours()
                    / store.levels().usableKwh();
            values.put(
                    store.index(),
                    trades && reach < 1
                            ? drawnTowards(positive(savedPerKwh(markets, 0.5) - wearPerKwh) * efficiency, slices, reach)
                            : slices);
        }
        for (Buffer buffer : horizon.parts(Buffer.class)) {
            values.put(buffer.index(), slices(savedPerKwh, refillPerKwh));
        }
        return values;
    }

    /** The efficiency of the best converter that leads from a store's node, if its energy must pass one. */
    private static double wayOut(Plant plant, Store store) {
        boolean isUsedThere = plant.nodes().get(store.node()) == Carrier.ELECTRICITY
                && plant.parts().stream()
                        .anyMatch(part -> part.node() == store.node()
                                && (part.kind() == Part.Kind.LOAD || part.kind() == Part.Kind.GRID));
        return isUsedThere
                ? 1
                : plant.parts(Converter.class).stream()
                        .filter(converter -> converter.node() == store.node()
                                || (converter.farNode() == store.node() && converter.backLimitKw() > 0))
                        .mapToDouble(Converter::efficiency)
                        .max()
                        .orElse(0);
    }

    /**
     * A store that takes longer than the horizon to empty cannot get all its energy out in the dearest hours. Valuing it as
     * if it could would have it buy at middling prices what it never sells.
     *
     * @param reach the share of the store that one horizon can empty
     */
    private static double[] drawnTowards(double middlingPerKwh, double[] slices, double reach) {
        return Arrays.stream(slices)
                .map(value -> middlingPerKwh + reach * (value - middlingPerKwh))
                .toArray();
    }

    /** The most that a kWh saves or earns at this quantile of the prices. */
    private static double savedPerKwh(List<Market> markets, double share) {
        return markets.stream()
                .mapToDouble(market -> Math.max(
                        market.importLimitKw() > 0 ? quantile(market.importPricePerKwh(), share) : 0,
                        market.exportLimitKw() > 0 ? quantile(market.exportPricePerKwh(), share) : 0))
                .max()
                .orElseThrow();
    }

    private static double lowPrice(Market market, boolean hasSupply) {
        double bought = quantile(market.importPricePerKwh(), IGNORED_SHARE);
        double forgone = market.exportLimitKw() > 0 ? quantile(market.exportPricePerKwh(), IGNORED_SHARE) : 0;
        return market.importLimitKw() == 0 ? forgone : hasSupply ? Math.min(bought, forgone) : bought;
    }

    private static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    private static double[] slices(double whenEmpty, double whenFull) {
        double highest = positive(whenEmpty);
        double lowest = clamp(whenFull, 0, 0.99 * highest);
        return IntStream.range(0, SLICES)
                .mapToDouble(slice -> highest + (lowest - highest) * (slice + 0.5) / SLICES)
                .toArray();
    }
}
