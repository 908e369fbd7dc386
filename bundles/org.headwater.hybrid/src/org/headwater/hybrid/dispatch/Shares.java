package org.headwater.hybrid.dispatch;

/** Arithmetic for splitting a bus's power among its parts. */
final class Shares {
    private Shares() {}

    /** A part's share of a total that is split in proportion to the parts' limits. */
    static double of(double totalKw, double limitKw, double sumOfLimitsKw) {
        return sumOfLimitsKw > 0 ? Math.min(limitKw, totalKw * (limitKw / sumOfLimitsKw)) : 0;
    }

    static double clamp(double value, double lowest, double highest) {
        return Math.max(lowest, Math.min(highest, value));
    }
}
