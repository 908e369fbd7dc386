package org.headwater.offgrid.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.headwater.model.InputException;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Performance;
import org.headwater.offgrid.costing.Purchase;

/**
 * Finds the cheapest sizes at which an option leaves no more than a given share of the demand unserved.
 *
 * <p>It works on what each resizable part costs a year above its least size. It scales all of these until the limit is
 * just met, moves money between the parts while that serves more, and scales again, with ever smaller moves.
 */
final class Resizing {
    /** The share of one part's money that is moved to another, in each round. */
    private static final double[] MOVES = {0.4, 0.2, 0.1};

    private static final int MOST_MOVES_IN_A_ROUND = 8;
    private static final double WIDEST_SCALE = 64;
    private static final double SCALE_TOLERANCE = 0.004;

    /** Simulates an option. */
    @FunctionalInterface
    interface Trial {
        Performance simulate(Option option) throws InputException;
    }

    /** A resizable part, at its place among the option's parts. */
    private record Variable(int index, Purchase.Sizes sizes, double yearlyCostOfAUnit) {}

    private record Design(double[] yearlyCosts, Option option) {}

    private final Option start;
    private final double highestUnservedShare;
    private final Trial trial;
    private final List<Variable> variables = new ArrayList<>();

    Resizing(Option start, double discountRate, double highestUnservedShare, Trial trial) {
        this.start = start;
        this.highestUnservedShare = highestUnservedShare;
        this.trial = trial;
        for (int index = 0; index < start.parts().size(); index++) {
            Purchase.Sizes sizes = start.parts().get(index).sizes();
            if (sizes != null) {
                double unitCost = sizes.purchase().apply(2).annualised(discountRate)
                        - sizes.purchase().apply(1).annualised(discountRate);
                variables.add(new Variable(index, sizes, unitCost));
            }
        }
    }

    /** Empty if no sizes within reach meet the limit. */
    Optional<Option> cheapest() throws InputException {
        Design first =
                scaled(design(variables.stream().mapToDouble(this::startingCost).toArray()), 1.5);
        if (!meetsLimit(first)) {
            return Optional.empty();
        }
        Design best = first;
        for (double move : MOVES) {
            Design before;
            do {
                before = best;
                best = improved(before, move);
            } while (total(best) < (1 - move / 4) * total(before) && total(best) > total(first) / WIDEST_SCALE);
        }
        return Optional.of(best.option());
    }

    private Design improved(Design design, double move) throws InputException {
        // Where all is served no move can serve more, so the moves are then tried on a smaller design.
        Design from = design.option().unservedShare() > 0 ? design : times(design, 1 - move);
        Design moved = moved(from, move);
        if (!(moved.option().unservedShare() < from.option().unservedShare())) {
            return design;
        }
        Design found = scaled(moved, 1 + move / 4);
        return meetsLimit(found) && total(found) < total(design) ? found : design;
    }

    /** Above zero even for a part at its least size, which could otherwise never grow. */
    private double startingCost(Variable variable) {
        double size = start.parts().get(variable.index()).size();
        return variable.yearlyCostOfAUnit() * Math.max(size - variable.sizes().least(), size / 2);
    }

    private boolean meetsLimit(Design design) {
        return design.option().unservedShare() <= highestUnservedShare;
    }

    /** The design in the same proportions that just meets the limit, or else the nearest to that within reach. */
    private Design scaled(Design from, double firstStep) throws InputException {
        boolean shrink = meetsLimit(from);
        Design near = from;
        Design far = from;
        for (double step = firstStep; meetsLimit(far) == shrink; step *= step) {
            double reached = total(far) / total(from);
            if (!(Math.max(reached, 1 / reached) < WIDEST_SCALE)) {
                return far;
            }
            near = far;
            far = times(near, shrink ? 1 / step : step);
        }
        return shrink ? between(far, near) : between(near, far);
    }

    private Design between(Design tooSmall, Design enough) throws InputException {
        double ratio = total(enough) / total(tooSmall);
        if (!(ratio > 1 + SCALE_TOLERANCE)) {
            return enough;
        }
        // The unserved share falls about exponentially. Keeping away from both ends makes sure that they close in.
        double above = Math.log(tooSmall.option().unservedShare() / highestUnservedShare);
        double span =
                Math.log(tooSmall.option().unservedShare() / enough.option().unservedShare());
        double part = Double.isFinite(span) ? Math.max(0.1, Math.min(0.9, above / span)) : 0.5;
        Design middle = times(tooSmall, Math.pow(ratio, part));
        return meetsLimit(middle) ? between(tooSmall, middle) : between(middle, enough);
    }

    /** A design of the same cost that no further move of that share makes more reliable. */
    private Design moved(Design from, double share) throws InputException {
        Design best = from;
        int count = variables.size();
        int pairs = count * (count - 1);
        int pair = 0;
        for (int failures = 0, moves = 0; failures < pairs && moves < MOST_MOVES_IN_A_ROUND; ) {
            int giver = pair % count;
            int taker = (giver + 1 + pair / count) % count;
            double[] costs = best.yearlyCosts().clone();
            costs[taker] += share * costs[giver];
            costs[giver] *= 1 - share;
            Design next = design(costs);
            if (next.option().unservedShare() < best.option().unservedShare()) {
                best = next;
                failures = 0;
                moves++;
            } else {
                failures++;
                pair = (pair + 1) % pairs;
            }
        }
        return best;
    }

    private static double total(Design design) {
        return Arrays.stream(design.yearlyCosts()).sum();
    }

    private Design times(Design design, double factor) throws InputException {
        return design(
                Arrays.stream(design.yearlyCosts()).map(cost -> cost * factor).toArray());
    }

    private Design design(double[] yearlyCosts) throws InputException {
        List<Purchase> parts = new ArrayList<>(start.parts());
        for (int i = 0; i < yearlyCosts.length; i++) {
            Variable variable = variables.get(i);
            double size = variable.sizes().least() + yearlyCosts[i] / variable.yearlyCostOfAUnit();
            parts.set(variable.index(), variable.sizes().purchase().apply(size));
        }
        Option option = new Option(start.name(), parts, 1);
        return new Design(yearlyCosts, option.with(trial.simulate(option)));
    }
}
