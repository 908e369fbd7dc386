package org.headwater.phes.closedloop;

import java.util.Set;

/** Says why an upper site has no pair of one size, by asking again with the limits lifted one by one. */
final class Misses {
    /** In the order that the criteria apply. */
    enum Miss {
        VOLUME("Too small for any size"),
        HEAD_AND_SLOPE("No large enough partner at a fitting head and slope"),
        RATIO("Too much rock for a pair"),
        COST("A cost above the last class");

        final String words;

        Miss(String words) {
            this.words = words;
        }
    }

    private final Candidates candidates;
    private final double leastM3;
    private final Partners strict;
    private final Partners anyRatio;

    Misses(Candidates candidates, PairRules rules, Size size) {
        this.candidates = candidates;
        leastM3 = size.neededM3(rules.highestHeadM());
        float[] ceilingsM = candidates.ceilingsM();
        strict = new Partners(candidates, rules, size, ceilingsM);
        anyRatio = new Partners(
                candidates,
                new PairRules(
                        rules.lowestHeadM(),
                        rules.highestHeadM(),
                        rules.damSlope(),
                        rules.shoreSlope(),
                        0,
                        rules.section()),
                size,
                ceilingsM);
    }

    Miss of(int upper) {
        if (candidates.capacityM3[upper] < leastM3) {
            return Miss.VOLUME;
        }
        if (anyRatio.cheapest(upper, Double.MAX_VALUE, Set.of()).lower() < 0) {
            return Miss.HEAD_AND_SLOPE;
        }
        return strict.cheapest(upper, Double.MAX_VALUE, Set.of()).lower() < 0 ? Miss.RATIO : Miss.COST;
    }
}
