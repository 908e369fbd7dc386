package org.headwater.gis.image;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.ControlPoint;
import org.headwater.model.site.MapImage;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/**
 * From pixels to a reference system.
 *
 * @param missPixels how far the worst control point lies from where the others put it
 */
public record Georeference(Crs crs, AffineTransformation toMap, double missPixels) {
    private static final double EARTH_RADIUS_KM = 6371;

    public static Georeference of(MapImage image) throws InputException {
        List<ControlPoint> points = image.getControlPoints();
        if (points.size() < 2) {
            throw Elements.fault(image, "it needs two control points at least");
        }
        Crs crs = image.getCrs() == null ? Crs.WGS84 : Crs.parse(image.getCrs()).checked(Elements.modelFile(image));
        double first = points.get(0).getLongitude();
        double[] degrees = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(
                        first + Math.IEEEremainder(point.getLongitude() - first, 360), point.getLatitude()))
                .toArray();
        Coordinate[] places = Shapes.points(crs.isGeographic() ? degrees : Crs.WGS84.transform(degrees, crs));
        try {
            double[] east = fit(points, i -> places[i].x, true);
            double[] north = fit(points, i -> places[i].y, false);
            AffineTransformation toMap =
                    new AffineTransformation(east[0], east[1], east[2], north[0], north[1], north[2]);
            AffineTransformation toPixels = toMap.getInverse();
            if (!(toMap.getDeterminant() < 0)) {
                throw Elements.fault(
                        image, "its control points mirror the map; check the signs of the latitudes and longitudes");
            }
            return new Georeference(
                    crs,
                    toMap,
                    IntStream.range(0, places.length)
                            .mapToDouble(i -> toPixels.transform(places[i], new Coordinate())
                                    .distance(new Coordinate(
                                            points.get(i).getX(), points.get(i).getY())))
                            .max()
                            .orElse(0));
        } catch (SingularMatrixException | NoninvertibleTransformationException e) {
            throw Elements.fault(image, "its control points lie in a line; spread them over the map");
        }
    }

    /** The factors of x and y, and the constant. With two points each axis follows only its own. */
    private static double[] fit(List<ControlPoint> points, IntToDoubleFunction place, boolean eastward) {
        boolean upright = points.size() == 2;
        double[][] terms = points.stream()
                .map(point -> upright
                        ? new double[] {eastward ? point.getX() : point.getY(), 1}
                        : new double[] {point.getX(), point.getY(), 1})
                .toArray(double[][]::new);
        double[] solved = new QRDecomposition(MatrixUtils.createRealMatrix(terms), 1e-6)
                .getSolver()
                .solve(new ArrayRealVector(
                        IntStream.range(0, terms.length).mapToDouble(place).toArray()))
                .toArray();
        return !upright ? solved : new double[] {eastward ? solved[0] : 0, eastward ? 0 : solved[0], solved[1]};
    }

    /** By the haversine formula. */
    public static double distanceKm(ControlPoint from, ControlPoint to) {
        double chord = Math.pow(Math.sin(Math.toRadians(to.getLatitude() - from.getLatitude()) / 2), 2)
                + Math.cos(Math.toRadians(from.getLatitude()))
                        * Math.cos(Math.toRadians(to.getLatitude()))
                        * Math.pow(Math.sin(Math.toRadians(to.getLongitude() - from.getLongitude()) / 2), 2);
        return EARTH_RADIUS_KM * 2 * Math.atan2(Math.sqrt(chord), Math.sqrt(1 - chord));
    }

    public static double distancePixels(ControlPoint from, ControlPoint to) {
        return Math.hypot(to.getX() - from.getX(), to.getY() - from.getY());
    }
}
