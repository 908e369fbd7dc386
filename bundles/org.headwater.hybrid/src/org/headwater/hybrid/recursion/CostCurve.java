package org.headwater.hybrid.recursion;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;

/**
 * A cost that is convex and piecewise linear in an energy: segments in order of rising slope, from its lowest point.
 * It serves for one step, by the change of level, and for all steps so far, by the level itself.
 */
final class CostCurve {
    double lowKwh;
    double lowCost;
    double highKwh;
    int size;
    double[] slope;
    double[] lengthKwh;

    CostCurve(int capacity) {
        slope = new double[capacity];
        lengthKwh = new double[capacity];
    }

    CostCurve copy(int roomFor) {
        CostCurve copy = new CostCurve(size + roomFor);
        copy.reset(lowKwh, lowCost);
        copy.highKwh = highKwh;
        copy.size = size;
        System.arraycopy(slope, 0, copy.slope, 0, size);
        System.arraycopy(lengthKwh, 0, copy.lengthKwh, 0, size);
        return copy;
    }

    void reset(double kwh, double cost) {
        lowKwh = kwh;
        highKwh = kwh;
        lowCost = cost;
        size = 0;
    }

    /** At the top. One that is no steeper than the last only lengthens it, so that slopes strictly rise. */
    void append(double newSlope, double kwh) {
        highKwh += kwh;
        if (size > 0 && newSlope <= slope[size - 1]) {
            lengthKwh[size - 1] += kwh;
        } else {
            insert(size, newSlope, kwh);
        }
    }

    /**
     * Becomes the least cost after one more step, within the store's range: the two curves' segments merged by slope.
     * Where slopes tie, the store both charges and discharges as early as it can.
     *
     * @param placesKwh from {@code first}, gets the level at which each of the step's segments begins
     */
    void addStep(CostCurve step, double floorKwh, double ceilingKwh, double[] placesKwh, int first) {
        lowKwh += step.lowKwh;
        highKwh += step.highKwh;
        lowCost += step.lowCost;
        double reachedKwh = lowKwh;
        double changeKwh = step.lowKwh;
        int at = 0;
        for (int i = 0; i < step.size; i++) {
            double newSlope = step.slope[i];
            double kwh = step.lengthKwh[i];
            while (at < size && slope[at] < newSlope) {
                reachedKwh += lengthKwh[at++];
            }
            placesKwh[first + i] = reachedKwh;
            if (at < size && slope[at] == newSlope) {
                placesKwh[first + i] += changeKwh + kwh / 2 < 0 ? 0 : lengthKwh[at];
                lengthKwh[at] += kwh;
            } else if (at == 0 && reachedKwh + kwh <= floorKwh) {
                // Most segments would be cut off again at once, and are never put in.
                lowKwh += kwh;
                lowCost += newSlope * kwh;
                reachedKwh = lowKwh;
            } else if (at == size && reachedKwh >= ceilingKwh) {
                highKwh -= kwh;
                reachedKwh += kwh;
            } else {
                insert(at, newSlope, kwh);
            }
            changeKwh += kwh;
        }
        cutBelow(floorKwh);
        cutAbove(ceilingKwh);
    }

    private void insert(int at, double newSlope, double kwh) {
        if (size == slope.length) {
            slope = Arrays.copyOf(slope, 2 * size + 1);
            lengthKwh = Arrays.copyOf(lengthKwh, 2 * size + 1);
        }
        for (int i = size++; i > at; i--) {
            slope[i] = slope[i - 1];
            lengthKwh[i] = lengthKwh[i - 1];
        }
        slope[at] = newSlope;
        lengthKwh[at] = kwh;
    }

    /** Drops what lies below a level. A curve that lies wholly below it shrinks to its top. */
    void cutBelow(double kwh) {
        int dropped = 0;
        while (lowKwh < kwh && dropped < size) {
            double cutKwh = kwh - lowKwh;
            if (cutKwh < lengthKwh[dropped]) {
                lowCost += slope[dropped] * cutKwh;
                lengthKwh[dropped] -= cutKwh;
                lowKwh = kwh;
            } else {
                lowCost += slope[dropped] * lengthKwh[dropped];
                lowKwh += lengthKwh[dropped++];
            }
        }
        if (dropped > 0) {
            size -= dropped;
            for (int i = 0; i < size; i++) {
                slope[i] = slope[i + dropped];
                lengthKwh[i] = lengthKwh[i + dropped];
            }
        }
        highKwh = size == 0 ? lowKwh : highKwh;
    }

    private void cutAbove(double kwh) {
        while (highKwh > kwh && size > 0) {
            if (highKwh - kwh < lengthKwh[size - 1]) {
                lengthKwh[size - 1] -= highKwh - kwh;
                highKwh = kwh;
            } else {
                highKwh -= lengthKwh[--size];
            }
        }
        highKwh = size == 0 ? lowKwh : highKwh;
    }

    /** Beyond either end, the cost at that end. */
    double costAt(double kwh) {
        double cost = lowCost;
        double leftKwh = kwh - lowKwh;
        for (int i = 0; i < size && leftKwh > 0; i++) {
            cost += slope[i] * least(leftKwh, lengthKwh[i]);
            leftKwh -= lengthKwh[i];
        }
        return cost;
    }

    /** The cost at each of these rising levels; infinite where it does not reach. */
    void costsAt(double[] levelsKwh, int count, double roundingKwh, double[] costs) {
        double cost = lowCost;
        double reachedKwh = lowKwh;
        int at = 0;
        for (int i = 0; i < count; i++) {
            double kwh = levelsKwh[i];
            while (at < size && reachedKwh + lengthKwh[at] <= kwh) {
                cost += slope[at] * lengthKwh[at];
                reachedKwh += lengthKwh[at++];
            }
            costs[i] = !reaches(kwh, roundingKwh)
                    ? Double.POSITIVE_INFINITY
                    : at < size ? cost + slope[at] * positive(kwh - reachedKwh) : cost;
        }
    }

    boolean reaches(double kwh, double roundingKwh) {
        return kwh >= lowKwh - roundingKwh && kwh <= highKwh + roundingKwh;
    }

    /** The highest level up to which every kWh costs less than this. */
    double levelBelowSlope(double limit) {
        double kwh = lowKwh;
        for (int i = 0; i < size && slope[i] < limit; i++) {
            kwh += lengthKwh[i];
        }
        return least(kwh, highKwh);
    }
}
