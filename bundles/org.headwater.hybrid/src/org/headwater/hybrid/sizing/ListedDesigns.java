package org.headwater.hybrid.sizing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.LongStream;
import org.headwater.hybrid.lanes.Layout;
import org.headwater.hybrid.model.hybrid.Search;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Plant;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;

/** Tries the values that the choices list: all their combinations, or those that the optimiser picks. */
record ListedDesigns(Sizing sizing, Space space, Variants variants) implements DesignSearch {
    private static final long MOST_GRID_DESIGNS = 2_000_000;

    /** What is stepped through in a few seconds: of the plainest systems, and of any other. */
    private static final double QUICK_PLAIN_STEPS = 3e9;

    private static final double QUICK_STEPS = 3e7;

    private boolean isGrid(Evaluator evaluator) {
        Plant plant = variants.drawn().plant();
        boolean isPlain = evaluator.usesLanes()
                && plant.nodes().size() == 1
                && plant.parts(Buffer.class).isEmpty()
                && plant.parts(Generator.class).size() <= 1;
        return sizing.getSearch() == Search.GRID
                || (sizing.getSearch() == Search.AUTO
                        && space.size() <= MOST_GRID_DESIGNS
                        && (double) space.size() * plant.steps() <= (isPlain ? QUICK_PLAIN_STEPS : QUICK_STEPS));
    }

    @Override
    public List<Score> scores(int caseIndex, Evaluator evaluator, DoubleConsumer shareDone) throws InputException {
        if (!isGrid(evaluator)) {
            int budget =
                    requireNonNullElse(sizing.getEvaluations(), (int) Math.max(500, Math.min(5000, space.size() / 20)));
            return new Optimiser(space, evaluator, Bounds.of(sizing), budget, shareDone).search(sizing.getSeed());
        }
        if (space.size() > MOST_GRID_DESIGNS) {
            throw Elements.fault(
                    sizing,
                    "its grid has " + space.size() + " designs, and the most is " + MOST_GRID_DESIGNS
                            + "; lengthen the steps or use the optimiser");
        }
        return evaluator.scores(
                LongStream.range(0, space.size())
                        .filter(design -> space.canonical(design) == design)
                        .toArray(),
                shareDone);
    }

    @Override
    public boolean explain(Score best, int tried, Evaluator evaluator, StudyContext context, Result.Builder result) {
        context.note(
                isGrid(evaluator)
                        ? "Every design was tried."
                        : "The optimiser tried " + tried + " of " + space.size() + " designs.");
        if (variants.drawn().control().chosenRules().isEmpty()) {
            context.note(
                    "Each design was planned by itself. With many designs, set search to linear: it finds sizes and dispatch together.");
        } else if (!evaluator.usesLanes()) {
            context.note("The designs were run one by one. They are run many at once, and faster, in a system with "
                    + Layout.DESCRIPTION + ".");
        }
        boolean isAllowed = Bounds.of(sizing).allow(best);
        if (!isAllowed) {
            context.warn(
                    "No design meets the limits. Widen the ranges or ease the limits; the table lists those that come nearest.");
        }
        return isAllowed;
    }
}
