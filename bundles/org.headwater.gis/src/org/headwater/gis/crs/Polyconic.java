package org.headwater.gis.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/** The American polyconic projection of an ellipsoid, which Proj4J has for the sphere alone. */
final class Polyconic extends Projection {
    private static final long serialVersionUID = 1;
    private static final int MOST_STEPS = 30;
    private static final double NUDGE = 1e-7;

    /** Each parallel is an arc of the cone that touches the earth there, and is true to scale. */
    @Override
    protected ProjCoordinate project(double longitude, double latitude, ProjCoordinate to) {
        double arc = longitude * ProjectionMath.msfn(Math.sin(latitude), Math.cos(latitude), es);
        double angle = longitude * Math.sin(latitude);
        to.x = angle == 0 ? arc : arc * Math.sin(angle) / angle;
        to.y = fromEquator(latitude)
                - fromEquator(projectionLatitude)
                + (angle == 0 ? 0 : arc * 2 * Math.pow(Math.sin(angle / 2), 2) / angle);
        return to;
    }

    private double fromEquator(double latitude) {
        return ProjectionMath.mlfn(latitude, Math.sin(latitude), Math.cos(latitude), ProjectionMath.enfn(es));
    }

    /** By Newton's method. */
    @Override
    protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate to) {
        to.setValue(x, y + projectionLatitude);
        for (int step = 0; step < MOST_STEPS; step++) {
            ProjCoordinate at = project(to.x, to.y, new ProjCoordinate());
            if (Math.hypot(x - at.x, y - at.y) < 1e-12) {
                return to;
            }
            ProjCoordinate east = project(to.x + NUDGE, to.y, new ProjCoordinate());
            ProjCoordinate north = project(to.x, to.y + NUDGE, new ProjCoordinate());
            double area = ((east.x - at.x) * (north.y - at.y) - (north.x - at.x) * (east.y - at.y)) / NUDGE;
            to.x += ((x - at.x) * (north.y - at.y) - (y - at.y) * (north.x - at.x)) / area;
            to.y += ((y - at.y) * (east.x - at.x) - (x - at.x) * (east.y - at.y)) / area;
        }
        to.setValue(Double.NaN, Double.NaN);
        return to;
    }
}
