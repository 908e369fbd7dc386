package org.headwater.gis.crs;

/**
 * An ellipsoid of revolution.
 *
 * @param inverseFlattening zero for a sphere
 */
record Spheroid(double semiMajorM, double inverseFlattening) {
    static final Spheroid WGS84 = new Spheroid(6_378_137, 298.257223563);

    Spheroid {
        if (!(semiMajorM > 0 && Double.isFinite(semiMajorM) && (inverseFlattening == 0 || inverseFlattening > 2))) {
            throw new IllegalArgumentException("its ellipsoid has an impossible size or flattening");
        }
    }

    static Spheroid ofAxes(double semiMajorM, double semiMinorM) {
        return new Spheroid(semiMajorM, semiMajorM == semiMinorM ? 0 : semiMajorM / (semiMajorM - semiMinorM));
    }

    double flattening() {
        return inverseFlattening == 0 ? 0 : 1 / inverseFlattening;
    }

    double squaredEccentricity() {
        return flattening() * (2 - flattening());
    }

    boolean matches(Spheroid other) {
        return Math.abs(semiMajorM - other.semiMajorM) < 1 && Math.abs(flattening() - other.flattening()) < 2e-7;
    }

    /** Metres from the earth's centre, of a point on the surface. */
    double[] geocentric(double longitudeDeg, double latitudeDeg) {
        double sine = Math.sin(Math.toRadians(latitudeDeg));
        double primeVerticalM = semiMajorM / Math.sqrt(1 - squaredEccentricity() * sine * sine);
        double fromAxisM = primeVerticalM * Math.cos(Math.toRadians(latitudeDeg));
        return new double[] {
            fromAxisM * Math.cos(Math.toRadians(longitudeDeg)),
            fromAxisM * Math.sin(Math.toRadians(longitudeDeg)),
            primeVerticalM * (1 - squaredEccentricity()) * sine
        };
    }

    /** Bowring's formula, which is exact to well under a millimetre near the surface. */
    double latitudeDeg(double[] geocentric) {
        double fromAxisM = Math.hypot(geocentric[0], geocentric[1]);
        double reduced = Math.atan2(geocentric[2], fromAxisM * (1 - flattening()));
        double evoluteM = squaredEccentricity() * semiMajorM;
        return Math.toDegrees(Math.atan2(
                geocentric[2] + evoluteM / (1 - flattening()) * Math.pow(Math.sin(reduced), 3),
                fromAxisM - evoluteM * Math.pow(Math.cos(reduced), 3)));
    }
}
