package org.headwater.hybrid.water;

import java.util.Arrays;

/** The water in one basin during a run, and what came and went by itself. */
public final class Pool {
    private final Basin basin;
    private final double startM3;
    private final double[] volumesM3;
    private final double[] spillsM3;
    private double volumeM3;
    private double drawableM3;
    private double inflowM3;
    private double evaporatedM3;
    private double releasedM3;

    Pool(Basin basin, double startM3, int steps) {
        this.basin = basin;
        this.startM3 = startM3;
        volumeM3 = startM3;
        volumesM3 = new double[steps];
        spillsM3 = new double[steps];
    }

    /** What spills is settled after the machines have run, so that they can use it. */
    void prepare(int step, double seconds) {
        double arrivingM3 = basin.flowM3PerS[step] * seconds;
        if (basin.isRiver()) {
            drawableM3 = arrivingM3;
            return;
        }
        double lostM3 = basin.evaporationMPerS == 0
                ? 0
                : Math.min(
                        volumeM3 + arrivingM3 - basin.emptyM3(),
                        basin.evaporationMPerS * seconds * basin.areaM2(volumeM3));
        volumeM3 += arrivingM3 - lostM3;
        double letGoM3 = Math.max(0, Math.min(basin.releaseM3PerS * seconds, volumeM3 - basin.leastM3));
        volumeM3 -= letGoM3;
        inflowM3 += arrivingM3;
        evaporatedM3 += lostM3;
        releasedM3 += letGoM3;
        drawableM3 = Math.max(0, volumeM3 - basin.leastM3);
    }

    double drawableM3() {
        return drawableM3;
    }

    double roomM3() {
        return basin.mostM3 - volumeM3;
    }

    double meanLevelM(double addedM3) {
        return basin.meanLevelM(volumeM3, volumeM3 + addedM3);
    }

    void add(double addedM3) {
        volumeM3 += basin.isRiver() ? 0 : addedM3;
    }

    void settle(int step) {
        spillsM3[step] = Math.max(0, -roomM3());
        volumeM3 = Math.min(volumeM3, basin.mostM3);
        volumesM3[step] = volumeM3;
    }

    public Basin basin() {
        return basin;
    }

    /** At the end of each step. */
    public double[] volumesM3() {
        return volumesM3;
    }

    double[] spillsM3() {
        return spillsM3;
    }

    double volumeM3() {
        return volumeM3;
    }

    public double[] levelsM() {
        return Arrays.stream(volumesM3).map(basin::levelM).toArray();
    }

    public double inflowM3() {
        return inflowM3;
    }

    public double evaporatedM3() {
        return evaporatedM3;
    }

    public double releasedM3() {
        return releasedM3;
    }

    public double spilledM3() {
        return Arrays.stream(spillsM3).sum();
    }

    public double gainedM3() {
        return volumeM3 - startM3;
    }
}
