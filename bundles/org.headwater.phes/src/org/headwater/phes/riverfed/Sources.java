package org.headwater.phes.riverfed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.headwater.gis.MapData;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.vector.Feature;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Spelling;
import org.headwater.model.site.VectorFile;
import org.headwater.phes.findings.Survey;
import org.headwater.phes.model.phes.PowerStation;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Land;
import org.headwater.phes.terrain.Routing;
import org.headwater.study.StudyContext;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Patch;
import org.jspecify.annotations.Nullable;

/** The rivers and lakes that are large enough to fill a reservoir. */
public final class Sources {
    public static final double SECONDS_A_YEAR = 365 * 86_400.0;

    static final String TASK = "Finding rivers and lakes";

    private static final double REACH_M = 500;
    private static final double SNAP_M = 300;

    private final RiverFedSearch search;
    private final Land land;
    private final Map<Long, Double> stationHeadsM = new HashMap<>();
    private final Map<Long, Double> headsBelowM = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();

    private Sources(RiverFedSearch search, Land land) {
        this.search = search;
        this.land = land;
    }

    static List<Source> of(RiverFedSearch search, Land land, ExistingLakes lakes, StudyContext context)
            throws InputException {
        Sources found = new Sources(search, land);
        for (PowerStation station : search.getPowerStations()) {
            found.stationHeadsM.merge(
                    found.onLargestStream(
                            Routing.placeOf(station, station.getLatitude(), station.getLongitude(), land)),
                    station.getHead(),
                    Double::sum);
        }
        if (search.getRivers() == null) {
            found.deriveRivers(context);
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
                    land.isCut(lake.outlet())));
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
    private void deriveRivers(StudyContext context) {
        int block = (int) Math.max(1, REACH_M / Math.sqrt(land.layout().usualAreaM2()));
        double leastM2 = Math.max(
                search.getStreamCatchment() * 1e4,
                search.getMinimumRiverFlow() * SECONDS_A_YEAR / search.getRainfall() / search.getRunoff());
        LongStream.Builder ends = LongStream.builder();
        for (int tile : land.routed().tiles()) {
            context.progress(TASK, Survey.SHARE);
            Patch own = land.layout().tile(tile);
            Drainage window = land.window(own);
            Arrays.stream(window.cells(own, cell -> {
                        int below = window.catchmentM2(cell) >= leastM2 ? window.downstream(cell) : -1;
                        return below >= 0
                                && (window.downstream(below) < 0
                                        || window.column(below) / block != window.column(cell) / block
                                        || window.row(below) / block != window.row(cell) / block);
                    }))
                    .mapToLong(window::place)
                    .forEach(ends);
        }
        ends.build()
                .sorted()
                .forEachOrdered(place ->
                        addRiver("River reach " + (sources.size() + 1), place, derivedFlow(place), land.isCut(place)));
    }

    private void readRivers(StudyContext context) throws InputException {
        List<Feature> reaches = MapData.features(search.getRivers(), land.frame(), context);
        String attribute = search.getFlowAttribute();
        requireAttribute(search.getRivers(), reaches, attribute);
        for (int i = 0; i < reaches.size(); i++) {
            context.progress(TASK, Survey.SHARE);
            LongStream.Builder places = LongStream.builder();
            Burning.visit(
                    land.frame(),
                    land.layout().all(),
                    reaches.get(i).geometry(),
                    (column, row) -> places.add(land.layout().place(column, row)));
            Optional<Long> lowest = places.build()
                    .filter(place -> land.flow(place) < Flow.OUTLET)
                    .boxed()
                    .min(Comparator.comparingDouble(land::groundM));
            if (lowest.isPresent()) {
                long stream = attribute == null ? onLargestStream(lowest.get()) : lowest.get();
                addRiver(
                        name(reaches.get(i), "River reach " + (i + 1)),
                        stream,
                        attribute == null ? derivedFlow(stream) : reaches.get(i).number(attribute),
                        attribute == null && land.isCut(stream));
            }
        }
    }

    private void addRiver(String name, long place, double flowM3PerS, boolean cut) {
        if (flowM3PerS >= search.getMinimumRiverFlow() && flowM3PerS > 0) {
            sources.add(new Source(
                    name,
                    false,
                    new long[] {place},
                    land.groundM(place),
                    flowM3PerS,
                    0,
                    search.getShareTaken() * flowM3PerS,
                    headBelow(place),
                    cut));
        }
    }

    private long onLargestStream(long place) {
        long stream = land.nearestStream(place, SNAP_M, 0);
        return stream < 0 ? place : stream;
    }

    private double derivedFlow(long place) {
        return land.catchmentM2(place) * search.getRainfall() * search.getRunoff() / SECONDS_A_YEAR;
    }

    /** Each stretch of river is followed once. */
    private double headBelow(long source) {
        Deque<Long> path = new ArrayDeque<>();
        long place = stationHeadsM.isEmpty() ? -1 : source;
        for (; place >= 0 && !headsBelowM.containsKey(place); place = land.downstream(place)) {
            path.push(place);
        }
        double headM = headsBelowM.getOrDefault(place, 0.0);
        for (long passed : path) {
            headM += stationHeadsM.getOrDefault(passed, 0.0);
            headsBelowM.put(passed, headM);
        }
        return headM;
    }
}
