package org.headwater.hybrid.rules;

import static org.headwater.hybrid.plant.StepValues.least;

/** Arithmetic for splitting a bus's power among its parts. */
final class Shares {
    private Shares() {}

    /** A part's share of a total that is split in proportion to the parts' limits. */
    static double of(double totalKw, double limitKw, double sumOfLimitsKw) {
        if (totalKw <= 0 || sumOfLimitsKw <= 0) {
            return 0;
        }
        return least(limitKw, limitKw == sumOfLimitsKw ? totalKw : totalKw * (limitKw / sumOfLimitsKw));
    }
}
