package org.headwater.physics;

/** The light from the sky at one moment, in W/m². */
public record Sky(Sun sun, double directNormal, double diffuse) {
    /** Closer to the horizon, dividing by the cosine would turn noise into a beam. */
    private static final double SMALLEST_COS_ZENITH = Math.cos(Math.toRadians(87));

    /** From whichever components were measured; NaN for the others. Without two of them, global is split by Erbs. */
    public static Sky of(Sun sun, double global, double directNormal, double diffuse) {
        double cosZenith = Math.max(0, sun.cosZenith());
        if (!Double.isNaN(directNormal) && !Double.isNaN(diffuse)) {
            return new Sky(sun, cosZenith > 0 ? Math.max(0, directNormal) : 0, Math.max(0, diffuse));
        }
        double total = Math.max(0, global);
        double beam;
        if (!Double.isNaN(directNormal)) {
            beam = directNormal * cosZenith;
        } else if (!Double.isNaN(diffuse)) {
            beam = total - diffuse;
        } else {
            beam = total
                    * (1
                            - erbsDiffuseShare(
                                    total / (sun.extraterrestrialWPerM2() * Math.max(cosZenith, SMALLEST_COS_ZENITH))));
        }
        double normal = cosZenith < SMALLEST_COS_ZENITH
                ? 0
                : Math.min(sun.extraterrestrialWPerM2(), Math.max(0, Math.min(total, beam)) / cosZenith);
        return new Sky(sun, normal, total - normal * cosZenith);
    }

    /** Erbs, Klein and Duffie (1982), for hourly values. */
    public static double erbsDiffuseShare(double clearness) {
        if (clearness <= 0.22) {
            return 1 - 0.09 * clearness;
        }
        return clearness > 0.8
                ? 0.165
                : 0.9511 + clearness * (-0.1604 + clearness * (4.388 + clearness * (-16.638 + clearness * 12.336)));
    }

    public double beamOnGround() {
        return directNormal * Math.max(0, sun.cosZenith());
    }

    public double global() {
        return beamOnGround() + diffuse;
    }
}
