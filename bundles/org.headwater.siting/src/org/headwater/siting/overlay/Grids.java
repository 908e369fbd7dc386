package org.headwater.siting.overlay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.siting.model.siting.SiteSelection;
import org.headwater.study.StudyContext;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The projected grid of an overlay, on which distances and areas are true across the 180th meridian too. */
final class Grids {
    private static final long MOST_CELLS = 40_000_000;
    private static final int EDGE_POINTS = 40;
    private static final double MOST_DISTORTION = 0.03;

    private Grids() {}

    static Frame of(SiteSelection study, Frame relief, StudyContext context) throws InputException {
        Crs crs = study.getCrs() != null
                ? Crs.parse(study.getCrs()).checked(Elements.modelFile(study))
                : relief.crs().isGeographic() ? equalArea(relief) : relief.crs();
        if (crs.isGeographic() || crs.isKnown() != relief.crs().isKnown()) {
            throw Elements.fault(study, "its reference system must be a projected one, and the relief's must be known");
        }
        List<Coordinate> points = samples(relief, crs);
        double distortion = distortion(crs, points);
        if (distortion > MOST_DISTORTION
                && study.getCrs() == null
                && !relief.crs().isGeographic()) {
            context.note("The relief's projection stretches lengths, so an equal-area grid was used.");
            crs = equalArea(relief);
            points = samples(relief, crs);
            distortion = distortion(crs, points);
        }
        if (distortion > MOST_DISTORTION) {
            context.warn("Lengths on this grid are up to " + Math.round(100 * distortion)
                    + " % out. Study a smaller area, or choose another reference system.");
        }
        return frame(study, crs, extent(points));
    }

    /** Points all over the relief, in the grid's system. */
    private static List<Coordinate> samples(Frame relief, Crs crs) {
        double[] points = IntStream.range(0, (EDGE_POINTS + 1) * (EDGE_POINTS + 1))
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(
                        relief.x(relief.columns() * (double) (i % (EDGE_POINTS + 1)) / EDGE_POINTS),
                        relief.y(relief.rows() * (double) (i / (EDGE_POINTS + 1)) / EDGE_POINTS)))
                .toArray();
        return Arrays.stream(Shapes.points(relief.crs().transform(points, crs)))
                .filter(Coordinate::isValid)
                .toList();
    }

    private static Envelope extent(List<Coordinate> points) {
        Envelope extent = new Envelope();
        points.forEach(extent::expandToInclude);
        return extent;
    }

    /** A system in feet, or a stretched one, has another length to the metre. */
    private static double metresAUnit(Crs crs, Envelope extent) {
        double metres = extent.isNull() ? 1 : crs.metres(extent.centre().x, extent.centre().y, 1, 0);
        return Math.abs(metres - 1) < 0.01 ? 1 : metres;
    }

    /** The largest share by which a length along either axis is out. */
    private static double distortion(Crs crs, List<Coordinate> points) {
        double metresAUnit = metresAUnit(crs, extent(points));
        return points.stream()
                .flatMapToDouble(point ->
                        DoubleStream.of(crs.metres(point.x, point.y, 1, 0), crs.metres(point.x, point.y, 0, 1)))
                .map(metres -> Math.abs(metres / metresAUnit - 1))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private static Frame frame(SiteSelection study, Crs crs, Envelope extent) throws InputException {
        double size = study.getCellSize() / metresAUnit(crs, extent);
        double columns = Math.ceil(extent.getWidth() / size - 1e-6);
        double rows = Math.ceil(extent.getHeight() / size - 1e-6);
        if (!(columns * rows >= 1 && columns * rows <= MOST_CELLS)) {
            throw Elements.fault(
                    study,
                    "its grid would have " + (long) columns + " by " + (long) rows + " cells, and the limit is "
                            + MOST_CELLS + "; change the cell size or the reference system");
        }
        return new Frame(crs, extent.getMinX(), extent.getMaxY(), size, size, (int) columns, (int) rows);
    }

    private static Crs equalArea(Frame relief) {
        double[] centre = relief.crs().toDegrees(relief.x(relief.columns() / 2.0), relief.y(relief.rows() / 2.0));
        return new Crs(
                "PROJCS[\"Equal area\",GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]],PROJECTION[\"Lambert_Azimuthal_Equal_Area\"],PARAMETER[\"latitude_of_center\","
                        + Decimals.format(Math.rint(centre[1])) + "],PARAMETER[\"longitude_of_center\","
                        + Decimals.format(Math.rint(centre[0]))
                        + "],PARAMETER[\"false_easting\",0],PARAMETER[\"false_northing\",0],UNIT[\"metre\",1]]");
    }
}
