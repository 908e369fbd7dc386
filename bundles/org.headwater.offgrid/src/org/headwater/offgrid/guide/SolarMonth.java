package org.headwater.offgrid.guide;

import java.util.stream.IntStream;
import org.headwater.model.Curve;

/**
 * The sun on the average day of a month. Radiation is in kWh/m² a day.
 *
 * @param month from 0
 */
public record SolarMonth(int month, double latitudeDeg, double solarConstantKw) {
    public static final double SOLAR_CONSTANT_KW = 1.371;
    /** What the guide's sunshine tables were computed with. */
    public static final double PUBLISHED_SOLAR_CONSTANT_KW = 1.353;

    private static final int[] AVERAGE_DAYS = {17, 47, 75, 105, 135, 162, 198, 228, 258, 288, 318, 344};
    private static final Curve NEW_ZEALAND_DIFFUSE =
            Curve.valueOf("0.2 0.92; 0.3 0.85; 0.4 0.72; 0.5 0.58; 0.6 0.43; 0.68 0.27");

    public double declinationDeg() {
        return 23.45 * Math.sin(2 * Math.PI * (284 + AVERAGE_DAYS[month]) / 365);
    }

    private double sunsetRad(double atLatitudeDeg) {
        return Math.acos(Math.max(
                -1,
                Math.min(1, -Math.tan(Math.toRadians(atLatitudeDeg)) * Math.tan(Math.toRadians(declinationDeg())))));
    }

    private double exposure(double atLatitudeDeg, double sunsetRad) {
        double latitude = Math.toRadians(atLatitudeDeg);
        double declination = Math.toRadians(declinationDeg());
        return Math.cos(latitude) * Math.cos(declination) * Math.sin(sunsetRad)
                + sunsetRad * Math.sin(latitude) * Math.sin(declination);
    }

    public double extraterrestrial() {
        return 24
                / Math.PI
                * solarConstantKw
                * (1 + 0.033 * Math.cos(2 * Math.PI * AVERAGE_DAYS[month] / 365))
                * exposure(latitudeDeg, sunsetRad(latitudeDeg));
    }

    public double dayHours() {
        return 24 / Math.PI * sunsetRad(latitudeDeg);
    }

    /** The constant of Gopinathan's regression. */
    public double intercept(double sunshineHours, double elevationM) {
        return -0.309
                + 0.539 * Math.cos(Math.toRadians(latitudeDeg))
                - 0.0693e-3 * elevationM
                + 0.290 * sunshineHours / dayHours();
    }

    public double slope(double sunshineHours, double elevationM) {
        return 1.527
                - 1.027 * Math.cos(Math.toRadians(latitudeDeg))
                + 0.0926e-3 * elevationM
                - 0.359 * sunshineHours / dayHours();
    }

    /** On level ground. */
    public double fromSunshine(double sunshineHours, double elevationM, double regionalCoefficient) {
        return dayHours() == 0
                ? 0
                : Math.max(
                        0,
                        extraterrestrial()
                                * (regionalCoefficient * intercept(sunshineHours, elevationM)
                                        + slope(sunshineHours, elevationM) * sunshineHours / dayHours()));
    }

    /** On level ground, with the constants that FAO-56 gives for a place with no fit of its own. */
    public double byAngstrom(double sunshineHours) {
        return dayHours() == 0 ? 0 : extraterrestrial() * (0.25 + 0.5 * sunshineHours / dayHours());
    }

    public double clearness(double global) {
        return global > 0 && dayHours() > 0 ? global / extraterrestrial() : 0;
    }

    /** By Collares-Pereira and Rabl. */
    public double diffuse(double global) {
        double beyondDeg = Math.toDegrees(sunsetRad(latitudeDeg)) - 90;
        return global
                * Math.max(
                        0,
                        Math.min(
                                1,
                                0.775
                                        + 0.00653 * beyondDeg
                                        - (0.505 + 0.00455 * beyondDeg)
                                                * Math.cos(Math.toRadians(115 * clearness(global) - 103))));
    }

    public double newZealandDiffuse(double global) {
        return global * NEW_ZEALAND_DIFFUSE.at(clearness(global));
    }

    /** Beam radiation on a plane that faces the equator, over that on level ground. */
    public double beamRatio(double tiltDeg) {
        double planeDeg = latitudeDeg < 0 ? latitudeDeg + tiltDeg : latitudeDeg - tiltDeg;
        double level = exposure(latitudeDeg, sunsetRad(latitudeDeg));
        return level > 0 ? exposure(planeDeg, Math.min(sunsetRad(latitudeDeg), sunsetRad(planeDeg))) / level : 0;
    }

    /** @param hay false for the uniform sky of Liu and Jordan */
    public double tilted(double global, double diffuse, double tiltDeg, double albedo, boolean hay) {
        double skyView = (1 + Math.cos(Math.toRadians(tiltDeg))) / 2;
        double circumsolar = hay ? clearness(global - diffuse) : 0;
        return (global - diffuse + diffuse * circumsolar) * beamRatio(tiltDeg)
                + diffuse * (1 - circumsolar) * skyView
                + global * albedo * (1 - skyView);
    }

    /** The mean of the errors' sizes, each as a share of what was measured. */
    public static double meanError(double[] measured, double[] calculated) {
        return IntStream.range(0, measured.length)
                .filter(i -> measured[i] > 0)
                .mapToDouble(i -> Math.abs(measured[i] - calculated[i]) / measured[i])
                .average()
                .orElse(0);
    }
}
