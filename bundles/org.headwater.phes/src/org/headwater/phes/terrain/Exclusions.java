package org.headwater.phes.terrain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.headwater.gis.MapData;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.VectorFile;
import org.headwater.phes.model.phes.SiteSearch;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.steps.Tile;
import org.headwater.terrain.store.Bag;
import org.headwater.terrain.tasks.Item;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The land that a search may not flood.
 *
 * @param cells as {@link Land#excluding} takes them
 */
public record Exclusions(Map<Integer, Item> cells, List<Layer> layers) {
    public static Exclusions of(SiteSearch search, Routing routing, StudyContext context) throws InputException {
        Land land = routing.land();
        List<Geometry> all = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        for (VectorFile file : search.getExclusions()) {
            List<Geometry> geometries = MapData.features(file, land.frame(), context).stream()
                    .map(feature -> widened(feature.geometry(), search.getExclusionBuffer(), land))
                    .toList();
            all.addAll(geometries);
            layers.add(Shapes.backdrop(
                    "excluded_" + (layers.size() + 1), "Excluded: " + Elements.label(file), "excluded", geometries));
        }
        Map<Integer, Item> cells = new HashMap<>();
        for (int tile : all.isEmpty() ? new int[0] : land.routed().tiles()) {
            context.progress("Marking excluded land", 0.35);
            Patch padded = land.layout().tile(tile).grown(Tile.MARGIN);
            byte[] marks = new byte[padded.cells()];
            all.forEach(geometry -> Burning.visit(
                    land.frame(),
                    padded.within(land.layout().all()),
                    geometry,
                    (column, row) -> marks[padded.cell(column, row)] = 1));
            cells.put(tile, routing.workshop().given(Bag.of(marks)));
        }
        return new Exclusions(cells, layers);
    }

    /** In metres at the middle of the terrain. */
    private static Geometry widened(Geometry geometry, double byM, Land land) {
        if (byM == 0) {
            return geometry;
        }
        Frame frame = land.frame();
        double perX = land.layout().widthM(frame.rows() / 2) / frame.cellWidth();
        double perY = land.layout().heightM(frame.rows() / 2) / frame.cellHeight();
        return AffineTransformation.scaleInstance(1 / perX, 1 / perY)
                .transform(AffineTransformation.scaleInstance(perX, perY)
                        .transform(geometry)
                        .buffer(byM));
    }
}
