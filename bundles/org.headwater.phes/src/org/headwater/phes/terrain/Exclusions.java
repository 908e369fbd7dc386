package org.headwater.phes.terrain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.VectorFile;
import org.headwater.phes.model.phes.SiteSearch;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The land that a search may not flood. */
public record Exclusions(BitSet cells, List<Layer> layers) {
    public static Exclusions of(SiteSearch search, Terrain terrain, StudyContext context) throws InputException {
        BitSet cells = new BitSet();
        List<Layer> layers = new ArrayList<>();
        for (VectorFile file : search.getExclusions()) {
            List<Geometry> geometries = Terrains.features(file, terrain, context).stream()
                    .map(feature -> widened(feature.geometry(), search.getExclusionBuffer(), terrain))
                    .toList();
            cells.or(Burning.cells(terrain.frame(), geometries));
            layers.add(Shapes.backdrop(
                    "excluded_" + (layers.size() + 1), "Excluded: " + Elements.label(file), "excluded", geometries));
        }
        return new Exclusions(cells, layers);
    }

    /** In metres at the middle of the terrain. */
    private static Geometry widened(Geometry geometry, double byM, Terrain terrain) {
        if (byM == 0) {
            return geometry;
        }
        Frame frame = terrain.frame();
        double perX = terrain.widthM(frame.rows() / 2) / frame.cellWidth();
        double perY = terrain.heightM(frame.rows() / 2) / frame.cellHeight();
        return AffineTransformation.scaleInstance(1 / perX, 1 / perY)
                .transform(AffineTransformation.scaleInstance(perX, perY)
                        .transform(geometry)
                        .buffer(byM));
    }
}
