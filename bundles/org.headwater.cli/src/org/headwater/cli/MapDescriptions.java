package org.headwater.cli;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.drawing.Numerals;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Mosaic;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.vector.Features;
import org.headwater.model.InputException;
import org.headwater.terrain.steps.Patch;
import org.locationtech.jts.geom.Envelope;

/** Describes grids and layers of features. */
final class MapDescriptions {
    private static final int PART_SIDE = 3601;

    private MapDescriptions() {}

    /** @param grids one for each variable of the file */
    static Description ofRasters(Path file, Map<String, Mosaic> grids) throws InputException {
        Raster first = grids.values().iterator().next().header();
        Frame frame = first.frame();
        Description description = new Description(
                file,
                first.format(),
                grids.values().stream()
                        .flatMap(grid -> grid.header().notes().stream())
                        .toList(),
                first.warnings());
        description
                .fact("Size", frame.columns() + " by " + frame.rows() + " cells")
                .put("width", frame.columns())
                .put("height", frame.rows());
        double widthM = frame.cellWidthsM()[frame.rows() / 2];
        double heightM = frame.cellHeightsM()[frame.rows() / 2];
        description
                .fact(
                        "Cell",
                        Description.number(frame.cellWidth()) + " by " + Description.number(frame.cellHeight())
                                + ", or " + Numerals.rounded(widthM) + " by " + Numerals.rounded(heightM)
                                + " m on the ground")
                .put("cell_width", frame.cellWidth())
                .put("cell_height", frame.cellHeight());
        place(description, frame.crs(), frame.extent());
        for (Map.Entry<String, Mosaic> grid : grids.entrySet()) {
            Frame own = grid.getValue().frame();
            DoubleSummaryStatistics found = statistics(grid.getValue());
            column(
                    description,
                    grid.getKey(),
                    grid.getValue().header().unit(),
                    "",
                    (long) own.columns() * own.rows() - found.getCount(),
                    found);
        }
        return description;
    }

    /** A part at a time, since a country's terrain cannot be held whole. */
    private static DoubleSummaryStatistics statistics(Mosaic grid) throws InputException {
        DoubleSummaryStatistics found = new DoubleSummaryStatistics();
        Patch all = grid.frame().patch();
        for (int row = 0; row < all.rows(); row += PART_SIDE) {
            for (int column = 0; column < all.columns(); column += PART_SIDE) {
                Patch part = new Patch(column, row, PART_SIDE, PART_SIDE).within(all);
                float[] values = grid.files(part).isEmpty() ? new float[0] : grid.read(part);
                IntStream.range(0, values.length)
                        .mapToDouble(cell -> values[cell])
                        .filter(value -> !Double.isNaN(value))
                        .forEach(found);
            }
        }
        return found;
    }

    static Description ofFeatures(Path file, Features layer, List<String> layers) {
        List<String> notes = Stream.concat(
                        layer.notes().stream(),
                        Stream.of("Its layers are " + String.join(", ", layers) + ".")
                                .filter(note -> layers.size() > 1))
                .toList();
        Description description = new Description(file, layer.format(), notes, layer.warnings());
        String kinds = layer.features().stream()
                .map(feature -> feature.geometry().getGeometryType())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        description
                .fact("Features", layer.features().size() + " " + kinds)
                .put("rows", layer.features().size())
                .put("geometry", kinds);
        place(description, layer.crs(), layer.extent());
        for (String name : layer.attributeNames()) {
            List<Object> values = layer.features().stream()
                    .flatMap(feature -> feature.attribute(name).stream())
                    .toList();
            DoubleSummaryStatistics found = values.stream()
                    .filter(Number.class::isInstance)
                    .mapToDouble(value -> ((Number) value).doubleValue())
                    .summaryStatistics();
            column(
                    description,
                    name,
                    "",
                    found.getCount() == 0 ? "text" : "",
                    layer.features().size() - values.size(),
                    found);
        }
        return description;
    }

    private static void column(
            Description description,
            String name,
            String unit,
            String meaning,
            long missing,
            DoubleSummaryStatistics found) {
        double none = found.getCount() == 0 ? Double.NaN : 0;
        description.column(
                name, unit, meaning, missing, found.getMin() + none, found.getAverage() + none, found.getMax() + none);
    }

    private static void place(Description description, Crs crs, Envelope extent) {
        OptionalInt code = crs.epsg();
        String id = code.isPresent() ? "EPSG:" + code.getAsInt() : null;
        description
                .fact("CRS", crs.name() + (id == null ? "" : " (" + id + ")"))
                .put("crs", id != null ? id : crs.isKnown() ? crs.definition() : null)
                .put("crs_name", crs.name());
        description
                .fact(
                        "Extent",
                        "x " + Description.number(extent.getMinX()) + " to " + Description.number(extent.getMaxX())
                                + ", y " + Description.number(extent.getMinY()) + " to "
                                + Description.number(extent.getMaxY()))
                .put("west", extent.getMinX())
                .put("east", extent.getMaxX())
                .put("south", extent.getMinY())
                .put("north", extent.getMaxY());
        if (crs.isKnown() && !extent.isNull()) {
            double[] centre = crs.toDegrees(extent.centre().x, extent.centre().y);
            description
                    .fact("Centre", Description.number(centre[1]) + ", " + Description.number(centre[0]))
                    .put("latitude", centre[1])
                    .put("longitude", centre[0]);
        }
    }
}
