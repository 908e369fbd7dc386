package org.headwater.gis;

import java.util.List;
import java.util.stream.Collectors;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Features;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.MapFile;
import org.headwater.model.site.RasterFile;
import org.headwater.model.site.VectorFile;
import org.headwater.study.StudyContext;

/** Reads a model's map files during a run, and passes on what was found in them. */
public final class MapData {
    private MapData() {}

    public static Raster raster(RasterFile data, StudyContext context) throws InputException {
        context.resolve(data);
        Raster raster = RasterFiles.read(data);
        report(data, raster, context);
        return raster;
    }

    public static void report(RasterFile data, Raster raster, StudyContext context) {
        report(data, raster.sentence(), raster.notes(), raster.warnings(), context);
    }

    /** In the frame's system. */
    public static List<Feature> features(VectorFile data, Frame frame, StudyContext context) throws InputException {
        context.resolve(data);
        Features layer = VectorFiles.read(data);
        report(data, layer.sentence(), layer.notes(), layer.warnings(), context);
        if (layer.crs().isKnown() != frame.crs().isKnown()) {
            throw Elements.fault(
                    data, "only one of it and the grid states a reference system; give the other's in \"crs\"");
        }
        List<Feature> features = layer.on(frame);
        if (features.stream()
                .noneMatch(feature -> feature.geometry().getEnvelopeInternal().intersects(frame.extent()))) {
            context.warn(Elements.label(data) + " lies wholly outside the grid. Check its reference system.");
        }
        return features;
    }

    private static void report(
            MapFile data, String sentence, List<String> notes, List<String> warnings, StudyContext context) {
        context.note(Elements.label(data) + ": " + sentence
                + notes.stream().map(note -> " " + note).collect(Collectors.joining()));
        warnings.forEach(warning -> context.warn(Elements.label(data) + ": " + warning));
    }
}
