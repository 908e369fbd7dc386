package org.headwater.phes.riverfed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.vector.Feature;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Spelling;
import org.headwater.model.site.VectorFile;
import org.headwater.phes.model.phes.PowerStation;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Ints;
import org.headwater.phes.terrain.Terrain;
import org.headwater.phes.terrain.Terrains;
import org.headwater.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** The rivers and lakes that are large enough to fill a reservoir. */
public final class Sources {
    public static final double SECONDS_A_YEAR = 365 * 86_400.0;

    private static final double REACH_M = 500;
    private static final double SNAP_M = 300;

    private final RiverFedSearch search;
    private final Drainage drainage;
    private final Terrain terrain;
    private final Map<Integer, Double> stationHeadsM = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();

    private Sources(RiverFedSearch search, Drainage drainage) {
        this.search = search;
        this.drainage = drainage;
        terrain = drainage.terrain();
    }

    static List<Source> of(RiverFedSearch search, Drainage drainage, ExistingLakes lakes, StudyContext context)
            throws InputException {
        Sources found = new Sources(search, drainage);
        for (PowerStation station : search.getPowerStations()) {
            found.stationHeadsM.merge(
                    found.onLargestStream(Terrains.cellAt(
                            station, station.getLatitude(), station.getLongitude(), drainage.terrain())),
                    station.getHead(),
                    Double::sum);
        }
        if (search.getRivers() == null) {
            found.deriveRivers();
        } else {
            found.readRivers(context);
        }
        if (search.getRivers() == null || search.getFlowAttribute() == null) {
            context.note("River flows were derived from the terrain, as catchment × "
                    + Decimals.format(search.getRainfall()) + " m of rain × " + Decimals.format(search.getRunoff())
                    + " runoff. That is a mean flow, which is usually above the median.");
        }
        for (ExistingLakes.Existing lake : lakes.all()) {
            double inflow = found.derivedFlow(lake.outlet());
            found.sources.add(new Source(
                    lake.name(),
                    true,
                    lake.shore(),
                    lake.levelM(),
                    inflow,
                    search.getShareTaken() * lake.volumeM3(),
                    inflow,
                    found.headBelow(lake.outlet()),
                    drainage.isCut(lake.outlet())));
        }
        return found.sources;
    }

    static String name(Feature feature, String fallback) {
        return Stream.of("name", "id", "nzsegment", "reach_id")
                .flatMap(key -> feature.attribute(key).stream())
                .map(value -> value instanceof Number number ? Decimals.format(number.doubleValue()) : value.toString())
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse(fallback);
    }

    static void requireAttribute(VectorFile file, List<Feature> features, @Nullable String attribute)
            throws InputException {
        if (attribute != null
                && !features.isEmpty()
                && features.stream().allMatch(feature -> Double.isNaN(feature.number(attribute)))) {
            throw Elements.fault(
                    file,
                    "it has no numbers in an attribute \"" + attribute + "\""
                            + Spelling.hint(
                                    attribute, features.get(0).attributes().keySet())
                            + "; name another in the search, or leave that setting empty");
        }
    }

    /** A reach ends wherever the river leaves one square of a coarse grid. */
    private void deriveRivers() {
        int block = (int) Math.max(1, REACH_M / Math.sqrt(terrain.areaM2(terrain.ground().length / 2)));
        IntUnaryOperator square =
                cell -> terrain.cell(cell % terrain.columns() / block, cell / terrain.columns() / block);
        double leastM2 = Math.max(
                search.getStreamCatchment() * 1e4,
                search.getMinimumRiverFlow() * SECONDS_A_YEAR / search.getRainfall() / search.getRunoff());
        for (int cell = 0; cell < terrain.ground().length; cell++) {
            int below = drainage.catchmentM2()[cell] >= leastM2 ? drainage.downstream(cell) : -1;
            if (below >= 0 && (drainage.downstream(below) < 0 || square.applyAsInt(below) != square.applyAsInt(cell))) {
                addRiver("River reach " + (sources.size() + 1), cell, derivedFlow(cell), drainage.isCut(cell));
            }
        }
    }

    private void readRivers(StudyContext context) throws InputException {
        List<Feature> reaches = Terrains.features(search.getRivers(), terrain, context);
        String attribute = search.getFlowAttribute();
        requireAttribute(search.getRivers(), reaches, attribute);
        for (int i = 0; i < reaches.size(); i++) {
            Ints cells = new Ints();
            Burning.visit(terrain.frame(), reaches.get(i).geometry(), cells::add);
            Optional<Integer> lowest = Arrays.stream(cells.toArray())
                    .filter(cell -> drainage.flow()[cell] < Drainage.OUTLET)
                    .boxed()
                    .min(Comparator.comparingDouble(cell -> terrain.ground()[cell]));
            if (lowest.isPresent()) {
                int stream = attribute == null ? onLargestStream(lowest.get()) : lowest.get();
                addRiver(
                        name(reaches.get(i), "River reach " + (i + 1)),
                        stream,
                        attribute == null ? derivedFlow(stream) : reaches.get(i).number(attribute),
                        attribute == null && drainage.isCut(stream));
            }
        }
    }

    private void addRiver(String name, int cell, double flowM3PerS, boolean cut) {
        if (flowM3PerS >= search.getMinimumRiverFlow() && flowM3PerS > 0) {
            sources.add(new Source(
                    name,
                    false,
                    new int[] {cell},
                    terrain.ground()[cell],
                    flowM3PerS,
                    0,
                    search.getShareTaken() * flowM3PerS,
                    headBelow(cell),
                    cut));
        }
    }

    private int onLargestStream(int cell) {
        int stream = drainage.nearestStream(cell, SNAP_M, 0);
        return stream < 0 ? cell : stream;
    }

    private double derivedFlow(int cell) {
        return drainage.catchmentM2()[cell] * search.getRainfall() * search.getRunoff() / SECONDS_A_YEAR;
    }

    private double headBelow(int source) {
        double headM = 0;
        for (int cell = stationHeadsM.isEmpty() ? -1 : source; cell >= 0; cell = drainage.downstream(cell)) {
            headM += stationHeadsM.getOrDefault(cell, 0.0);
        }
        return headM;
    }
}
