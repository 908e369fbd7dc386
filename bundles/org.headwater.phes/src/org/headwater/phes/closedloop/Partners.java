package org.headwater.phes.closedloop;

import java.util.Set;
import java.util.stream.IntStream;
import org.headwater.terrain.whole.Layout;

/** Finds an upper site's cheapest lower one for one size, by the tables alone, passing over what cannot win. */
final class Partners {

    /** @param lower a candidate; -1 if there is none */
    record Match(int lower, double cost) {}

    private final Candidates candidates;
    private final PairRules rules;
    private final float[] ceilingsM;
    // By whole metres of head.
    private final double[] neededM3;
    private final double[] plantCost;
    private final double[] costPerMetre;
    private final double costPerRockM3;
    /** For each contour, the candidates that can hold this size at the greatest head that they could have. */
    private final Band[] lowers;

    private int bestLower;
    private double bestCost;

    /** @param ceilingsM by site: how high its lake may rise. The caller lowers these as it takes pairs */
    Partners(Candidates candidates, PairRules rules, Size size, float[] ceilingsM) {
        this.candidates = candidates;
        this.rules = rules;
        this.ceilingsM = ceilingsM;
        int heads = (int) (rules.highestHeadM() + 2 * candidates.sites.intervalM()) + 2;
        neededM3 = IntStream.range(0, heads)
                .mapToDouble(head -> size.neededM3(Math.max(0.5, head)))
                .toArray();
        plantCost = IntStream.range(0, heads)
                .mapToDouble(head -> size.costPerKw(Math.max(0.5, head), 0))
                .toArray();
        costPerMetre = IntStream.range(0, heads)
                .mapToDouble(head -> size.costPerKw(Math.max(0.5, head), 1) - plantCost[head])
                .toArray();
        costPerRockM3 = size.costs().wallPerM3() / (1000 * size.powerMw());
        double highestM =
                candidates.count() == 0 ? 0 : candidates.footM[candidates.count() - 1] + candidates.sites.intervalM();
        lowers = IntStream.range(0, candidates.starts.length - 1)
                .mapToObj(contour -> IntStream.range(candidates.starts[contour], candidates.starts[contour + 1])
                        .filter(each -> candidates.capacityM3[each]
                                >= size.neededM3(Math.min(rules.highestHeadM(), highestM - candidates.footM[each])))
                        .toArray())
                .map(members -> new Band(candidates, members))
                .toArray(Band[]::new);
    }

    /** No pair with this upper site costs less; infinite if it can have none. */
    double bound(int upper) {
        double least = Double.POSITIVE_INFINITY;
        int top = topContour(upper);
        for (int contour = bottomContour(upper);
                contour <= top && candidates.capacityM3[upper] >= neededM3[greatestHead(upper, contour)];
                contour++) {
            int head = greatestHead(upper, contour);
            least = Math.min(
                    least, leastPlantCost(head) + costPerRockM3 * neededM3[head] * candidates.leastRock[upper]);
        }
        return least;
    }

    /** @param passedOver lower candidates that have been tried */
    Match cheapest(int upper, double below, Set<Integer> passedOver) {
        bestLower = -1;
        bestCost = below;
        int site = candidates.site[upper];
        int top = topContour(upper);
        for (int contour = bottomContour(upper); contour <= top; contour++) {
            int head = greatestHead(upper, contour);
            double row = candidates.rowHolding(site, neededM3[head]);
            if (candidates.levelM(site, row) > ceilingsM[site]) {
                break;
            }
            double floor = leastPlantCost(head) + costPerRockM3 * candidates.rockM3(site, row);
            if (floor < bestCost) {
                scan(
                        upper,
                        lowers[contour],
                        head,
                        floor,
                        candidates.reachM(site, Math.min(candidates.tables.levels() - 1, (int) Math.ceil(row) + 1)),
                        passedOver);
            }
        }
        return new Match(bestLower, bestCost);
    }

    private void scan(int upper, Band band, int head, double floor, double upperReachM, Set<Integer> passedOver) {
        double furthestM = Math.min(
                head / rules.damSlope(), (bestCost - floor) / costPerMetre[head] + upperReachM + band.furthestReachM());
        Layout layout = candidates.tables.layout();
        double widthM = layout.widthM(layout.row(candidates.sites.place(candidates.site[upper])));
        float[] southM = candidates.southM;
        double waterM3 = neededM3[head];
        for (int strip = band.strip(candidates.column[upper] - furthestM / widthM),
                        last = band.strip(candidates.column[upper] + furthestM / widthM);
                strip <= last;
                strip++) {
            for (int i = band.first(strip, southM[upper] - furthestM);
                    i < band.end(strip) && southM[band.member(i)] <= southM[upper] + furthestM;
                    i++) {
                int lower = band.member(i);
                double east = (candidates.column[lower] - candidates.column[upper]) * widthM;
                double south = southM[lower] - southM[upper];
                double squared = east * east + south * south;
                if (squared <= furthestM * furthestM && candidates.capacityM3[lower] >= waterM3) {
                    double leastGapM = Math.max(0, Math.sqrt(squared) - upperReachM - candidates.reachM[lower]);
                    if (floor + costPerMetre[head] * leastGapM + costPerRockM3 * waterM3 * candidates.leastRock[lower]
                            < bestCost) {
                        price(upper, lower, Math.sqrt(squared), passedOver);
                    }
                }
            }
        }
    }

    private void price(int upper, int lower, double damsApartM, Set<Integer> passedOver) {
        double headM = candidates.footM[upper] - candidates.footM[lower];
        int lowerSite = candidates.site[lower];
        if (headM < rules.lowestHeadM()
                || headM > rules.highestHeadM()
                || headM < rules.damSlope() * damsApartM
                || ceilingsM[lowerSite] <= candidates.footM[lower]) {
            return;
        }
        int head = (int) Math.round(headM);
        int upperSite = candidates.site[upper];
        double upperRow = candidates.rowHolding(upperSite, neededM3[head]);
        double lowerRow = candidates.rowHolding(lowerSite, neededM3[head]);
        double upperLevelM = candidates.levelM(upperSite, upperRow);
        double lowerLevelM = candidates.levelM(lowerSite, lowerRow);
        if (upperLevelM > ceilingsM[upperSite]
                || lowerLevelM > ceilingsM[lowerSite]
                || candidates.sites.overlap(upperSite, upperLevelM, lowerSite, lowerLevelM)) {
            return;
        }
        double rockM3 = candidates.rockM3(upperSite, upperRow) + candidates.rockM3(lowerSite, lowerRow);
        double gapM = candidates.gapM(
                upperSite, Math.max(0, (int) Math.round(upperRow)), lowerSite, Math.max(0, (int) Math.round(lowerRow)));
        double cost = plantCost[head] + costPerMetre[head] * gapM + costPerRockM3 * rockM3;
        if (cost < bestCost
                && headM >= rules.shoreSlope() * gapM
                && neededM3[head] >= rules.waterToRock() * rockM3
                && !passedOver.contains(lower)) {
            bestCost = cost;
            bestLower = lower;
        }
    }

    /** A second stage makes a plant dearer, so within a contour the greatest head is not always the cheapest. */
    private double leastPlantCost(int head) {
        return Math.min(
                plantCost[head], plantCost[Math.max(0, head - (int) Math.ceil(candidates.sites.intervalM()) - 1)]);
    }

    private int greatestHead(int upper, int contour) {
        return (int) Math.ceil(
                candidates.footM[upper] - (candidates.lowestContour + contour) * candidates.sites.intervalM());
    }

    private int bottomContour(int upper) {
        return Math.max(
                0, candidates.sites.contour(candidates.footM[upper] - rules.highestHeadM()) - candidates.lowestContour);
    }

    private int topContour(int upper) {
        return candidates.sites.contour(candidates.footM[upper] - rules.lowestHeadM()) - candidates.lowestContour;
    }
}
