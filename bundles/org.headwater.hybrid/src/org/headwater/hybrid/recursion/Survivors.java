package org.headwater.hybrid.recursion;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.most;
import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Thins out the candidates of an {@link OptionSearch}, to those that are the cheapest at some level of the store. */
final class Survivors {
    private static final int MOST_EXACT_CANDIDATES = 80;
    private static final int MOST_EXACT_LEVELS = 1000;
    private static final int EVEN_LEVELS = 65;

    private final double roundingKwh;
    private final double roundingCost;
    private final double costOfObligations;

    private final double[] levelsKwh = new double[MOST_EXACT_LEVELS];
    private int levels;
    /** By candidate and level. */
    private double[][] costs = new double[0][];

    private boolean areExact;
    private double costTakenOut;

    Survivors(Stages stages, double costOfObligations) {
        this.costOfObligations = costOfObligations;
        // Where the end has only a guessed worth, committing generators exactly for it is not worth the time.
        areExact = stages.problem().endValues().isEmpty()
                || stages.problem().committedGenerators().isEmpty();
        roundingKwh = 10 * stages.roundingKwh();
        roundingCost = 10 * roundingKwh * stages.problem().scale().dearestPerKwh();
    }

    /** Whether nothing has yet been dropped that could have won. */
    boolean areExact() {
        return areExact;
    }

    /** What has been taken off every cost, so that the differences between them keep their digits. */
    double costTakenOut() {
        return costTakenOut;
    }

    List<OptionSearch.Candidate> of(List<OptionSearch.Candidate> candidates) {
        double leastCost = Double.POSITIVE_INFINITY;
        for (OptionSearch.Candidate candidate : candidates) {
            leastCost = least(leastCost, candidate.curve().lowCost);
        }
        for (OptionSearch.Candidate candidate : candidates) {
            candidate.curve().lowCost -= leastCost;
        }
        costTakenOut += leastCost;
        if (candidates.size() == 1) {
            return candidates;
        }
        candidates.sort(Comparator.comparingLong(OptionSearch.Candidate::stepsRun));
        areExact = areExact && candidates.size() <= MOST_EXACT_CANDIDATES && listCorners(candidates);
        if (!areExact) {
            listEvenLevels(candidates);
        }
        return cheapest(candidates);
    }

    private List<OptionSearch.Candidate> cheapest(List<OptionSearch.Candidate> candidates) {
        double[] ceilings = price(candidates);
        boolean[] kept = new boolean[candidates.size()];
        for (int first = 0, end; first < kept.length; first = end) {
            end = first + 1;
            while (end < kept.length
                    && candidates.get(end).stepsRun() == candidates.get(first).stepsRun()) {
                end++;
            }
            for (int level = 0; level < levels; level++) {
                keepCheapestAt(level, first, end, ceilings[level], kept);
                if (areExact && level > 0) {
                    keepCheapestBelow(level, first, end, kept);
                }
            }
        }
        List<OptionSearch.Candidate> survivors = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            if (kept[i]) {
                survivors.add(candidates.get(i));
            }
        }
        return survivors;
    }

    /** Fills in the costs, and returns by level the most that a candidate may cost and still win. */
    private double[] price(List<OptionSearch.Candidate> candidates) {
        if (costs.length < candidates.size() || costs[0].length < levels) {
            costs = new double[2 * candidates.size()][Math.max(EVEN_LEVELS, 2 * levels)];
        }
        double[] ceilings = new double[levels];
        Arrays.fill(ceilings, Double.MAX_VALUE);
        for (int i = 0; i < candidates.size(); i++) {
            double[] own = costs[i];
            candidates.get(i).curve().costsAt(levelsKwh, levels, roundingKwh, own);
            for (int level = 0; !areExact && level < levels; level++) {
                ceilings[level] = least(ceilings[level], own[level] + costOfObligations + roundingCost);
            }
        }
        return ceilings;
    }

    private void keepCheapestAt(int level, int first, int end, double ceiling, boolean[] kept) {
        int best = first;
        for (int i = first + 1; i < end; i++) {
            best = costs[i][level] < costs[best][level] - roundingCost ? i : best;
        }
        kept[best] |= costs[best][level] <= ceiling;
    }

    /** Between two neighbouring corners every cost is a line, and one that wins there is low where the ends' winners cross. */
    private void keepCheapestBelow(int level, int first, int end, boolean[] kept) {
        int left = -1;
        int right = -1;
        for (int i = first; i < end; i++) {
            if (Double.isFinite(costs[i][level - 1] + costs[i][level])) {
                left = left < 0 || costs[i][level - 1] < costs[left][level - 1] - roundingCost ? i : left;
                right = right < 0 || costs[i][level] < costs[right][level] - roundingCost ? i : right;
            }
        }
        if (left < 0) {
            return;
        }
        kept[left] = true;
        kept[right] = true;
        double leftLead = positive(costs[right][level - 1] - costs[left][level - 1]);
        double leads = leftLead + positive(costs[left][level] - costs[right][level]);
        for (int i = first; leads > 0 && i < end; i++) {
            kept[i] |= between(i, level, leftLead / leads) < between(left, level, leftLead / leads) - roundingCost;
        }
    }

    private double between(int candidate, int level, double share) {
        return costs[candidate][level - 1] * (1 - share) + costs[candidate][level] * share;
    }

    /** Every level at which any curve bends or ends. False if they are too many. */
    private boolean listCorners(List<OptionSearch.Candidate> candidates) {
        int count = 0;
        for (OptionSearch.Candidate candidate : candidates) {
            CostCurve curve = candidate.curve();
            if (count + curve.size >= MOST_EXACT_LEVELS) {
                return false;
            }
            levelsKwh[count++] = curve.lowKwh;
            for (int i = 0; i < curve.size; i++, count++) {
                levelsKwh[count] = levelsKwh[count - 1] + curve.lengthKwh[i];
            }
        }
        Arrays.sort(levelsKwh, 0, count);
        levels = 1;
        for (int i = 1; i < count; i++) {
            if (levelsKwh[i] > levelsKwh[levels - 1] + roundingKwh) {
                levelsKwh[levels++] = levelsKwh[i];
            }
        }
        return true;
    }

    private void listEvenLevels(List<OptionSearch.Candidate> candidates) {
        double lowKwh = Double.POSITIVE_INFINITY;
        double highKwh = Double.NEGATIVE_INFINITY;
        for (OptionSearch.Candidate candidate : candidates) {
            lowKwh = least(lowKwh, candidate.curve().lowKwh);
            highKwh = most(highKwh, candidate.curve().highKwh);
        }
        levels = highKwh - lowKwh > roundingKwh ? EVEN_LEVELS : 1;
        for (int level = 0; level < levels; level++) {
            levelsKwh[level] = lowKwh + (highKwh - lowKwh) * level / (EVEN_LEVELS - 1);
        }
    }
}
