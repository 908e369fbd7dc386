package org.headwater.physics;

/** Linear waves at any depth. An infinite depth is deep water. */
public record Waves(double densityKgPerM3, double gravityMPerS2) {
    public static final Waves SEA = new Waves(1025, Water.GRAVITY_M_PER_S2);

    /** In radians a metre, by Newton's method from Eckart's estimate. */
    public double waveNumber(double periodS, double depthM) {
        double deep = Math.pow(2 * Math.PI / periodS, 2) / gravityMPerS2;
        double target = deep * depthM;
        if (target > 20) {
            return deep;
        }
        double kd = target / Math.sqrt(tanh(target));
        for (int round = 0; round < 4; round++) {
            double tanh = tanh(kd);
            kd -= (kd * tanh - target) / (tanh + kd * (1 - tanh * tanh));
        }
        return kd / depthM;
    }

    /** Many times faster than {@link Math#tanh}, and as good for the arguments here. */
    private static double tanh(double x) {
        return x < 1e-3 ? x - x * x * x / 3 : 1 - 2 / (Math.exp(2 * x) + 1);
    }

    public double wavelengthM(double periodS, double depthM) {
        return 2 * Math.PI / waveNumber(periodS, depthM);
    }

    public double groupSpeedMPerS(double periodS, double depthM) {
        double k = waveNumber(periodS, depthM);
        double tanh = tanh(k * depthM);
        return Math.PI / periodS / k * (k * depthM > 20 ? 1 : 1 + k * depthM * (1 - tanh * tanh) / tanh);
    }

    /** Of a sea state, from its significant height and energy period. */
    public double powerKwPerM(double heightM, double periodS, double depthM) {
        return densityKgPerM3 * gravityMPerS2 * heightM * heightM / 16 * groupSpeedMPerS(periodS, depthM) / 1000;
    }

    /** The energy period over the peak period, in a JONSWAP spectrum. */
    public static double energyOverPeakPeriod(double peakEnhancement) {
        return (4.2 + peakEnhancement) / (5 + peakEnhancement);
    }

    public static double energyOverZeroCrossingPeriod(double peakEnhancement) {
        return energyOverPeakPeriod(peakEnhancement) * Math.sqrt((11 + peakEnhancement) / (5 + peakEnhancement));
    }
}
