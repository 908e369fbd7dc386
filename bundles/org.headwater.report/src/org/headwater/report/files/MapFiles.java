package org.headwater.report.files;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.headwater.drawing.Palette;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.GeoTiffWriter;
import org.headwater.gis.vector.Export;
import org.headwater.gis.vector.GeoJson;
import org.headwater.gis.vector.GeoPackage;
import org.headwater.gis.vector.Kml;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;
import org.headwater.study.result.Table;

/** A result's map as GIS files: for each table a GeoPackage, a KML file and a GeoJSON file a layer; for each grid a GeoTIFF. */
public final class MapFiles {
    private MapFiles() {}

    /** By their paths in the output folder. */
    public static Map<String, Content> of(StudyFiles study, MapView map) {
        Crs crs = new Crs(map.crs());
        Map<String, Content> files = new LinkedHashMap<>();
        for (Table table : study.result().tables()) {
            List<Layer.Shapes> layers = map.layers().stream()
                    .filter(Layer.Shapes.class::isInstance)
                    .map(Layer.Shapes.class::cast)
                    .filter(layer -> layer.tableKey().equals(table.key()))
                    .toList();
            if (!layers.isEmpty()) {
                String stem = study.folder() + "/" + table.key();
                files.put(
                        stem + ".gpkg",
                        file -> GeoPackage.write(
                                file,
                                layers.stream()
                                        .map(layer -> Export.of(layer, table, UnaryOperator.identity()))
                                        .toList(),
                                crs));
                if (crs.isKnown()) {
                    addInDegrees(stem, table, layers, crs, files);
                }
            }
        }
        for (Layer layer : map.layers()) {
            if (layer instanceof Layer.Grid grid && grid.shading() != Layer.Shading.TERRAIN) {
                files.put(
                        study.folder() + "/" + grid.key() + ".tif",
                        file -> Files.write(file, GeoTiffWriter.of(grid, crs)));
            }
        }
        return files;
    }

    private static void addInDegrees(
            String stem, Table table, List<Layer.Shapes> layers, Crs crs, Map<String, Content> files) {
        Function<Layer.Shapes, Export> export = layer -> Export.of(layer, table, xy -> crs.transform(xy, Crs.WGS84));
        files.put(
                stem + ".kml",
                Content.of(out -> Kml.write(
                        table.title(), layers.stream().map(export).toList(), theme -> Palette.of(theme, 0), out)));
        layers.forEach(layer -> files.put(
                stem + "-" + layer.key() + ".geojson", Content.of(out -> GeoJson.write(export.apply(layer), out))));
    }
}
