package org.headwater.phes.closedloop;

import org.headwater.phes.lakes.Sections;
import org.headwater.phes.model.phes.ClosedLoopSearch;
import org.headwater.terrain.steps.Walls;

/** What two reservoirs must meet to be a pair. */
record PairRules(
        double lowestHeadM,
        double highestHeadM,
        double damSlope,
        double shoreSlope,
        double waterToRock,
        Walls section) {
    static PairRules of(ClosedLoopSearch search) {
        return new PairRules(
                search.getMinimumHead(),
                Math.min(9500, search.getMaximumHead()),
                search.getMinimumDamSlope(),
                search.getMinimumShoreSlope(),
                search.getMinimumPairRatio(),
                Sections.of(search));
    }
}
