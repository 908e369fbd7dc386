package org.headwater.physics;

/** From the light on a module to its output, after Dobos (2014), PVWatts Version 5 Manual, NREL. */
public final class Photovoltaics {
    private static final double COATING_INDEX = 1.3;
    private static final double GLASS_INDEX = 1.526;
    /** 4 per metre through 2 mm, from De Soto, Klein and Beckman (2006). */
    private static final double GLASS_EXTINCTION = 0.008;

    private static final double REFERENCE_INVERTER_EFFICIENCY = 0.9637;

    private Photovoltaics() {}

    /** The light that passes the cover, in W/m². Diffuse light takes the angles of Brandemuehl and Beckman (1980). */
    public static double transmitted(Plane.Light light, double tiltDeg) {
        double skyDeg = 59.7 - 0.1388 * tiltDeg + 0.001497 * tiltDeg * tiltDeg;
        double groundDeg = 90 - 0.5788 * tiltDeg + 0.002693 * tiltDeg * tiltDeg;
        return light.beam() * incidenceModifier(light.cosIncidence())
                + light.sky() * incidenceModifier(Math.cos(Math.toRadians(skyDeg)))
                + light.ground() * incidenceModifier(Math.cos(Math.toRadians(groundDeg)));
    }

    /** Relative to normal incidence, through glass with the anti-reflective coat that modules now have. */
    public static double incidenceModifier(double cosIncidence) {
        return cosIncidence <= 0 ? 0 : transmission(cosIncidence) / transmission(1);
    }

    private static double transmission(double cosIncidence) {
        double cosInCoat = cosRefracted(cosIncidence, COATING_INDEX);
        double cosInGlass = cosRefracted(cosIncidence, GLASS_INDEX);
        return passing(cosIncidence, cosInCoat, COATING_INDEX)
                * passing(cosInCoat, cosInGlass, GLASS_INDEX / COATING_INDEX)
                * Math.exp(-GLASS_EXTINCTION / cosInGlass);
    }

    private static double cosRefracted(double cosIncidence, double index) {
        return Math.sqrt(1 - (1 - cosIncidence * cosIncidence) / (index * index));
    }

    /** Fresnel's equations for unpolarised light at one surface. */
    private static double passing(double cosBefore, double cosAfter, double indexRatio) {
        double across = (cosBefore - indexRatio * cosAfter) / (cosBefore + indexRatio * cosAfter);
        double along = (cosAfter - indexRatio * cosBefore) / (cosAfter + indexRatio * cosBefore);
        return 1 - (across * across + along * along) / 2;
    }

    /** King, Boyson and Kratochvil (2004): glass and polymer on an open rack, or glass and glass close to a roof. */
    public static double cellTemperatureC(double planeWPerM2, double airC, double windAt10MPerS, boolean closeToRoof) {
        double warming = closeToRoof
                ? Math.exp(-2.98 - 0.0471 * windAt10MPerS) + 0.001
                : Math.exp(-3.56 - 0.075 * windAt10MPerS) + 0.003;
        return airC + planeWPerM2 * warming;
    }

    /** As a share of the nameplate. */
    public static double directCurrent(double transmittedWPerM2, double cellC, double coefficientPerK) {
        return Math.max(0, transmittedWPerM2 / 1000 * (1 + coefficientPerK * (cellC - 25)));
    }

    /** With the part-load curve of a typical inverter, clipped at its rating. Powers are in any one unit. */
    public static double alternatingCurrent(double input, double ratedOutput, double nominalEfficiency) {
        if (input <= 0) {
            return 0;
        }
        double loading = input * nominalEfficiency / ratedOutput;
        double efficiency =
                nominalEfficiency / REFERENCE_INVERTER_EFFICIENCY * (0.9858 - 0.0162 * loading - 0.0059 / loading);
        return Math.max(0, Math.min(ratedOutput, input * Math.min(1, efficiency)));
    }
}
