package org.headwater.phes.riverfed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.gis.MapData;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.InputException;
import org.headwater.phes.findings.Survey;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Land;
import org.headwater.phes.terrain.Lens;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Patch;
import org.locationtech.jts.geom.Geometry;

/** The lakes that are already there, from a layer or from the level ground of the terrain. */
final class ExistingLakes {
    private static final double SHORE_SPACING_M = 250;

    /** @param outlet its place with the largest catchment */
    record Existing(String name, long outlet, long[] shore, double levelM, double volumeM3) {
        Existing named(String other) {
            return new Existing(other, outlet, shore, levelM, volumeM3);
        }
    }

    private final Land land;
    private final List<Existing> lakes = new ArrayList<>();
    private final List<Layer.Shape> shapes = new ArrayList<>();

    ExistingLakes(RiverFedSearch search, Land land, StudyContext context) throws InputException {
        this.land = land;
        if (search.getLakes() == null) {
            derive(search.getMinimumLakeArea() * 1e4, context);
            if (!lakes.isEmpty()) {
                context.warn(
                        "No lakes were given, so " + lakes.size()
                                + " stretches of level ground were taken for lakes of unknown volume. Check on the map that a source is water.");
            }
            return;
        }
        List<Feature> features = MapData.features(search.getLakes(), land.frame(), context);
        Sources.requireAttribute(search.getLakes(), features, search.getVolumeAttribute());
        for (int i = 0; i < features.size(); i++) {
            context.progress(Sources.TASK, Survey.SHARE);
            Feature feature = features.get(i);
            double volumeM3 = search.getVolumeAttribute() == null ? 0 : feature.number(search.getVolumeAttribute());
            add(Sources.name(feature, "Lake " + (i + 1)), feature.geometry(), volumeM3 > 0 ? volumeM3 : 0);
        }
    }

    List<Existing> all() {
        return lakes;
    }

    Layer layer() {
        return new Layer.Shapes("existing_lakes", "Existing lakes", Layer.Kind.AREAS, "lower", "", true, shapes);
    }

    /** Those whose outlet a reservoir floods. */
    List<Existing> under(Lake reservoir) {
        Drainage window = reservoir.window();
        return lakes.stream()
                .filter(lake -> lake.levelM() < reservoir.levelM()
                        && lake.levelM() >= reservoir.footM() - 50
                        && window.patch()
                                .contains(
                                        land.layout().column(lake.outlet()),
                                        land.layout().row(lake.outlet())))
                .filter(lake -> Arrays.stream(reservoir.cells()).anyMatch(cell -> cell == window.cell(lake.outlet())))
                .toList();
    }

    private void add(String name, Geometry outline, double volumeM3) {
        Patch patch = land.frame().patch(outline.getEnvelopeInternal());
        shapes.add(new Layer.Shape(0, Shapes.parts(outline)));
        if (!patch.isEmpty()) {
            Drainage window = land.window(patch);
            IntStream.Builder covered = IntStream.builder();
            Burning.visit(
                    land.frame(),
                    patch,
                    outline,
                    (column, row) -> covered.add(window.patch().cell(column, row)));
            int[] cells = covered.build()
                    .filter(cell -> window.flow()[cell] <= Flow.OUTLET)
                    .sorted()
                    .toArray();
            if (cells.length > 0) {
                lakes.add(existing(window, cells, volumeM3).named(name));
            }
        }
    }

    private void derive(double leastM2, StudyContext context) {
        SortedMap<Long, Map.Entry<Existing, Layer.Shape>> found = new TreeMap<>();
        for (int tile : land.routed().tiles()) {
            Lens lens = new Lens(land);
            context.progress(Sources.TASK, Survey.SHARE);
            Set<Long> seeds = Arrays.stream(LevelGround.seeds(land, tile, leastM2))
                    .boxed()
                    .collect(Collectors.toCollection(HashSet::new));
            while (!seeds.isEmpty()) {
                LevelGround.Stretch stretch =
                        LevelGround.around(seeds.iterator().next(), land, lens);
                Drainage window = stretch.window();
                int[] cells = stretch.cells();
                Arrays.stream(cells).forEach(cell -> seeds.remove(window.place(cell)));
                if (cells.length * window.areaM2(cells[0]) >= leastM2) {
                    found.computeIfAbsent(
                            window.place(cells[0]),
                            first -> Map.entry(
                                    existing(window, cells, 0), new Layer.Shape(0, Lake.outline(window, cells))));
                }
            }
        }
        for (Map.Entry<Existing, Layer.Shape> lake : found.values()) {
            lakes.add(lake.getKey()
                    .named("Lake at " + Math.round(lake.getKey().levelM()) + " m (" + (lakes.size() + 1) + ")"));
            shapes.add(lake.getValue());
        }
    }

    /** @param cells in order */
    private Existing existing(Drainage window, int[] cells, double volumeM3) {
        int outlet = Arrays.stream(cells)
                .reduce((best, cell) -> window.catchmentM2(cell) > window.catchmentM2(best) ? cell : best)
                .orElseThrow();
        double[] levels = Arrays.stream(cells)
                .mapToDouble(cell -> window.ground()[cell])
                .sorted()
                .toArray();
        BitSet inside = new BitSet();
        Arrays.stream(cells).forEach(inside::set);
        int block = (int) Math.max(1, SHORE_SPACING_M / Math.sqrt(window.areaM2(outlet)));
        Set<Long> blocks = new HashSet<>();
        long[] shore = Arrays.stream(cells)
                .filter(cell -> !(inside.get(cell - 1)
                        && inside.get(cell + 1)
                        && inside.get(cell - window.columns())
                        && inside.get(cell + window.columns())))
                .filter(cell -> blocks.add(land.layout().place(window.column(cell) / block, window.row(cell) / block)))
                .mapToLong(window::place)
                .toArray();
        return new Existing("", window.place(outlet), shore, levels[levels.length / 2], volumeM3);
    }
}
