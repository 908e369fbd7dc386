package org.headwater.physics;

/**
 * A water turbine's efficiency as a share of its best, by its share of the design flow. The curves are those of the
 * RETScreen small-hydro model (Natural Resources Canada), with one jet for impulse wheels.
 */
public final class PartFlow {
    private PartFlow() {}

    /** Turgo wheels have the same shape. */
    public static double pelton(double share) {
        return falling(share, 0.663, 1.335, 6);
    }

    public static double crossflow(double share) {
        return Math.max(0, 0.79 - 0.15 * (1 - share) - 1.37 * Math.pow(1 - share, 14)) / 0.79;
    }

    public static double francis(double share, double headM) {
        // The formula turns over for heads that no Francis turbine is built for.
        double specificSpeed = 600 / Math.sqrt(Math.max(headM, 15));
        double best = 0.65 * Math.pow(specificSpeed, 0.05);
        if (share < best) {
            return falling(share, best, 1.25, 3.94 - 0.0195 * specificSpeed);
        }
        return 1 - 0.0072 * Math.pow(specificSpeed, 0.4) * Math.pow((share - best) / (1 - best), 2);
    }

    public static double kaplan(double share) {
        return falling(share, 0.75, 3.5, 6);
    }

    public static double propeller(double share) {
        return falling(share, 1, 1.25, 1.13);
    }

    private static double falling(double share, double best, double factor, double exponent) {
        return Math.max(0, 1 - factor * Math.pow(Math.abs(best - share) / best, exponent));
    }
}
