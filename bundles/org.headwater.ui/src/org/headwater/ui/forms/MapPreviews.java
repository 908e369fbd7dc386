package org.headwater.ui.forms;

import java.nio.file.Path;
import java.util.List;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Mosaic;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Features;
import org.headwater.gis.vector.Shapes;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.MapFile;
import org.headwater.model.site.RasterFile;
import org.headwater.model.site.VectorFile;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;
import org.headwater.ui.session.Session;

/** What a raster or vector file holds, as a map. */
final class MapPreviews {
    private static final int MOST_CELLS_ACROSS = 1200;

    private MapPreviews() {}

    static Preview of(MapFile data) throws InputException {
        Path file = Elements.path(data);
        List<String> choices = data instanceof RasterFile ? RasterFiles.variables(file) : VectorFiles.layers(file);
        try {
            return data instanceof RasterFile grid
                    ? ofRaster(RasterFiles.open(grid), choices)
                    : ofFeatures(VectorFiles.read((VectorFile) data), choices);
        } catch (InputException e) {
            return new Preview(null, Session.describe(e) + ".", choices);
        }
    }

    private static Preview ofRaster(Mosaic mosaic, List<String> choices) throws InputException {
        Raster raster = mosaic.thinned(MOST_CELLS_ACROSS);
        Frame frame = raster.frame();
        Layer layer = frame.layer(
                "values",
                "Values",
                raster.unit(),
                raster.unit().matches("(?i)|m|met.*") ? Layer.Shading.TERRAIN : Layer.Shading.LINEAR,
                raster.values());
        return new Preview(
                frame.map("", List.of(layer), null),
                text(mosaic.header().sentence(), raster.notes(), raster.warnings()),
                choices);
    }

    private static Preview ofFeatures(Features read, List<String> choices) {
        Layer layer = Shapes.backdrop(
                "features",
                "Features",
                "water",
                read.features().stream().map(Feature::geometry).toList());
        double squeeze = read.crs().isGeographic() && !read.features().isEmpty()
                ? Math.cos(Math.toRadians(read.extent().centre().y))
                : 1;
        double metres = read.crs().isGeographic() ? 111_000 : 1;
        return new Preview(
                new MapView("", read.crs().definition(), metres * squeeze, metres, List.of(layer), null),
                text(
                        read.sentence()
                                + (read.attributeNames().isEmpty()
                                        ? ""
                                        : " Attributes: " + String.join(", ", read.attributeNames()) + "."),
                        read.notes(),
                        read.warnings()),
                choices);
    }

    private static String text(String sentence, List<String> notes, List<String> warnings) {
        return sentence + " " + String.join(" ", notes) + " " + String.join(" ", warnings);
    }
}
