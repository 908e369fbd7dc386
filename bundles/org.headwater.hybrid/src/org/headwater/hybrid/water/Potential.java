package org.headwater.hybrid.water;

import java.util.Arrays;
import java.util.stream.Stream;
import org.headwater.physics.Water;
import org.headwater.study.Timeline;
import org.jspecify.annotations.Nullable;

/** The potential energy of a scheme's water, with the lower end holding whatever the upper does not. */
final class Potential {
    private final Basin upper;
    private final Basin lower;
    private final boolean isFed;
    private final double totalM3;

    private final boolean holdsLowerAtMiddle;

    Potential(Scheme scheme) {
        this(scheme, false);
    }

    /** @param holdsLowerAtMiddle whether to take the lower end as always halfway up its range instead */
    Potential(Scheme scheme, boolean holdsLowerAtMiddle) {
        this.holdsLowerAtMiddle = holdsLowerAtMiddle;
        upper = scheme.upper;
        lower = scheme.lower;
        isFed = scheme.isFed();
        totalM3 = upper.initialM3 + lower.initialM3;
    }

    double upperKwh(double upperM3) {
        return upperM3 <= upper.leastM3 ? 0 : Water.energyKwh(upperM3 - upper.leastM3, headM(upperM3));
    }

    /** The mean head of all the water above the upper lake's minimum. */
    private double headM(double upperM3) {
        if (holdsLowerAtMiddle) {
            return upper.meanLevelM(upper.leastM3, upperM3)
                    - (lower.levelM(lower.leastM3) + lower.levelM(lower.mostM3)) / 2;
        }
        return upper.meanLevelM(upper.leastM3, upperM3)
                - lower.meanLevelM(
                        Math.max(lower.leastM3, totalM3 - upperM3), Math.max(lower.leastM3, totalM3 - upper.leastM3));
    }

    double upperM3(double kwh) {
        double lowM3 = upper.leastM3;
        double highM3 = upper.mostM3;
        for (int halving = 0; halving < 60; halving++) {
            double middleM3 = (lowM3 + highM3) / 2;
            if (upperKwh(middleM3) < kwh) {
                lowM3 = middleM3;
            } else {
                highM3 = middleM3;
            }
        }
        return lowM3;
    }

    /** What the lower lake's water would hold once lifted. */
    double lowerKwh(double lowerM3) {
        return Water.energyKwh(Math.max(0, lowerM3 - lower.leastM3), meanHeadM());
    }

    double lowerM3(double kwh) {
        return lower.leastM3 + kwh / Water.energyKwh(1, meanHeadM());
    }

    /** The most that the upper lake can be given of this much water in both. */
    double ceilingKwh(double bothM3) {
        return upperKwh(Math.min(upper.mostM3, bothM3 - lower.leastM3));
    }

    LinearScheme.Lake upperLake(double @Nullable [] ceilingsKwh, double[] gainKw) {
        double initialKwh = upperKwh(upper.initialM3);
        double capacityKwh =
                Math.max(initialKwh, isFed || lower.isRiver() ? upperKwh(upper.mostM3) : ceilingKwh(totalM3));
        return new LinearScheme.Lake(
                capacityKwh,
                initialKwh,
                ceilingsKwh == null
                        ? null
                        : Arrays.stream(ceilingsKwh)
                                .map(kwh -> Math.min(kwh, capacityKwh))
                                .toArray(),
                gainKw);
    }

    double meanHeadM() {
        return headM(upper.mostM3);
    }

    double fullHeadM() {
        return upper.levelM(upper.mostM3) - lower.levelM(lower.leastM3);
    }

    private double leastHeadM() {
        return Math.max(1e-3, upper.levelM(upper.leastM3) - lower.levelM(lower.mostM3));
    }

    /** How far the lower lake may stray from the middle, if it is held there, as a share of the head. */
    double doubtInHead() {
        return holdsLowerAtMiddle ? (lower.levelM(lower.mostM3) - lower.levelM(lower.leastM3)) / 2 / leastHeadM() : 0;
    }

    /** The most that water in the upper lake can gain, once, as a loop that nothing feeds loses water and its lower lake sinks. */
    double gainFromSinkingKwh(Timeline timeline) {
        if (isFed || lower.isRiver()) {
            return 0;
        }
        double seconds = (double) timeline.steps() * timeline.stepSeconds();
        double lostM3 = Math.max(0, totalM3 - upper.leastM3 - lower.mostM3)
                + Stream.of(upper, lower)
                        .mapToDouble(basin ->
                                seconds * (basin.releaseM3PerS + basin.evaporationMPerS * basin.areaM2(basin.mostM3)))
                        .sum();
        return Water.energyKwh(
                upper.mostM3 - upper.leastM3, lower.levelM(lower.leastM3 + lostM3) - lower.levelM(lower.leastM3));
    }
}
