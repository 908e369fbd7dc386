package org.headwater.hybrid.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.headwater.hybrid.assembly.Assembly;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.system.Dispatch;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;

/**
 * The design that the linear programme found for each sensitivity case. Each is then simulated as any other design is.
 *
 * @param designs by case
 */
record LinearDesigns(Sizing sizing, Space space, Variants variants, long[] designs, double relaxedCost, String relaxed)
        implements DesignSearch {
    /** A full simulation that costs this much more than the programme expected shows that the sizes were misjudged. */
    private static final double NOTABLE_EXCESS = 0.1;

    /** Empty, with a warning that says why, if the base case has no design. */
    static Optional<DesignSearch> of(
            Sizing sizing, Space listed, Assembly drawn, Variants.Maker maker, Quiet quiet, StudyContext context)
            throws InputException {
        LinearSearch search = new LinearSearch(sizing, listed, drawn, maker, quiet::checkpoint);
        List<Case> cases = Case.all(sizing);
        List<LinearSearch.Found> found = new ArrayList<>();
        for (Case each : cases) {
            quiet.report(
                    "Solving the programme" + (found.isEmpty() ? "" : ": " + each.label()),
                    (double) found.size() / cases.size());
            Optional<LinearSearch.Found> design = search.solve(each, search.limits());
            if (design.isEmpty()) {
                context.warn((found.isEmpty() ? "" : each.label() + ": ") + search.whyNoDesign(each));
                if (found.isEmpty()) {
                    return Optional.empty();
                }
            }
            found.add(design.orElseGet(() -> found.get(0)));
        }
        Space space = listed.withValues(axis -> found.stream()
                .mapToDouble(design -> design.values()[axis])
                .distinct()
                .toArray());
        return Optional.of(new LinearDesigns(
                sizing,
                space,
                maker.of(space, drawn),
                found.stream()
                        .mapToLong(design -> space.design(design.values()))
                        .toArray(),
                found.get(0).annualisedCost(),
                search.whatWasRelaxed()));
    }

    @Override
    public List<Score> scores(int caseIndex, Evaluator evaluator, DoubleConsumer shareDone) {
        return evaluator.scores(new long[] {designs[caseIndex]}, shareDone);
    }

    @Override
    public boolean explain(Score best, int tried, Evaluator evaluator, StudyContext context, Result.Builder result) {
        context.note("Sizes and dispatch were found together, in a linear programme that relaxes the system: " + relaxed
                + ". The figures are those of a full simulation of these sizes.");
        result.figure(
                "relaxed_annualised_cost",
                "Annualised cost in the relaxed programme",
                relaxedCost,
                Elements.project(sizing).getCurrency());
        if (variants.drawn().control().chosen() != Dispatch.OPTIMAL) {
            context.warn(
                    "The sizes were chosen for optimal dispatch, but the figures are those of the system's own strategy. Set the system's dispatch to optimal to see what the sizes allow.");
        } else if (costsMuchMore(best)) {
            context.warn(
                    "Simulated in full, these sizes cost much more than in the relaxed programme, so other sizes may be better. Set search to optimiser to check.");
        }
        if (!Bounds.of(sizing).allow(best)) {
            context.warn(
                    "Simulated in full, these sizes miss a limit that the relaxed programme met. Tighten that limit, or search near them with the grid.");
        }
        return true;
    }

    /** Where sales all but cancel the costs, the investment is the better measure of what is much. */
    private boolean costsMuchMore(Score best) {
        double relaxedPresentCost =
                relaxedCost * Case.all(sizing).get(0).lifeCycle(sizing).annuityFactor();
        return best.netPresentCost() - relaxedPresentCost
                > NOTABLE_EXCESS * Math.max(Math.abs(relaxedPresentCost), best.capital());
    }
}
