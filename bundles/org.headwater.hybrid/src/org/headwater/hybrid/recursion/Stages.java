package org.headwater.hybrid.recursion;

import static org.headwater.hybrid.plant.StepValues.clamp;
import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.most;

import java.util.Arrays;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.plan.Problem;
import org.headwater.hybrid.plant.Store;

/** The cost of each step by the change in the store's level: the {@link Options} seen through the store's losses and limits. */
final class Stages {
    private final Problem problem;
    private final Store store;
    private final Options options;
    private final double stepHours;
    private final double chargeLimitKw;
    private final double dischargeLimitKw;
    private final double dischargeEfficiency;
    private final double perChargeEfficiency;
    private final double kwhPerKwCharged;
    private final double kwhPerKwDischarged;
    private final double roundingKwh;

    private final CostCurve scratch = new CostCurve(8);
    private double[] pointsKwh = new double[32];
    private double[] pointCosts = new double[32];

    Stages(Problem problem, Store store, Options options) {
        this.problem = problem;
        this.store = store;
        this.options = options;
        stepHours = problem.plant().stepHours();
        chargeLimitKw = store.charge().limitKw();
        dischargeLimitKw = store.discharge().limitKw();
        dischargeEfficiency = store.discharge().efficiency();
        perChargeEfficiency = 1 / store.charge().efficiency();
        kwhPerKwCharged = stepHours * store.charge().efficiency();
        kwhPerKwDischarged = stepHours / dischargeEfficiency;
        roundingKwh = 1e-3 * problem.scale().roundingKw() * stepHours
                + 1e-12 * store.levels().maximumKwh();
    }

    Problem problem() {
        return problem;
    }

    Store store() {
        return store;
    }

    Options options() {
        return options;
    }

    int steps() {
        return problem.plant().steps();
    }

    double roundingKwh() {
        return roundingKwh;
    }

    /** What the store takes from its node to change its level by so much in one step. */
    double takenKw(double changeKwh) {
        return changeKwh / (changeKwh > 0 ? kwhPerKwCharged : kwhPerKwDischarged);
    }

    /** The level that an option needs at the start of its step, for the reserve. */
    double floorKwh(int option) {
        return store.levels().minimumKwh() + options.reserveKw[option] * kwhPerKwDischarged;
    }

    /** @param wearPerKwh on each kWh in or out */
    void fill(int option, double wearPerKwh, CostCurve curve) {
        double reachedKw = options.startKw[option];
        double lowKw = most(reachedKw, -dischargeLimitKw);
        double cost = options.startCost[option] - wearPerKwh * lowKw;
        curve.reset(lowKw * kwhPerKwDischarged, 0);
        int end = options.firstSegment[option + 1];
        for (int segment = options.firstSegment[option]; segment < end && reachedKw < chargeLimitKw; segment++) {
            double price = options.price[segment];
            double fromKw = reachedKw;
            reachedKw += options.lengthKw[segment];
            if (fromKw < lowKw) {
                cost += price * (least(reachedKw, lowKw) - fromKw);
                fromKw = lowKw;
            }
            double dischargedKwh = (least(reachedKw, 0) - fromKw) * kwhPerKwDischarged;
            if (dischargedKwh > roundingKwh) {
                curve.append((price - wearPerKwh) * dischargeEfficiency, dischargedKwh);
            }
            double chargedKwh = (least(reachedKw, chargeLimitKw) - most(fromKw, 0)) * kwhPerKwCharged;
            if (chargedKwh > roundingKwh) {
                curve.append((price + wearPerKwh) * perChargeEfficiency, chargedKwh);
            }
        }
        curve.lowCost = cost * stepHours;
    }

    /** The highest convex curve that lies under all of a step's options. No true schedule costs less than it says. */
    void fillRelaxed(int step, double wearPerKwh, CostCurve curve) {
        int first = options.firstOption[step];
        int end = options.firstOption[step + 1];
        if (end - first == 1) {
            fill(first, wearPerKwh, curve);
            return;
        }
        int points = 0;
        for (int option = first; option < end; option++) {
            fill(option, wearPerKwh, scratch);
            double kwh = scratch.lowKwh;
            double cost = scratch.lowCost;
            points = addPoint(points, kwh, cost);
            for (int i = 0; i < scratch.size; i++) {
                kwh += scratch.lengthKwh[i];
                cost += scratch.slope[i] * scratch.lengthKwh[i];
                points = addPoint(points, kwh, cost);
            }
        }
        int corners = keepLowerHull(points);
        curve.reset(pointsKwh[0], pointCosts[0]);
        for (int i = 1; i < corners; i++) {
            // Rounding the slope lets equal prices from different steps merge, which keeps the curves short.
            curve.append(
                    Double.longBitsToDouble(Double.doubleToRawLongBits(slopeBetween(i - 1, i)) + 0x800 & ~0xFFFL),
                    pointsKwh[i] - pointsKwh[i - 1]);
        }
    }

    /** Keeps the points in order, and only the cheaper of two at one level. */
    private int addPoint(int points, double kwh, double cost) {
        int at = points;
        while (at > 0 && pointsKwh[at - 1] > kwh + roundingKwh) {
            at--;
        }
        if (at > 0 && pointsKwh[at - 1] >= kwh - roundingKwh) {
            pointCosts[at - 1] = least(pointCosts[at - 1], cost);
            return points;
        }
        if (points == pointsKwh.length) {
            pointsKwh = Arrays.copyOf(pointsKwh, 2 * points);
            pointCosts = Arrays.copyOf(pointCosts, 2 * points);
        }
        System.arraycopy(pointsKwh, at, pointsKwh, at + 1, points - at);
        System.arraycopy(pointCosts, at, pointCosts, at + 1, points - at);
        pointsKwh[at] = kwh;
        pointCosts[at] = cost;
        return points + 1;
    }

    private int keepLowerHull(int points) {
        int corners = 1;
        for (int i = 1; i < points; i++) {
            while (corners > 1 && slopeBetween(corners - 2, corners - 1) >= slopeBetween(corners - 1, i)) {
                corners--;
            }
            pointsKwh[corners] = pointsKwh[i];
            pointCosts[corners++] = pointCosts[i];
        }
        return corners;
    }

    private double slopeBetween(int first, int second) {
        return (pointCosts[second] - pointCosts[first]) / (pointsKwh[second] - pointsKwh[first]);
    }

    /** Of the options that allow a step from one level to another, the cheapest; -1 if there is none. */
    int cheapestOption(int step, double fromKwh, double toKwh) {
        int best = -1;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int option = options.firstOption[step]; option < options.firstOption[step + 1]; option++) {
            fill(option, 0, scratch);
            double cost = scratch.costAt(toKwh - fromKwh);
            if (cost < bestCost
                    && scratch.reaches(toKwh - fromKwh, 10 * roundingKwh)
                    && fromKwh >= floorKwh(option) - roundingKwh) {
                best = option;
                bestCost = cost;
            }
        }
        return best;
    }

    /** The level at which to end, and the cost there less the worth of what is left. Infinite if it cannot end as it must. */
    End end(CostCurve curve, double startKwh) {
        if (problem.policy().end() != Policy.End.FREE) {
            return new End(
                    clamp(startKwh, curve.lowKwh, curve.highKwh),
                    curve.reaches(startKwh, 1e3 * roundingKwh) ? curve.costAt(startKwh) : Double.POSITIVE_INFINITY);
        }
        double[] values = problem.endValues(store);
        double levelKwh = curve.levelBelowSlope(0);
        double sliceKwh = store.levels().usableKwh() / Math.max(1, values.length);
        double minimumKwh = store.levels().minimumKwh();
        for (int i = 0; i < values.length; i++) {
            levelKwh = most(levelKwh, least(curve.levelBelowSlope(values[i]), minimumKwh + (i + 1) * sliceKwh));
        }
        double worth = 0;
        for (int i = 0; i < values.length; i++) {
            worth += values[i] * clamp(levelKwh - minimumKwh - i * sliceKwh, 0, sliceKwh);
        }
        return new End(levelKwh, curve.costAt(levelKwh) - worth);
    }

    record End(double levelKwh, double cost) {}
}
