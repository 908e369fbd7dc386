package org.headwater.phes.riverfed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.InputException;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Ints;
import org.headwater.phes.terrain.Terrain;
import org.headwater.phes.terrain.Terrains;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;

/** The lakes that are already there, from a layer or from the level ground of the terrain. */
final class ExistingLakes {
    private static final double SHORE_SPACING_M = 250;

    /** @param outlet its cell with the largest catchment */
    record Existing(String name, int outlet, int[] shore, double levelM, double volumeM3) {}

    private final Drainage drainage;
    private final Terrain terrain;
    private final List<Existing> lakes = new ArrayList<>();
    private final List<Layer.Shape> shapes = new ArrayList<>();

    ExistingLakes(RiverFedSearch search, Drainage drainage, StudyContext context) throws InputException {
        this.drainage = drainage;
        terrain = drainage.terrain();
        if (search.getLakes() == null) {
            derive(search.getMinimumLakeArea() * 1e4);
            if (!lakes.isEmpty()) {
                context.warn(
                        "No lakes were given, so " + lakes.size()
                                + " stretches of level ground were taken for lakes of unknown volume. Check on the map that a source is water.");
            }
            return;
        }
        List<Feature> features = Terrains.features(search.getLakes(), terrain, context);
        Sources.requireAttribute(search.getLakes(), features, search.getVolumeAttribute());
        for (Feature feature : features) {
            BitSet cells = Burning.cells(terrain.frame(), List.of(feature.geometry()));
            double volumeM3 = search.getVolumeAttribute() == null ? 0 : feature.number(search.getVolumeAttribute());
            add(
                    Sources.name(feature, "Lake " + (features.indexOf(feature) + 1)),
                    cells.stream()
                            .filter(cell -> drainage.flow()[cell] <= Drainage.OUTLET)
                            .toArray(),
                    volumeM3 > 0 ? volumeM3 : 0);
            shapes.add(new Layer.Shape(0, Shapes.parts(feature.geometry())));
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
        List<Existing> low = lakes.stream()
                .filter(lake -> lake.levelM() < reservoir.levelM() && lake.levelM() >= reservoir.footM() - 50)
                .toList();
        return low.stream()
                .filter(lake -> Arrays.stream(reservoir.cells()).anyMatch(cell -> cell == lake.outlet()))
                .toList();
    }

    private void derive(double leastM2) {
        float[] ground = terrain.ground();
        int[] steps = terrain.steps();
        BitSet seen = new BitSet();
        for (int start = 0; start < ground.length; start++) {
            if (!seen.get(start) && isAmidLevelGround(start, steps)) {
                Ints cells = new Ints();
                cells.add(start);
                seen.set(start);
                for (int i = 0; i < cells.size(); i++) {
                    spread(cells.get(i), cells, seen, steps);
                }
                if (cells.size() * terrain.areaM2(start) >= leastM2) {
                    add("Lake at " + Math.round(ground[start]) + " m (" + (lakes.size() + 1) + ")", cells.toArray(), 0);
                    shapes.add(new Layer.Shape(0, Lake.outline(terrain, cells.toArray())));
                }
            }
        }
    }

    /** Only through cells with level ground all around, or one contour of a gentle slope would count. */
    private void spread(int cell, Ints cells, BitSet seen, int[] steps) {
        for (int step : steps) {
            if (!seen.get(cell + step) && isAmidLevelGround(cell + step, steps)) {
                seen.set(cell + step);
                cells.add(cell + step);
            }
        }
    }

    private boolean isAmidLevelGround(int cell, int[] steps) {
        boolean level = drainage.flow()[cell] < Drainage.OUTLET;
        for (int i = 0; level && i < steps.length; i++) {
            level = terrain.ground()[cell + steps[i]] == terrain.ground()[cell];
        }
        return level;
    }

    private void add(String name, int[] cells, double volumeM3) {
        if (cells.length == 0) {
            return;
        }
        int outlet = Arrays.stream(cells)
                .boxed()
                .max(Comparator.comparingDouble(cell -> drainage.catchmentM2()[cell]))
                .orElseThrow();
        double[] levels = Arrays.stream(cells)
                .mapToDouble(cell -> terrain.ground()[cell])
                .sorted()
                .toArray();
        BitSet inside = new BitSet();
        Arrays.stream(cells).forEach(inside::set);
        int block = (int) Math.max(1, SHORE_SPACING_M / Math.sqrt(terrain.areaM2(outlet)));
        Set<Integer> blocks = new HashSet<>();
        int[] shore = Arrays.stream(cells)
                .filter(cell -> IntStream.of(0, 2, 4, 6)
                        .map(direction -> terrain.neighbour(cell, direction))
                        .anyMatch(other -> other < 0 || !inside.get(other)))
                .filter(cell ->
                        blocks.add(terrain.cell(cell % terrain.columns() / block, cell / terrain.columns() / block)))
                .toArray();
        lakes.add(new Existing(name, outlet, shore, levels[levels.length / 2], volumeM3));
    }
}
