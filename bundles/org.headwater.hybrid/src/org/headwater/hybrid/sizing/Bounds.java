package org.headwater.hybrid.sizing;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import org.headwater.hybrid.model.hybrid.Sizing;

/** The limits of a sizing. */
record Bounds(double highestUnservedShare, double lowestRenewableShare, double highestCapital) {
    private static final double ROUNDING = 1e-9;

    static Bounds of(Sizing sizing) {
        return new Bounds(
                sizing.getHighestUnservedShare(),
                sizing.getLowestRenewableShare(),
                requireNonNullElse(sizing.getHighestCapital(), Double.POSITIVE_INFINITY));
    }

    Bounds atAnyReliability() {
        return new Bounds(1, lowestRenewableShare, highestCapital);
    }

    /** By how much a design breaks them, as a sum of shares. */
    double breach(Score score) {
        return Math.max(0, score.unservedShare() - highestUnservedShare - ROUNDING)
                + Math.max(0, lowestRenewableShare - score.renewableShare() - ROUNDING)
                + (score.capital() > highestCapital * (1 + ROUNDING) ? 1 - highestCapital / score.capital() : 0);
    }

    boolean allow(Score score) {
        return breach(score) == 0;
    }

    /** Those within the limits by cost, and then the others by how near they come. */
    Comparator<Score> order() {
        return Comparator.comparingDouble(this::breach).thenComparing(Score.BY_COST);
    }
}
