package org.headwater.hybrid.recursion;

import static org.headwater.hybrid.plant.StepValues.least;

import java.util.Arrays;

/**
 * The ways to run everything but the store, step by step. An option fixes which generators run and, where prices would
 * reward it, the direction of what could flow both ways. Its cost is then convex in the power that the store takes: a
 * row of segments at rising prices. The arrays are flat, and grow as options are added.
 */
final class Options {
    /** The options of step {@code t} run from {@code firstOption[t]} to {@code firstOption[t + 1]}; likewise for segments. */
    final int[] firstOption;

    // By option.
    int[] firstSegment;
    /** A bit for each committed generator that runs. */
    int[] running;
    /** The least power that the store can be made to take, and the cost of an hour there. */
    double[] startKw;

    double[] startCost;
    /** What the store must be able to give for the reserve. */
    double[] reserveKw;
    /** By option and source: what it gives at the start. */
    private double[] takenKw;

    // By segment.
    double[] price;
    double[] lengthKw;
    private int[] source;
    private double[] sourcePerKw;

    private final int sources;
    private int count;

    Options(int steps, int sources) {
        this.sources = sources;
        firstOption = new int[steps + 1];
        firstSegment = new int[steps + 1];
        running = new int[steps];
        startKw = new double[steps];
        startCost = new double[steps];
        reserveKw = new double[steps];
        takenKw = new double[steps * sources];
        price = new double[4 * steps];
        lengthKw = new double[4 * steps];
        source = new int[4 * steps];
        sourcePerKw = new double[4 * steps];
    }

    /** Keeps the offers up to the most that the store can take. */
    void add(MeritOrder root, double mostKw, double cost, double[] taken, int runningBits, double neededForReserveKw) {
        makeRoom(root.size);
        running[count] = runningBits;
        startKw[count] = least(0, root.startKw);
        startCost[count] = cost;
        reserveKw[count] = neededForReserveKw;
        for (int i = 0; i < sources; i++) {
            takenKw[count * sources + i] = taken[i];
        }
        int segment = firstSegment[count];
        double leftKw = mostKw - root.startKw;
        for (int i = 0; i < root.size && leftKw > 0; i++) {
            if (root.lengthKw[i] > 0) {
                price[segment] = root.price[i];
                lengthKw[segment] = least(root.lengthKw[i], leftKw);
                source[segment] = root.source[i];
                sourcePerKw[segment++] = root.sourcePerKw[i];
                leftKw -= root.lengthKw[i];
            }
        }
        firstSegment[++count] = segment;
    }

    void endStep(int step) {
        firstOption[step + 1] = count;
    }

    boolean hasChoices() {
        return count >= firstOption.length;
    }

    /** Sets what each source gives when the store takes this power. */
    void sourcesAt(int option, double powerKw, double[] givenKw) {
        for (int i = 0; i < sources; i++) {
            givenKw[i] = takenKw[option * sources + i];
        }
        double leftKw = powerKw - startKw[option];
        for (int segment = firstSegment[option]; segment < firstSegment[option + 1] && leftKw > 0; segment++) {
            givenKw[source[segment]] += least(leftKw, lengthKw[segment]) * sourcePerKw[segment];
            leftKw -= lengthKw[segment];
        }
    }

    private void makeRoom(int segments) {
        if (count == running.length) {
            firstSegment = Arrays.copyOf(firstSegment, 2 * count + 1);
            running = Arrays.copyOf(running, 2 * count);
            startKw = Arrays.copyOf(startKw, 2 * count);
            startCost = Arrays.copyOf(startCost, 2 * count);
            reserveKw = Arrays.copyOf(reserveKw, 2 * count);
            takenKw = Arrays.copyOf(takenKw, 2 * count * sources);
        }
        int needed = firstSegment[count] + segments;
        if (needed > price.length) {
            price = Arrays.copyOf(price, 2 * needed);
            lengthKw = Arrays.copyOf(lengthKw, 2 * needed);
            source = Arrays.copyOf(source, 2 * needed);
            sourcePerKw = Arrays.copyOf(sourcePerKw, 2 * needed);
        }
    }
}
