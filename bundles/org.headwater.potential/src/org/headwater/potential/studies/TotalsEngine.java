package org.headwater.potential.studies;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.gis.MapData;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.vector.Feature;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Spelling;
import org.headwater.model.project.Study;
import org.headwater.potential.estimates.Estimates;
import org.headwater.potential.estimates.Field;
import org.headwater.potential.estimates.Formulas;
import org.headwater.potential.estimates.Reckoning;
import org.headwater.potential.model.potential.PotentialPackage;
import org.headwater.potential.model.potential.RegionalTotals;
import org.headwater.potential.model.potential.SolarRoofs;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Component;

/** Adds up a raster estimate by polygon. What lies in none is a row of its own, so that the rows make the whole. */
@Component
public final class TotalsEngine implements Engine {
    @Override
    public EClass studyType() {
        return PotentialPackage.Literals.REGIONAL_TOTALS;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        RegionalTotals totals = (RegionalTotals) study;
        Reckoning reckoning = Estimates.of(totals.getEstimate(), context);
        Field field = reckoning
                .field()
                .orElseThrow(() -> Elements.fault(
                        study, "its estimate \"" + totals.getEstimate().getId() + "\" uses no raster"));
        Frame frame = field.frame();
        List<Feature> polygons = MapData.features(totals.getZones(), frame, context).stream()
                .filter(feature -> feature.geometry().getDimension() == 2)
                .toList();
        int[] zoneOf = new int[frame.cells()];
        Arrays.fill(zoneOf, polygons.size());
        for (int i = polygons.size() - 1; i >= 0; i--) {
            int zone = i;
            context.progress("Zones", 1 - (double) i / polygons.size());
            Burning.visit(frame, polygons.get(i).geometry(), cell -> zoneOf[cell] = zone);
        }
        List<Zone> zones = zones(totals, polygons, field, zoneOf);
        double people = totals.getEstimate().getRegion().getPopulation();
        if (totals.getEstimate() instanceof SolarRoofs roofs) {
            List<Zone> even = zones;
            List<Zone> settled = Residents.settle(roofs, even, polygons, field, context);
            field.scale(cell -> settled.get(zoneOf[cell]).powerW()
                    / Math.max(Double.MIN_NORMAL, even.get(zoneOf[cell]).powerW()));
            people = settled.stream()
                    .mapToDouble(Zone::population)
                    .filter(Double::isFinite)
                    .sum();
            zones = settled;
        }
        double boundW = zones.stream().mapToDouble(Zone::powerW).sum();
        double perPerson = people > 0 ? Formulas.perPerson(boundW, people) : 0;
        result.headline("total_power", "Mean power at the bound", boundW / 1e9, "GW")
                .headline("total_supply", "For each person", perPerson, "kWh/d/p")
                .headline("practical_supply", "In practice", reckoning.practicalShare() * perPerson, "kWh/d/p")
                .figure("total_energy", "Energy a year", Formulas.gwhAYear(boundW), "GWh");
        Comparator<Zone> outsideLast = Comparator.comparing(zone -> zone.index() == polygons.size());
        report(
                zones.stream()
                        .sorted(outsideLast.thenComparingDouble(zone -> -zone.powerW()))
                        .toList(),
                boundW,
                reckoning,
                field,
                zoneOf,
                result);
    }

    private static List<Zone> zones(RegionalTotals totals, List<Feature> polygons, Field field, int[] zoneOf)
            throws InputException {
        List<String> names = polygons.stream()
                .flatMap(polygon -> polygon.attributes().keySet().stream())
                .distinct()
                .toList();
        for (String named : Arrays.asList(totals.getNameAttribute(), totals.getPopulationAttribute())) {
            if (named != null && names.stream().noneMatch(named::equalsIgnoreCase)) {
                throw Elements.fault(
                        totals, "its zones have no attribute \"" + named + "\"" + Spelling.hint(named, names));
            }
        }
        double[] areas = new double[polygons.size() + 1];
        double[] powers = new double[areas.length];
        for (int cell = 0; cell < zoneOf.length; cell++) {
            if (!Float.isNaN(field.wPerM2()[cell])) {
                areas[zoneOf[cell]] += field.areaM2(cell);
                powers[zoneOf[cell]] += field.areaM2(cell) * field.wPerM2()[cell];
            }
        }
        List<Zone> zones = new ArrayList<>();
        for (Feature polygon : polygons) {
            int i = zones.size();
            zones.add(new Zone(
                    i,
                    polygon.attribute(requireNonNullElse(totals.getNameAttribute(), "name"))
                            .map(Object::toString)
                            .orElse("Zone " + (i + 1)),
                    polygon.number(requireNonNullElse(totals.getPopulationAttribute(), "population")),
                    areas[i],
                    powers[i],
                    Shapes.parts(polygon.geometry())));
        }
        if (areas[polygons.size()] > 0) {
            zones.add(new Zone(
                    polygons.size(),
                    "Outside every zone",
                    Double.NaN,
                    areas[polygons.size()],
                    powers[polygons.size()],
                    List.of()));
        }
        return zones;
    }

    private static void report(
            List<Zone> zones, double boundW, Reckoning reckoning, Field field, int[] zoneOf, Result.Builder result) {
        double practical = reckoning.practicalShare();
        Rows<Zone> rows = new Rows<>(zones)
                .text("zone", "Zone", Zone::name)
                .number("power_gw", "Bound", "GW", zone -> zone.powerW() / 1e9)
                .number("energy_gwh", "Bound a year", "GWh", zone -> Formulas.gwhAYear(zone.powerW()))
                .number(
                        "practical_gwh",
                        "In practice a year",
                        "GWh",
                        zone -> practical * Formulas.gwhAYear(zone.powerW()))
                .number(
                        "per_person",
                        "For each there",
                        "kWh/d/p",
                        zone -> zone.population() > 0
                                ? Formulas.perPerson(zone.powerW(), zone.population())
                                : Double.NaN)
                .number("share", "Share", "fraction", zone -> zone.powerW() / boundW)
                .number("area_km2", "Land counted", "km²", zone -> zone.areaM2() / 1e6)
                .number("power_density", "Mean", "W/m²", zone -> zone.powerW() / zone.areaM2());
        List<Zone> first = zones.stream().limit(20).toList();
        result.table(rows.table("zones", "Totals by zone"))
                .chart(new Chart.Sideways(
                        "zones",
                        Elements.label(reckoning.estimate()) + ", by zone",
                        "GW",
                        0,
                        first.stream().map(Zone::name).toList(),
                        List.of(
                                Trace.stacked(
                                        "In practice",
                                        "capital",
                                        first.stream()
                                                .mapToDouble(zone -> practical * zone.powerW() / 1e9)
                                                .toArray()),
                                Trace.stacked(
                                        "Rest of the bound",
                                        "replacement",
                                        first.stream()
                                                .mapToDouble(zone -> (1 - practical) * zone.powerW() / 1e9)
                                                .toArray()))));
        float[] ofZone = new float[zones.size() + 1];
        zones.forEach(
                zone -> ofZone[zone.index()] = zone.outline().isEmpty() ? Float.NaN : (float) (zone.powerW() / 1e9));
        float[] painted = new float[zoneOf.length];
        IntStream.range(0, painted.length)
                .forEach(cell -> painted[cell] = Float.isNaN(field.wPerM2()[cell]) ? Float.NaN : ofZone[zoneOf[cell]]);
        Frame frame = field.frame();
        List<Layer> layers = new ArrayList<>(List.of(
                frame.layer("zone_power", "Bound of each zone", "GW", Layer.Shading.LINEAR, painted),
                frame.layer("power_density", "Power from the land", "W/m²", Layer.Shading.LINEAR, field.wPerM2())));
        layers.addAll(field.layers());
        layers.add(rows.layer("zones", "borders", "Zones", Layer.Kind.AREAS, "border", true, Zone::outline));
        result.map(frame.map(Elements.label(reckoning.estimate()), layers, null));
    }
}
