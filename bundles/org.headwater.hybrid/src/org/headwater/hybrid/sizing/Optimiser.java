package org.headwater.hybrid.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;

/** Searches with a budget of designs: CMA-ES from several starts, and then a descent within each architecture. */
final class Optimiser {
    private static final int STARTS = 4;
    private static final double SHARE_FOR_STARTS = 0.5;
    private static final int MOST_ARCHITECTURES = 32;

    private final Space space;
    private final Evaluator evaluator;
    private final Bounds bounds;
    private final int budget;
    private final DoubleConsumer shareDone;
    private final Map<Long, Score> tried = new TreeMap<>();

    Optimiser(Space space, Evaluator evaluator, Bounds bounds, int budget, DoubleConsumer shareDone) {
        this.space = space;
        this.evaluator = evaluator;
        this.bounds = bounds;
        this.budget = budget;
        this.shareDone = shareDone;
    }

    /** Every design that it tried. */
    List<Score> search(int seed) {
        // Each start keeps its own record, so that the answer does not depend on which thread gets ahead.
        IntStream.range(0, STARTS)
                .parallel()
                .mapToObj(start -> evolve(new MersenneTwister(new int[] {seed, start})))
                .toList()
                .forEach(tried::putAll);
        Score best = descend(best(tried.values()), -1, budget);
        long optional = 0;
        for (int axis = 0; axis < space.axes().size(); axis++) {
            optional |= space.axes().get(axis).mayBeAbsent() ? 1L << axis : 0;
        }
        int count = (int) Math.min(MOST_ARCHITECTURES, 1L << Long.bitCount(optional));
        long absent = 0;
        for (int left = count; left > 0; left--, absent = (absent - optional) & optional) {
            long architecture = absent;
            long fixed = optional;
            int limit = tried.size() + (budget - tried.size()) / (left + 1);
            List<Score> starts = new ArrayList<>(tryAll(LongStream.of(within(best.design(), architecture)), limit));
            tried.values().stream()
                    .filter(score -> (space.architecture(score.design()) & fixed) == architecture)
                    .forEach(starts::add);
            if (!starts.isEmpty()) {
                descend(best(starts), space.architecture(best(starts).design()), limit);
            }
        }
        descend(best(tried.values()), -1, budget);
        return List.copyOf(tried.values());
    }

    private Score best(Collection<Score> scores) {
        return Collections.min(scores, bounds.order());
    }

    private Map<Long, Score> evolve(MersenneTwister random) {
        int dimensions = space.axes().size();
        int share = Math.max(1, (int) (SHARE_FOR_STARTS * budget / STARTS));
        Map<Long, Score> own = new HashMap<>();
        MultivariateFunction cost = point -> {
            long design = design(point);
            if (!own.containsKey(design) && own.size() >= share) {
                throw new TooManyEvaluationsException(share);
            }
            shareDone.accept(SHARE_FOR_STARTS * own.size() / share);
            Score score = own.computeIfAbsent(design, evaluator::score);
            // A steep slope, not a wall, leads back from beyond a limit.
            return score.netPresentCost()
                    + (Math.abs(score.netPresentCost()) + score.capital() + 1)
                            * (100 * bounds.breach(score) + 0.01 * Math.signum(bounds.breach(score)))
                    + 1e9 * Math.pow(bounds.breach(score), 2);
        };
        // One more dimension than there are axes, since CMA-ES needs two. A point outside the cube is reflected into
        // it.
        double[] start =
                DoubleStream.generate(random::nextDouble).limit(dimensions + 1L).toArray();
        try {
            new CMAESOptimizer(share, Double.NEGATIVE_INFINITY, true, 0, 0, random, false, null)
                    .optimize(
                            new MaxEval(4 * share + 20),
                            new ObjectiveFunction(cost),
                            GoalType.MINIMIZE,
                            new InitialGuess(start),
                            SimpleBounds.unbounded(start.length),
                            new CMAESOptimizer.Sigma(
                                    Arrays.stream(start).map(any -> 0.3).toArray()),
                            new CMAESOptimizer.PopulationSize(6 + 2 * dimensions));
        } catch (MathIllegalStateException spentOrStalled) {
            return own;
        }
        return own;
    }

    private long design(double[] point) {
        long design = 0;
        for (int axis = 0; axis < space.axes().size(); axis++) {
            design = space.with(design, axis, Math.min(space.length(axis) - 1, (int)
                    (Math.abs(Math.IEEEremainder(point[axis], 2)) * space.length(axis))));
        }
        return space.canonical(design);
    }

    private long within(long design, long architecture) {
        long moved = design;
        for (int axis = 0; axis < space.axes().size(); axis++) {
            if (space.axes().get(axis).mayBeAbsent()) {
                int index = space.index(design, axis);
                moved = space.with(
                        moved, axis, (architecture >> axis & 1) != 0 ? 0 : index > 0 ? index : space.length(axis) / 2);
            }
        }
        return moved;
    }

    /**
     * Moves along one axis or two at once, since a limit often lets one size fall only if another rises.
     *
     * @param architecture the one to keep to; -1 for any
     */
    private Score descend(Score start, long architecture, int limit) {
        Score best = start;
        int reach = 4;
        while (reach > 0) {
            List<Score> around = new ArrayList<>(tryAll(
                    neighbours(best.design(), reach)
                            .filter(design -> architecture < 0 || space.architecture(design) == architecture),
                    limit));
            around.add(best);
            Score next = best(around);
            reach = next.design() == best.design() ? reach / 2 : reach;
            best = next;
        }
        return best;
    }

    private LongStream neighbours(long design, int reach) {
        LongStream.Builder neighbours = LongStream.builder();
        int axes = space.axes().size();
        for (int move = 0; move < 2 * axes; move++) {
            neighbours.add(moved(design, move, reach));
        }
        for (int move = 0; move < 2 * axes; move++) {
            for (int other = 0; other < 2 * axes; other++) {
                if (other / 2 != move / 2) {
                    neighbours.add(moved(moved(design, move, reach), other, 1));
                }
            }
        }
        return neighbours.build();
    }

    private long moved(long design, int move, int reach) {
        int axis = move / 2;
        return space.with(
                design,
                axis,
                Math.max(
                        0,
                        Math.min(
                                space.length(axis) - 1, space.index(design, axis) + (move % 2 == 0 ? -reach : reach))));
    }

    /** The scores of those that were tried before, and of as many more as the limit allows. */
    private List<Score> tryAll(LongStream designs, int limit) {
        long[] wanted = designs.map(space::canonical).distinct().toArray();
        long[] fresh = Arrays.stream(wanted)
                .filter(design -> !tried.containsKey(design))
                .limit(Math.max(0, limit - tried.size()))
                .sorted()
                .toArray();
        evaluator
                .scores(fresh, any -> shareDone.accept((double) tried.size() / budget))
                .forEach(score -> tried.put(score.design(), score));
        return Arrays.stream(wanted)
                .mapToObj(tried::get)
                .filter(Objects::nonNull)
                .toList();
    }
}
