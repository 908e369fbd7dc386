package org.headwater.phes.terrain;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.headwater.gis.Sidecars;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Features;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.FileStamp;
import org.headwater.model.io.UserFiles;
import org.headwater.model.project.Element;
import org.headwater.model.site.RasterFile;
import org.headwater.model.site.VectorFile;
import org.headwater.series.units.Unit;
import org.headwater.series.units.Units;
import org.headwater.study.StudyContext;

/** Reads and routes a study's terrain. The last one is kept while memory allows, so a rerun starts at the search. */
public final class Terrains {
    private static final float LOWEST_M = -11_500;
    private static final float HIGHEST_M = 9000;

    private record Routed(List<Object> key, Drainage drainage, String note, List<String> warnings) {}

    private static volatile java.lang.ref.SoftReference<Routed> last = new java.lang.ref.SoftReference<>(null);

    private Terrains() {}

    /** @param share how much of the study's progress this is */
    public static Drainage route(RasterFile data, StudyContext context, double share) throws InputException {
        context.progress("Reading the terrain", 0);
        List<Object> key = key(data, context.resolve(data));
        Routed routed = last.get();
        if (routed == null || !routed.key().equals(key)) {
            last.clear();
            Raster raster = RasterFiles.read(data);
            List<String> notes = new ArrayList<>(raster.notes());
            Terrain terrain = new Terrain(raster.frame(), metres(raster, data, notes));
            Drainage drainage = new Drainage(terrain, done -> context.progress("Routing the water", share * done));
            routed = new Routed(
                    key, drainage, (raster.sentence() + " " + String.join(" ", notes)).strip(), raster.warnings());
            last = new java.lang.ref.SoftReference<>(routed);
        }
        context.note(Elements.label(data) + ": " + routed.note());
        routed.warnings().forEach(warning -> context.warn(Elements.label(data) + ": " + warning));
        return routed.drainage();
    }

    /** A vector file's features on the terrain's grid. */
    public static List<Feature> features(VectorFile data, Terrain terrain, StudyContext context) throws InputException {
        context.resolve(data);
        Features read = VectorFiles.read(data);
        if (read.crs().isKnown() != terrain.frame().crs().isKnown()) {
            throw Elements.fault(
                    data,
                    "it and the terrain cannot be laid on each other, since one has no reference system; give it in \"crs\"");
        }
        context.note(Elements.label(data) + ": " + read.sentence());
        read.warnings().forEach(warning -> context.warn(Elements.label(data) + ": " + warning));
        List<Feature> near = read.on(terrain.frame());
        if (near.stream()
                .noneMatch(feature -> feature.geometry()
                        .getEnvelopeInternal()
                        .intersects(terrain.frame().extent()))) {
            context.warn(Elements.label(data) + " has nothing on the terrain.");
        }
        return near;
    }

    /** The cell at a place; refused if it is off the terrain. */
    public static int cellAt(Element element, double latitudeDeg, double longitudeDeg, Terrain terrain)
            throws InputException {
        double[] xy = terrain.frame().from(Crs.WGS84, longitudeDeg, latitudeDeg);
        int cell = terrain.frame().cellAt(xy[0], xy[1]);
        if (cell < 0) {
            throw Elements.fault(
                    element,
                    terrain.frame().crs().isKnown()
                            ? "its latitude and longitude lie outside the terrain"
                            : "it cannot be placed on a terrain that has no reference system");
        }
        return cell;
    }

    private static List<Object> key(RasterFile data, Path path) throws InputException {
        try (Stream<Path> files = Files.walk(path, 1, FileVisitOption.FOLLOW_LINKS)) {
            List<Object> key = new ArrayList<>(
                    Arrays.asList(path, data.getVariable(), data.getCrs(), data.getUnit(), Sidecars.text(path, "prj")));
            for (Path file : files.sorted().toList()) {
                key.add(FileStamp.of(file));
            }
            return key;
        } catch (IOException e) {
            throw UserFiles.unreadable(path, e);
        }
    }

    private static float[] metres(Raster raster, RasterFile data, List<String> notes) throws InputException {
        String unitText = Objects.requireNonNullElse(data.getUnit(), raster.unit())
                .replaceFirst("(?i)^(US survey )?foot$", "ft")
                .replaceFirst("(?i)^met(re|er)$", "m");
        Unit unit = Units.parse(unitText.isEmpty() ? "m" : unitText)
                .filter(known -> known.dimension() == Unit.Dimension.METRE)
                .orElseThrow(() -> Elements.fault(
                        data, "its values are in \"" + unitText + "\", which is no unit of height; give \"unit\""));
        if (unitText.isEmpty()) {
            notes.add("Heights were taken as metres.");
        }
        float[] heights = raster.values();
        int impossible = 0;
        for (int first = 0; first < heights.length; first += raster.frame().columns()) {
            impossible += convert(heights, first, first + raster.frame().columns(), (float) unit.factor());
        }
        if (impossible > 0) {
            notes.add("Cells with an impossible height, such as -9999, were taken as no data: " + impossible + ".");
        }
        return heights;
    }

    private static int convert(float[] heights, int first, int end, float factor) {
        int impossible = 0;
        for (int cell = first; cell < end; cell++) {
            float metres = heights[cell] * factor;
            boolean isCode = heights[cell] == -9999 || metres < LOWEST_M || metres > HIGHEST_M;
            impossible += isCode ? 1 : 0;
            heights[cell] = isCode ? Float.NaN : metres;
        }
        return impossible;
    }
}
