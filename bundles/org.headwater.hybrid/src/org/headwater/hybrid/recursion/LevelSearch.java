package org.headwater.hybrid.recursion;

import static org.headwater.hybrid.plant.StepValues.clamp;
import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plant.Store;
import org.jspecify.annotations.Nullable;

/**
 * The best levels of the store, where every step's cost is convex: because its option is fixed, or because the choice is
 * relaxed. The least cost so far is then convex in the level too, so one pass forward and one back find them exactly.
 */
final class LevelSearch {
    private static final int MOST_WEAR_PASSES = 20;
    private static final double WEAR_GAP = 1e-7;
    private static final int GOLDEN_SECTIONS = 48;
    private static final double GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

    private final Stages stages;
    private final int @Nullable [] chosen;
    private final Runnable checkpoint;
    private final CostCurve curve = new CostCurve(32);
    private final CostCurve stage = new CostCurve(8);

    // What the pass back needs of each step: its lowest change, and where its segments came to lie.
    private final double[] lowChangeKwh;
    private final int[] firstSegment;
    private double[] placesKwh;
    private double[] lengthsKwh;
    private int mostSegments;

    /**
     * @param levelsKwh at the start, and then at the end of each step
     * @param cost with the wear beyond what is free, less the worth of what is left
     * @param wearPerKwh the price of wear at which these levels are the best
     */
    record Levels(double[] levelsKwh, double cost, double throughputKwh, double wearPerKwh) {}

    /** @param chosen the option of each step; null to relax the choice */
    LevelSearch(Stages stages, int @Nullable [] chosen, Runnable checkpoint) {
        this.stages = stages;
        this.chosen = chosen;
        this.checkpoint = checkpoint;
        lowChangeKwh = new double[stages.steps()];
        firstSegment = new int[stages.steps() + 1];
        placesKwh = new double[3 * stages.steps()];
        lengthsKwh = new double[3 * stages.steps()];
    }

    /** The length of the longest curve met so far. */
    int mostSegments() {
        return mostSegments;
    }

    Levels solve() {
        Store.Levels range = stages.store().levels();
        if (stages.problem().policy().end() != Policy.End.CYCLIC) {
            return from(range.initialKwh());
        }
        // The cost of a cycle is convex in the level at which it starts.
        double lowKwh = range.minimumKwh();
        double highKwh = range.ceilingKwh(stages.steps() - 1);
        Levels empty = from(lowKwh);
        Levels lower = from(highKwh - GOLDEN_SHARE * (highKwh - lowKwh));
        Levels upper = from(lowKwh + GOLDEN_SHARE * (highKwh - lowKwh));
        for (int section = 0; section < GOLDEN_SECTIONS; section++) {
            if (lower.cost() <= upper.cost()) {
                highKwh = upper.levelsKwh()[0];
                upper = lower;
                lower = from(highKwh - GOLDEN_SHARE * (highKwh - lowKwh));
            } else {
                lowKwh = lower.levelsKwh()[0];
                lower = upper;
                upper = from(lowKwh + GOLDEN_SHARE * (highKwh - lowKwh));
            }
        }
        return empty.cost() <= lower.cost() ? empty : lower;
    }

    /**
     * Wear is free up to what the battery would lose by age anyway. Where the best use lies right at that limit, its price
     * is found between nothing and the full one, and the schedules on either side are mixed to meet the limit exactly.
     */
    Levels from(double startKwh) {
        double fullPrice = stages.store().life().wearPerKwh();
        double freeKwh = freeKwh();
        Levels busy = pass(startKwh, freeKwh > 0 ? 0 : fullPrice);
        if (freeKwh == 0 || fullPrice == 0 || busy.throughputKwh() <= freeKwh || Double.isInfinite(busy.cost())) {
            return withWear(busy);
        }
        Levels sparing = pass(startKwh, fullPrice);
        if (sparing.throughputKwh() >= freeKwh) {
            return withWear(sparing);
        }
        double price = 0;
        for (int passes = 0; passes < MOST_WEAR_PASSES; passes++) {
            price = clamp(
                    (sparing.cost() - busy.cost()) / (busy.throughputKwh() - sparing.throughputKwh()), 0, fullPrice);
            Levels between = pass(startKwh, price);
            double gain = busy.cost() - between.cost() + price * (busy.throughputKwh() - between.throughputKwh());
            if (gain <= WEAR_GAP * stages.problem().scale().dearestPerKwh() * freeKwh) {
                break;
            } else if (between.throughputKwh() > freeKwh) {
                busy = between;
            } else {
                sparing = between;
            }
        }
        double share = (freeKwh - sparing.throughputKwh()) / (busy.throughputKwh() - sparing.throughputKwh());
        double[] levelsKwh = sparing.levelsKwh();
        for (int i = 0; i < levelsKwh.length; i++) {
            levelsKwh[i] += share * (busy.levelsKwh()[i] - levelsKwh[i]);
        }
        return new Levels(levelsKwh, sparing.cost() + share * (busy.cost() - sparing.cost()), freeKwh, price);
    }

    double freeKwh() {
        return stages.store().life().freeKwhPerYear() * stages.problem().plant().years();
    }

    private Levels withWear(Levels levels) {
        double wear = stages.store().life().wearPerKwh() * positive(levels.throughputKwh() - freeKwh());
        return new Levels(levels.levelsKwh(), levels.cost() + wear, levels.throughputKwh(), levels.wearPerKwh());
    }

    /** The cost that it returns leaves the wear out. */
    private Levels pass(double startKwh, double wearPerKwh) {
        checkpoint.run();
        double chargedPerKwh = wearPerKwh + stages.problem().scale().tieBreakPerKwh();
        boolean feasible = forward(startKwh, chargedPerKwh);
        Stages.End end = stages.end(curve, startKwh);
        double[] levelsKwh = new double[stages.steps() + 1];
        double risenKwh = back(end.levelKwh(), levelsKwh);
        levelsKwh[0] = startKwh;
        double fallenKwh = risenKwh + startKwh - end.levelKwh();
        Store store = stages.store();
        double throughputKwh = risenKwh / store.charge().efficiency()
                + fallenKwh * store.discharge().efficiency();
        return new Levels(
                levelsKwh,
                feasible ? end.cost() - chargedPerKwh * throughputKwh : Double.POSITIVE_INFINITY,
                throughputKwh,
                wearPerKwh);
    }

    private boolean forward(double startKwh, double wearPerKwh) {
        Store.Levels range = stages.store().levels();
        boolean feasible = true;
        curve.reset(startKwh, 0);
        for (int step = 0; step < lowChangeKwh.length; step++) {
            if (chosen == null) {
                stages.fillRelaxed(step, wearPerKwh, stage);
            } else {
                double floorKwh = stages.floorKwh(chosen[step]);
                feasible &= curve.highKwh >= floorKwh - 1e3 * stages.roundingKwh();
                curve.cutBelow(floorKwh);
                stages.fill(chosen[step], wearPerKwh, stage);
            }
            int first = firstSegment[step];
            if (first + stage.size > placesKwh.length) {
                placesKwh = Arrays.copyOf(placesKwh, 2 * (first + stage.size));
                lengthsKwh = Arrays.copyOf(lengthsKwh, placesKwh.length);
            }
            for (int i = 0; i < stage.size; i++) {
                lengthsKwh[first + i] = stage.lengthKwh[i];
            }
            lowChangeKwh[step] = stage.lowKwh;
            firstSegment[step + 1] = first + stage.size;
            curve.addStep(stage, range.minimumKwh(), range.ceilingKwh(step), placesKwh, first);
            mostSegments = Math.max(mostSegments, curve.size);
        }
        return feasible;
    }

    /** A step's own share of a level is the part of its segments that lies below it. Returns the sum of all rises. */
    private double back(double endKwh, double[] levelsKwh) {
        double levelKwh = endKwh;
        double risenKwh = 0;
        for (int step = lowChangeKwh.length - 1; step >= 0; step--) {
            levelsKwh[step + 1] = levelKwh;
            double changeKwh = lowChangeKwh[step];
            for (int i = firstSegment[step]; i < firstSegment[step + 1] && levelKwh > placesKwh[i]; i++) {
                changeKwh += least(levelKwh - placesKwh[i], lengthsKwh[i]);
            }
            levelKwh -= changeKwh;
            risenKwh += positive(changeKwh);
        }
        return risenKwh;
    }
}
