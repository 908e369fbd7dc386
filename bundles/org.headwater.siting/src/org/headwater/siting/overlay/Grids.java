package org.headwater.siting.overlay;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.siting.model.siting.SiteSelection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The projected grid of an overlay, on which distances and areas are true across the 180th meridian too. */
final class Grids {
    private static final long MOST_CELLS = 40_000_000;
    private static final int EDGE_POINTS = 40;

    private Grids() {}

    static Frame of(SiteSelection study, Frame relief) throws InputException {
        Crs crs = study.getCrs() != null
                ? Crs.parse(study.getCrs()).checked(Elements.modelFile(study))
                : relief.crs().isGeographic() ? equalArea(relief) : relief.crs();
        if (crs.isGeographic() || crs.isKnown() != relief.crs().isKnown()) {
            throw Elements.fault(study, "its reference system must be a projected one, and the relief's must be known");
        }
        double[] points = IntStream.range(0, (EDGE_POINTS + 1) * (EDGE_POINTS + 1))
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(
                        relief.x(relief.columns() * (double) (i % (EDGE_POINTS + 1)) / EDGE_POINTS),
                        relief.y(relief.rows() * (double) (i / (EDGE_POINTS + 1)) / EDGE_POINTS)))
                .toArray();
        Envelope extent = new Envelope();
        Arrays.stream(Shapes.points(
                        crs.equals(relief.crs()) ? points : relief.crs().transform(points, crs)))
                .filter(Coordinate::isValid)
                .forEach(extent::expandToInclude);
        // A system in feet, or a stretched one, has another length to the metre.
        double stretch = extent.isNull() ? 1 : crs.metres(extent.centre().x, extent.centre().y, 1, 0);
        double size = study.getCellSize() / (Math.abs(stretch - 1) < 0.01 ? 1 : stretch);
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
