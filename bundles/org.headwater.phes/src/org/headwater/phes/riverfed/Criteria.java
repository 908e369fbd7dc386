package org.headwater.phes.riverfed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.headwater.gis.MapData;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Shapes;
import org.headwater.gis.vector.VectorFiles;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Spelling;
import org.headwater.phes.model.phes.RegionalCriteria;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.terrain.Land;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** What a reservoir must meet in one region. */
record Criteria(String region, double leastGwh, double leastHeadM, double furthestM, double highestWallM) {
    static Criteria of(RiverFedSearch search) {
        return new Criteria(
                "",
                search.getMinimumEnergy(),
                search.getMinimumHead(),
                1000 * search.getMaximumDistance(),
                search.getMaximumWallHeight());
    }

    private Criteria with(RegionalCriteria changes) {
        return new Criteria(
                changes.getRegion(),
                Objects.requireNonNullElse(changes.getMinimumEnergy(), leastGwh),
                Objects.requireNonNullElse(changes.getMinimumHead(), leastHeadM),
                1000 * Objects.requireNonNullElse(changes.getMaximumDistance(), furthestM / 1000),
                Objects.requireNonNullElse(changes.getMaximumWallHeight(), highestWallM));
    }

    static double highestWallM(RiverFedSearch search) {
        return search.getRegionalCriteria().stream()
                .mapToDouble(changes -> of(search).with(changes).highestWallM())
                .reduce(search.getMaximumWallHeight(), Math::max);
    }

    static LongFunction<Criteria> byPlace(RiverFedSearch search, Land land, StudyContext context)
            throws InputException {
        Criteria general = of(search);
        if (search.getRegionalCriteria().isEmpty()) {
            return place -> general;
        }
        if (search.getRegions() == null) {
            throw Elements.fault(search, "it has regional criteria but no layer of regions; choose one in \"regions\"");
        }
        List<Feature> near = MapData.features(search.getRegions(), land.frame(), context);
        List<Feature> all = VectorFiles.read(search.getRegions()).features();
        List<Map.Entry<PreparedGeometry, Criteria>> regions = new ArrayList<>();
        for (RegionalCriteria changes : search.getRegionalCriteria()) {
            Predicate<Feature> named =
                    feature -> names(feature).anyMatch(changes.getRegion().strip()::equalsIgnoreCase);
            if (all.stream().noneMatch(named)) {
                throw Elements.fault(
                        changes,
                        "no feature of \"" + search.getRegions().getId() + "\" has the value \"" + changes.getRegion()
                                + "\""
                                + Spelling.hint(
                                        changes.getRegion(),
                                        all.stream()
                                                .flatMap(Criteria::names)
                                                .distinct()
                                                .toList()));
            }
            near.stream()
                    .filter(named)
                    .forEach(feature -> regions.add(
                            Map.entry(PreparedGeometryFactory.prepare(feature.geometry()), general.with(changes))));
        }
        return place -> {
            Geometry dam = Shapes.geometry(Layer.Kind.POINTS, List.of(land.centre(place)));
            return regions.stream()
                    .filter(region -> region.getKey().intersects(dam))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(general);
        };
    }

    private static Stream<String> names(Feature feature) {
        return feature.attributes().values().stream()
                .map(value -> value instanceof Number number
                        ? Decimals.format(number.doubleValue())
                        : Objects.toString(value, ""));
    }
}
