package org.headwater.physics;

/** The wind's profile and the air's density near the ground. */
public final class Air {
    /** At sea level and 15 °C, for which power curves are given. */
    public static final double STANDARD_DENSITY_KG_PER_M3 = 1.225;

    public static final double ZERO_CELSIUS_K = 273.15;
    public static final double LAPSE_RATE_K_PER_M = 0.0065;

    private static final double GAS_CONSTANT_J_PER_KG_K = 287.058;

    private Air() {}

    /** The ratio of the speeds at two heights, in a neutral atmosphere. */
    public static double logarithmicGain(double fromHeightM, double toHeightM, double roughnessM) {
        return Math.log(toHeightM / roughnessM) / Math.log(fromHeightM / roughnessM);
    }

    /** In the International Standard Atmosphere. */
    public static double standardPressurePa(double elevationM) {
        return 101_325 * Math.pow(1 - 2.25577e-5 * elevationM, 5.25588);
    }

    /** The hypsometric equation. */
    public static double pressureAbovePa(double pressurePa, double temperatureK, double riseM) {
        return pressurePa * Math.exp(-Water.GRAVITY_M_PER_S2 * riseM / (GAS_CONSTANT_J_PER_KG_K * temperatureK));
    }

    /** Of dry air, as an ideal gas. */
    public static double densityKgPerM3(double pressurePa, double temperatureK) {
        return pressurePa / (GAS_CONSTANT_J_PER_KG_K * temperatureK);
    }

    /** What passes through a rotor's disc. */
    public static double windPowerKw(double densityKgPerM3, double diameterM, double speedMPerS) {
        return 0.5 * densityKgPerM3 * Math.PI / 4 * diameterM * diameterM * speedMPerS * speedMPerS * speedMPerS / 1000;
    }

    /** Of an ideal rotor, by the share of the wind's speed that is left in its wake. Betz's limit lies at a third. */
    public static double idealPowerCoefficient(double wakeShare) {
        return (1 + wakeShare) * (1 - wakeShare * wakeShare) / 2;
    }
}
