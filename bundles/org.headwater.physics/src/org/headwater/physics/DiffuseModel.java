package org.headwater.physics;

import java.util.Arrays;

/** How the diffuse light of a sky divides into a bright patch around the sun, a band at the horizon, and the rest. */
public enum DiffuseModel {
    /** Perez, Ineichen, Seals, Michalsky and Stewart (1990), with the coefficients for all sites. */
    PEREZ,
    /** Hay and Davies, with the horizon of Klucher and Reindl. */
    HDKR,
    ISOTROPIC;

    private static final double[] CLEARNESS_BINS = {1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2};
    private static final double[][] PEREZ_COEFFICIENTS = {
        {-0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
        {0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
        {0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
        {0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
        {0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
        {1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
        {1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
        {0.678, -0.327, -0.250, 0.156, -1.377, 0.251}
    };

    /**
     * Both are shares of the diffuse light on level ground.
     *
     * @param horizon what the band adds on the tilted plane
     */
    record Parts(double circumsolar, double horizon) {}

    Parts parts(Sky sky, double tiltRad) {
        if (this == ISOTROPIC || sky.diffuse() <= 0 || sky.sun().cosZenith() <= 0) {
            return new Parts(0, 0);
        }
        return this == PEREZ ? perez(sky, tiltRad) : hdkr(sky, tiltRad);
    }

    private static Parts perez(Sky sky, double tiltRad) {
        double zenith = sky.sun().zenithRad();
        double zenithTerm = 1.041 * zenith * zenith * zenith;
        double clearness = ((sky.diffuse() + sky.directNormal()) / sky.diffuse() + zenithTerm) / (1 + zenithTerm);
        double brightness = sky.diffuse() * sky.sun().airMass() / sky.sun().extraterrestrialWPerM2();
        int bin = Arrays.binarySearch(CLEARNESS_BINS, clearness);
        double[] f = PEREZ_COEFFICIENTS[Math.abs(bin + 1)];
        return new Parts(
                Math.max(0, f[0] + f[1] * brightness + f[2] * zenith),
                (f[3] + f[4] * brightness + f[5] * zenith) * Math.sin(tiltRad));
    }

    private static Parts hdkr(Sky sky, double tiltRad) {
        double anisotropy = Math.min(1, sky.directNormal() / sky.sun().extraterrestrialWPerM2());
        double brightening = Math.sqrt(sky.beamOnGround() / sky.global()) * Math.pow(Math.sin(tiltRad / 2), 3);
        return new Parts(anisotropy, (1 - anisotropy) * (1 + Math.cos(tiltRad)) / 2 * brightening);
    }
}
