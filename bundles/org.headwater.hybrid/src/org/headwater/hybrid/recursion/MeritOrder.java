package org.headwater.hybrid.recursion;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.most;

/**
 * What a node and all below it can put in during one step, as offers in order of price. With no offer taken it puts in
 * {@link #startKw}, which is not positive: it serves every demand, sells all it may, and spills all its supply.
 */
final class MeritOrder {
    double startKw;
    int size;
    final double[] price;
    final double[] lengthKw;

    /** Whose offer it is, and how much that source gives for each kW that arrives here. */
    final int[] source;

    final double[] sourcePerKw;

    MeritOrder(int capacity) {
        price = new double[capacity];
        lengthKw = new double[capacity];
        source = new int[capacity];
        sourcePerKw = new double[capacity];
    }

    void clear() {
        startKw = 0;
        size = 0;
    }

    /** After any others at the same price. */
    void add(double pricePerKwh, double kw, int from, double perKw) {
        if (kw <= 0) {
            return;
        }
        int at = size++;
        for (; at > 0 && price[at - 1] > pricePerKwh; at--) {
            price[at] = price[at - 1];
            lengthKw[at] = lengthKw[at - 1];
            source[at] = source[at - 1];
            sourcePerKw[at] = sourcePerKw[at - 1];
        }
        price[at] = pricePerKwh;
        lengthKw[at] = kw;
        source[at] = from;
        sourcePerKw[at] = perKw;
    }

    /**
     * Takes the offers that it needs to put in at least so much, and returns what they cost an hour.
     *
     * @param takenKw by source; what is taken is added to it
     */
    double takeUpTo(double leastKw, double[] takenKw) {
        double cost = 0;
        for (int i = 0; i < size && startKw < leastKw; i++) {
            double kw = least(lengthKw[i], leastKw - startKw);
            takenKw[source[i]] += kw * sourcePerKw[i];
            cost += kw * price[i];
            lengthKw[i] -= kw;
            startKw = lengthKw[i] > 0 ? leastKw : startKw + kw;
        }
        startKw = most(startKw, leastKw);
        return cost;
    }

    /**
     * Offers to a parent what lies between two powers here, through a converter.
     *
     * @param gain the parent's power for each kW here
     * @param leastPrice keeps the offers in their order, which a negative price would turn over
     * @return the price of the last offer that was passed on
     */
    double passOn(double fromKw, double toKw, double gain, double leastPrice, MeritOrder parent) {
        double lastPrice = leastPrice;
        double reachedKw = startKw;
        for (int i = 0; i < size && reachedKw < toKw; i++) {
            double kw = least(reachedKw + lengthKw[i], toKw) - most(reachedKw, fromKw);
            if (kw > 0) {
                lastPrice = most(lastPrice, price[i] / gain);
                parent.add(lastPrice, kw * gain, source[i], sourcePerKw[i] / gain);
            }
            reachedKw += lengthKw[i];
        }
        return lastPrice;
    }
}
