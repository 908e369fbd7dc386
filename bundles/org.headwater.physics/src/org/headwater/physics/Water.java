package org.headwater.physics;

/** Fresh water in pipes and machines. */
public final class Water {
    public static final double GRAVITY_M_PER_S2 = 9.81;

    /** At 10 °C. */
    private static final double VISCOSITY_M2_PER_S = 1.307e-6;

    private static final double LAMINAR_REYNOLDS = 2300;

    private Water() {}

    public static double powerKw(double flowM3PerS, double headM) {
        return GRAVITY_M_PER_S2 * flowM3PerS * headM;
    }

    /** To lift a volume, or from letting it fall. */
    public static double energyKwh(double volumeM3, double headM) {
        return powerKw(volumeM3, headM) / 3600;
    }

    /** Darcy-Weisbach, with the loss coefficients of the fittings added. */
    public static double headLossM(
            double flowM3PerS, double lengthM, double diameterM, double roughnessM, double fittings) {
        if (flowM3PerS <= 0) {
            return 0;
        }
        double speed = flowM3PerS / (Math.PI / 4 * diameterM * diameterM);
        double friction = frictionFactor(speed * diameterM / VISCOSITY_M2_PER_S, roughnessM / diameterM);
        return (friction * lengthM / diameterM + fittings) * speed * speed / (2 * GRAVITY_M_PER_S2);
    }

    /** Darcy's factor, from the Colebrook equation where the flow is turbulent. */
    public static double frictionFactor(double reynolds, double relativeRoughness) {
        if (reynolds < LAMINAR_REYNOLDS) {
            return 64 / reynolds;
        }
        double inverseRoot = 7;
        for (int i = 0; i < 8; i++) {
            inverseRoot = -2 * Math.log10(relativeRoughness / 3.7 + 2.51 * inverseRoot / reynolds);
        }
        return 1 / (inverseRoot * inverseRoot);
    }
}
