package org.headwater.gis.crs;

import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.AlbersProjection;
import org.locationtech.proj4j.proj.CassiniProjection;
import org.locationtech.proj4j.proj.CylindricalEqualAreaProjection;
import org.locationtech.proj4j.proj.EquidistantAzimuthalProjection;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.KrovakProjection;
import org.locationtech.proj4j.proj.LambertAzimuthalEqualAreaProjection;
import org.locationtech.proj4j.proj.LambertConformalConicProjection;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.MolleweideProjection;
import org.locationtech.proj4j.proj.NewZealandMapGridProjection;
import org.locationtech.proj4j.proj.ObliqueMercatorProjection;
import org.locationtech.proj4j.proj.ObliqueStereographicAlternativeProjection;
import org.locationtech.proj4j.proj.PlateCarreeProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.proj.StereographicAzimuthalProjection;
import org.locationtech.proj4j.proj.SwissObliqueMercatorProjection;
import org.locationtech.proj4j.proj.TransverseMercatorProjection;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * Every call into Proj4J's projections. Some of them keep state, so one of these serves one thread. Scale and false
 * origin are applied here, since not all of them honour those.
 */
final class Projector {
    /** Proj4J takes a cone's latitude of zero as not given, and cannot invert an equatorial stereographic. This is 1 mm. */
    private static final double NEARLY_EQUATOR = 2e-10;
    /** A squared eccentricity that stands for none, since Proj4J cannot invert the Albers projection of a sphere. */
    private static final double NEARLY_SPHERE = 1e-15;

    private final Projection projection;
    private final double scaleX;
    private final double scaleY;
    private final double eastingM;
    private final double northingM;
    private final double centralDeg;

    private Projector(Conversion conversion, Spheroid spheroid) {
        Method method = conversion.method();
        boolean sphere =
                method == Method.WEB_MERCATOR || method == Method.MOLLWEIDE || method == Method.EQUIRECTANGULAR;
        double squaredEccentricity = sphere ? 0 : spheroid.squaredEccentricity();
        double latitude = Math.toRadians(conversion.get(Parameter.LATITUDE));
        double parallel = Math.toRadians(conversion.get(Parameter.PARALLEL_1));
        projection = create(conversion, squaredEccentricity == 0);
        projection.setEllipsoid(new Ellipsoid("", spheroid.semiMajorM(), squaredEccentricity, ""));
        projection.setProjectionLongitude(0);
        projection.setProjectionLatitude(latitude);
        projection.setProjectionLatitude1(parallel);
        projection.setProjectionLatitude2(Math.toRadians(conversion.get(Parameter.PARALLEL_2)));
        projection.setScaleFactor(1);
        projection.setFalseEasting(0);
        projection.setFalseNorthing(0);
        double scale = conversion.get(Parameter.SCALE);
        double stretch = 1;
        switch (method) {
            case LAMBERT_CONIC -> projection.setProjectionLatitude2(offEquator(projection.getProjectionLatitude2()));
            case STEREOGRAPHIC -> projection.setProjectionLatitude(offEquator(latitude));
            case ALBERS ->
                projection.setEllipsoid(
                        new Ellipsoid("", spheroid.semiMajorM(), Math.max(squaredEccentricity, NEARLY_SPHERE), ""));
            case SOUTH_ORIENTATED -> scale = -scale;
            case MERCATOR, WEB_MERCATOR ->
                scale *= ProjectionMath.msfn(Math.sin(parallel), Math.cos(parallel), squaredEccentricity);
            case CYLINDRICAL_EQUAL_AREA -> projection.setTrueScaleLatitude(parallel);
            case EQUIRECTANGULAR -> stretch = Math.cos(parallel);
            case POLAR_STEREOGRAPHIC -> {
                projection.setProjectionLatitude(Math.copySign(Math.PI / 2, latitude));
                projection.setTrueScaleLatitude(latitude);
            }
            case HOTINE, HOTINE_CENTRE -> {
                projection.setLonC(0);
                projection.setAlpha(Math.toRadians(conversion.get(Parameter.AZIMUTH)));
                projection.setGamma(Math.toRadians(conversion.get(Parameter.GRID_ANGLE)));
                projection.setNoUoff(true);
            }
            default -> {}
        }
        projection.initialize();
        scaleX = scale * stretch;
        scaleY = scale;
        // Proj4J does not count these two from their centres.
        ProjCoordinate origin = method == Method.HOTINE_CENTRE || method == Method.EQUIRECTANGULAR
                ? apply(true, 0, conversion.get(Parameter.LATITUDE))
                : new ProjCoordinate(0, 0);
        eastingM = conversion.get(Parameter.EASTING) - origin.x * scaleX;
        northingM = conversion.get(Parameter.NORTHING) - origin.y * scaleY;
        // The New Zealand Map Grid fixes its own central meridian, whatever it is told.
        centralDeg = method == Method.NEW_ZEALAND_MAP_GRID ? 0 : conversion.get(Parameter.LONGITUDE);
    }

    private static double offEquator(double latitude) {
        return latitude == 0 ? NEARLY_EQUATOR : latitude;
    }

    static Projector of(Conversion conversion, Spheroid spheroid) {
        try {
            return new Projector(conversion, spheroid);
        } catch (Proj4jException e) {
            throw new IllegalArgumentException(
                    "its parameters make no " + conversion.method().text() + " projection", e);
        }
    }

    private static Projection create(Conversion conversion, boolean sphere) {
        return switch (conversion.method()) {
            case TRANSVERSE_MERCATOR, SOUTH_ORIENTATED ->
                sphere ? new TransverseMercatorProjection() : new ExtendedTransverseMercatorProjection();
            case LAMBERT_CONIC -> new LambertConformalConicProjection();
            case ALBERS -> new AlbersProjection();
            case MERCATOR, WEB_MERCATOR -> new MercatorProjection();
            case HOTINE -> new ObliqueMercatorProjection();
            case HOTINE_CENTRE ->
                Conversion.isPole(conversion.get(Parameter.AZIMUTH))
                                && Conversion.isPole(conversion.get(Parameter.GRID_ANGLE))
                        ? new SwissObliqueMercatorProjection()
                        : new ObliqueMercatorProjection();
            case POLAR_STEREOGRAPHIC, STEREOGRAPHIC -> new StereographicAzimuthalProjection();
            case DOUBLE_STEREOGRAPHIC -> new ObliqueStereographicAlternativeProjection();
            case LAMBERT_AZIMUTHAL -> new LambertAzimuthalEqualAreaProjection();
            case AZIMUTHAL_EQUIDISTANT -> new EquidistantAzimuthalProjection();
            case CASSINI -> new CassiniProjection();
            case POLYCONIC -> new Polyconic();
            case NEW_ZEALAND_MAP_GRID -> new NewZealandMapGridProjection();
            case KROVAK -> new KrovakProjection();
            case CYLINDRICAL_EQUAL_AREA -> new CylindricalEqualAreaProjection();
            case EQUIRECTANGULAR -> new PlateCarreeProjection();
            case SINUSOIDAL -> new Sinusoidal();
            case MOLLWEIDE -> new MolleweideProjection();
        };
    }

    /** In place, with NaN for a point that the projection cannot show. */
    void toMetres(double[] xy) {
        for (int i = 0; i < xy.length; i += 2) {
            // A cone has no place for a longitude that is a whole turn from its central meridian.
            ProjCoordinate point = apply(
                    true,
                    Math.IEEEremainder(xy[i] - centralDeg, 360),
                    Math.abs(xy[i + 1]) <= 90 ? xy[i + 1] : Double.NaN);
            xy[i] = point.x * scaleX + eastingM;
            xy[i + 1] = point.y * scaleY + northingM;
        }
    }

    /** In place, with NaN for a point that is off the earth. */
    void toDegrees(double[] xy) {
        for (int i = 0; i < xy.length; i += 2) {
            ProjCoordinate point = apply(false, (xy[i] - eastingM) / scaleX, (xy[i + 1] - northingM) / scaleY);
            boolean onEarth = Math.abs(point.y) < 90.000001;
            xy[i] = onEarth ? Math.IEEEremainder(point.x + centralDeg, 360) : Double.NaN;
            xy[i + 1] = onEarth ? point.y : Double.NaN;
        }
    }

    private ProjCoordinate apply(boolean forward, double x, double y) {
        ProjCoordinate to = new ProjCoordinate(Double.NaN, Double.NaN);
        if (Double.isNaN(x + y)) {
            return to;
        }
        try {
            if (forward) {
                projection.project(new ProjCoordinate(x, y), to);
            } else {
                projection.inverseProject(new ProjCoordinate(x, y), to);
            }
        } catch (Proj4jException e) {
            to.x = Double.NaN;
        }
        return Double.isFinite(to.x + to.y) ? to : new ProjCoordinate(Double.NaN, Double.NaN);
    }
}
