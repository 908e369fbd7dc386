package org.headwater.physics;

/**
 * Where the sun stands, by Michalsky (1988), The Astronomical Almanac's algorithm: 0.01° from 1950 to 2050.
 *
 * @param zenithRad as it is seen, with refraction
 * @param azimuthRad clockwise from north
 * @param extraterrestrialWPerM2 on a plane that faces it
 */
public record Sun(double zenithRad, double azimuthRad, double extraterrestrialWPerM2) {
    /** The value that the sky and clearness models were fitted with. */
    private static final double SOLAR_CONSTANT_W_PER_M2 = 1367;

    private static final long J2000_EPOCH_SECOND = 946_728_000L;

    public static Sun at(long epochSecond, double latitudeDeg, double longitudeDeg) {
        double days = (epochSecond - J2000_EPOCH_SECOND) / 86_400.0;
        double anomaly = Math.toRadians(357.528 + 0.9856003 * days);
        double eclipticLongitude =
                Math.toRadians(280.460 + 0.9856474 * days + 1.915 * Math.sin(anomaly) + 0.020 * Math.sin(2 * anomaly));
        double obliquity = Math.toRadians(23.439 - 4e-7 * days);
        double rightAscension =
                Math.atan2(Math.cos(obliquity) * Math.sin(eclipticLongitude), Math.cos(eclipticLongitude));
        double sinDeclination = Math.sin(obliquity) * Math.sin(eclipticLongitude);
        double cosDeclination = Math.sqrt(1 - sinDeclination * sinDeclination);
        double hourAngle = Math.toRadians((280.460625 + 360.98564736 * days + longitudeDeg) % 360) - rightAscension;
        double latitude = Math.toRadians(latitudeDeg);
        double up = sinDeclination * Math.sin(latitude) + cosDeclination * Math.cos(latitude) * Math.cos(hourAngle);
        double north = sinDeclination * Math.cos(latitude) - cosDeclination * Math.sin(latitude) * Math.cos(hourAngle);
        double azimuth = Math.atan2(-cosDeclination * Math.sin(hourAngle), north);
        double elevationDeg = Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, up))));
        double distanceAu = 1.00014 - 0.01671 * Math.cos(anomaly) - 0.00014 * Math.cos(2 * anomaly);
        return new Sun(
                Math.toRadians(90 - elevationDeg - refractionDeg(elevationDeg)),
                azimuth < 0 ? azimuth + 2 * Math.PI : azimuth,
                SOLAR_CONSTANT_W_PER_M2 / (distanceAu * distanceAu));
    }

    /** The sun for a mean over an interval: at the middle of its sunlit part. */
    public static Sun during(long startSecond, long endSecond, double latitudeDeg, double longitudeDeg) {
        Sun middle = at((startSecond + endSecond) / 2, latitudeDeg, longitudeDeg);
        double reachRad = Math.PI * (endSecond - startSecond) / 86_400.0;
        if (Math.abs(middle.elevationRad()) > reachRad) {
            return middle;
        }
        double first = at(startSecond, latitudeDeg, longitudeDeg).elevationRad();
        double last = at(endSecond, latitudeDeg, longitudeDeg).elevationRad();
        if (first > 0 == last > 0) {
            return middle;
        }
        long crossing = startSecond + Math.round((endSecond - startSecond) * first / (first - last));
        return at((crossing + (first > 0 ? startSecond : endSecond)) / 2, latitudeDeg, longitudeDeg);
    }

    public double elevationRad() {
        return Math.PI / 2 - zenithRad;
    }

    public double cosZenith() {
        return Math.cos(zenithRad);
    }

    /** Relative to the zenith, by Kasten and Young (1989). Only for a sun above the horizon. */
    public double airMass() {
        return 1 / (cosZenith() + 0.50572 * Math.pow(96.07995 - Math.toDegrees(zenithRad), -1.6364));
    }

    /** Sæmundsson's formula, for standard air. */
    private static double refractionDeg(double elevationDeg) {
        return elevationDeg < -1 || elevationDeg > 89
                ? 0
                : 1.02 / 60 / Math.tan(Math.toRadians(elevationDeg + 10.3 / (elevationDeg + 5.11)));
    }
}
