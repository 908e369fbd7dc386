package org.headwater.gis.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/** The sinusoidal projection of an ellipsoid, which Proj4J has for the sphere alone. */
final class Sinusoidal extends Projection {
    private static final long serialVersionUID = 1;

    @Override
    protected ProjCoordinate project(double longitude, double latitude, ProjCoordinate to) {
        double sine = Math.sin(latitude);
        double cosine = Math.cos(latitude);
        to.x = longitude * ProjectionMath.msfn(sine, cosine, es);
        to.y = ProjectionMath.mlfn(latitude, sine, cosine, ProjectionMath.enfn(es));
        return to;
    }

    @Override
    protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate to) {
        to.y = ProjectionMath.inv_mlfn(y, es, ProjectionMath.enfn(es));
        to.x = x / ProjectionMath.msfn(Math.sin(to.y), Math.cos(to.y), es);
        return to;
    }
}
