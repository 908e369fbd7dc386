package org.headwater.phes.closedloop;

import org.headwater.phes.lakes.Lake;

/**
 * Two reservoirs that hold one size of store.
 *
 * @param gap as {@link Lake#gapTo} gives it
 */
record Pair(Size size, int upperSite, int lowerSite, Lake upper, Lake lower, double[] gap) {
    double headM() {
        return upper.footM() - lower.footM();
    }

    double separationM() {
        return gap[0];
    }

    double waterM3() {
        return Math.min(size.waterM3(upper), size.waterM3(lower));
    }

    double waterToRock() {
        return 1 / (upper.rockM3() / size.waterM3(upper) + lower.rockM3() / size.waterM3(lower));
    }

    double costPerKw() {
        return size.costPerKw(headM(), separationM());
    }

    double costPerKwh() {
        return size.costPerKwh(headM(), waterToRock());
    }

    double figureOfMerit() {
        return costPerKw() + size.hours() * costPerKwh();
    }

    /** 0 for class A. */
    int grade() {
        return size.grade(figureOfMerit());
    }
}
