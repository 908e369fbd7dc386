package org.headwater.hybrid.programme;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Carrier;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Supply;

/** What may not happen in one step: buying with selling, a converter's two directions, and whatever the user forbids. */
final class Directions {
    private final Programme programme;
    private final Sheet sheet;

    /** One way of a part: its variable in each step, and its limit. */
    private record Way(int[] variables, double limitKw, double inputPerKw) {}

    private Directions(Programme programme) {
        this.programme = programme;
        sheet = programme.sheet;
    }

    static void add(Programme programme) {
        Directions directions = new Directions(programme);
        int nodes = programme.spill.length;
        for (int node = 0; node < nodes; node++) {
            directions.betweenBuyingAndSelling(node);
            for (int other = node + 1; other < nodes; other++) {
                directions.betweenTwoWays(node, other);
            }
            directions.betweenPumpingAndGenerating(node);
        }
        directions.forbiddenByUser();
    }

    private void betweenTwoWays(int node, int other) {
        boolean loses = programme.converters.stream()
                .map(TwoWayTerms::part)
                .anyMatch(converter -> converter.efficiency() < 1
                        && Set.of(node, other).containsAll(List.of(converter.node(), converter.farNode())));
        if (loses && !isWater(node) && !isWater(other)) {
            exclude(
                    ways(from -> from == node, to -> to == other),
                    ways(from -> from == other, to -> to == node),
                    sheet.conflicts::hasNegativePrice);
        }
    }

    private void betweenPumpingAndGenerating(int node) {
        if (isWater(node)) {
            exclude(
                    ways(from -> true, to -> to == node),
                    ways(from -> from == node, to -> true),
                    sheet.conflicts::hasNegativePrice);
        }
    }

    private List<Way> ways(IntPredicate from, IntPredicate to) {
        List<Way> ways = new ArrayList<>();
        for (TwoWayTerms<Converter> terms : programme.converters) {
            Converter converter = terms.part();
            if (from.test(converter.node()) && to.test(converter.farNode()) && converter.forwardLimitKw() > 0) {
                ways.add(new Way(terms.forward(), converter.forwardLimitKw(), 1 / converter.efficiency()));
            } else if (from.test(converter.farNode()) && to.test(converter.node()) && converter.backLimitKw() > 0) {
                ways.add(new Way(terms.back(), converter.backLimitKw(), 1 / converter.efficiency()));
            }
        }
        return ways;
    }

    private void exclude(List<Way> first, List<Way> second, IntPredicate isTempting) {
        for (int step = 0; step < sheet.steps && !first.isEmpty() && !second.isEmpty(); step++) {
            sheet.exclude(
                    variables(first, step),
                    limitKw(first),
                    variables(second, step),
                    limitKw(second),
                    isTempting.test(step));
        }
    }

    private static int[] variables(List<Way> ways, int step) {
        int[] variables = new int[ways.size()];
        Arrays.setAll(variables, i -> ways.get(i).variables()[step]);
        return variables;
    }

    private static double limitKw(List<Way> ways) {
        double sumKw = 0;
        for (Way way : ways) {
            sumKw += way.limitKw();
        }
        return sumKw;
    }

    private List<Way> trade(IntPredicate atNode, boolean buying) {
        return programme.markets.stream()
                .filter(terms -> atNode.test(terms.part().node()))
                .map(terms -> buying
                        ? new Way(terms.forward(), terms.part().importLimitKw(), 1)
                        : new Way(terms.back(), terms.part().exportLimitKw(), 1))
                .toList();
    }

    private void betweenBuyingAndSelling(int site) {
        IntPredicate atSite = node -> sheet.conflicts.site(node) == site;
        List<Way> buying = trade(atSite, true);
        List<Way> selling = trade(atSite, false);
        List<Market> markets = sheet.plant.parts(Market.class).stream()
                .filter(market -> atSite.test(market.node()))
                .toList();
        for (int step = 0; step < sheet.steps; step++) {
            if (sheet.conflicts.sellsDearerThanItBuys(site, step)) {
                int now = step;
                int[] bought = variables(buying, step);
                int[] sold = variables(selling, step);
                sheet.exclude(
                                bought,
                                Math.min(limitKw(buying), mostTradedKw(atSite, step, true)),
                                sold,
                                Math.min(limitKw(selling), mostTradedKw(atSite, step, false)),
                                true)
                        .ifPresent(buys -> programme.trades.add(new Programme.Trade(markets, now, buys, bought, sold)));
            }
        }
    }

    /** No less than what a site could use, or could make, in a step. It is never zero, so that the switch is written. */
    private double mostTradedKw(IntPredicate atSite, int step, boolean buying) {
        double totalKw = sheet.problem.scale().roundingKw();
        double efficiency = 1;
        for (int node = 0; node < programme.spill.length; node++) {
            totalKw += !atSite.test(node)
                    ? 0
                    : buying
                            ? programme.fixed.askedKw(node, step)
                            : programme.fixed.supplyKw()[node][step];
        }
        for (StoreTerms terms : programme.stores) {
            totalKw += atSite.test(terms.store().node())
                    ? (buying ? terms.store().charge() : terms.store().discharge()).limitKw()
                    : 0;
        }
        for (Part part : buying ? sheet.plant.parts(Buffer.class) : sheet.plant.generators()) {
            totalKw += atSite.test(part.node()) ? part.largestKw() : 0;
        }
        for (TwoWayTerms<Converter> terms : programme.converters) {
            Converter converter = terms.part();
            if (atSite.test(converter.node()) || atSite.test(converter.farNode())) {
                totalKw += converter.largestKw() / converter.efficiency();
                efficiency *= converter.isUnlimited() ? converter.efficiency() : 1;
            }
        }
        return totalKw / efficiency;
    }

    private void forbiddenByUser() {
        Policy policy = sheet.problem.policy();
        if (!policy.mayChargeFromGrid() && !programme.markets.isEmpty()) {
            List<Way> charging = storage(true);
            exclude(charging, trade(node -> true, true), step -> false);
            keepWithinOwnOutput(charging, true);
        }
        if (!policy.maySellToGrid() && !programme.markets.isEmpty()) {
            exclude(storage(false), trade(node -> true, false), step -> false);
            keepWithinOwnOutput(trade(node -> true, false), false);
        }
    }

    private List<Way> storage(boolean charging) {
        List<Way> ways =
                new ArrayList<>(charging ? ways(from -> true, this::isWater) : ways(this::isWater, to -> true));
        for (StoreTerms terms : programme.stores) {
            if (!isWater(terms.store().node())) {
                ways.add(
                        charging
                                ? new Way(terms.charge(), terms.store().charge().limitKw(), 1)
                                : new Way(
                                        terms.discharge(),
                                        terms.store().discharge().limitKw(),
                                        1));
            }
        }
        return ways;
    }

    /**
     * Flows that may not draw on the grid, or on storage, can only take what the plant makes beyond its demand. Stating
     * that outright leaves little for the exclusions to settle. Where sizes are open, the demand is left out of it.
     */
    private void keepWithinOwnOutput(List<Way> ways, boolean areCharging) {
        List<Supply> supplies = sheet.plant.parts(Supply.class).stream()
                .filter(supply -> !isWater(supply.node()))
                .toList();
        boolean supplyIsKnown = supplies.stream().noneMatch(sheet::isSized);
        for (int step = 0; step < sheet.steps && !ways.isEmpty(); step++) {
            int row = sheet.programme.atMost(0);
            for (Way way : ways) {
                sheet.programme.add(row, way.variables()[step], areCharging ? way.inputPerKw() : 1);
            }
            double supplyKw = 0;
            for (Supply supply : supplies) {
                sheet.addAmount(row, supply, -positive(supply.powerKw()[step]));
                supplyKw += positive(supply.powerKw()[step]);
            }
            if (supplyIsKnown) {
                sheet.programme.addConstant(row, Math.min(supplyKw, demandBesideSupplyKw(step)));
            }
            for (GeneratorTerms terms : programme.generators) {
                terms.addOutput(sheet.programme, row, step, -1);
            }
        }
    }

    /** The demand that renewables meet on their own bus. */
    private double demandBesideSupplyKw(int step) {
        double totalKw = 0;
        for (int node = 0; node < programme.spill.length; node++) {
            totalKw += isWater(node)
                    ? 0
                    : Math.min(
                            programme.fixed.demandKw()[node][step],
                            programme.fixed.supplyKw()[node][step]);
        }
        return totalKw;
    }

    private boolean isWater(int node) {
        return sheet.plant.nodes().get(node) == Carrier.WATER;
    }
}
