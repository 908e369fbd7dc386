package org.headwater.potential.studies;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.headwater.gis.raster.Burning;
import org.headwater.gis.vector.Feature;
import org.headwater.model.Elements;
import org.headwater.potential.estimates.Field;
import org.headwater.potential.model.potential.SolarRoofs;
import org.headwater.study.StudyContext;

/** Puts roofs where people live. An estimate alone knows only the region's population, and spreads it evenly. */
final class Residents {
    /** Two counts of one region's people may be some years apart. */
    private static final double USUAL_MISMATCH = 0.15;

    private Residents() {}

    static void noteEvenSpread(SolarRoofs roofs, StudyContext context) {
        context.note(Elements.label(roofs) + ": people are taken as spread evenly over the land.");
    }

    /**
     * Gives each zone the roofs of its own people, under its mean sunlight. Zones that state no population share the
     * rest of the region's by area.
     *
     * @param zones as summed from the field, in the order of the polygons
     */
    static List<Zone> settle(
            SolarRoofs roofs, List<Zone> zones, List<Feature> polygons, Field field, StudyContext context) {
        double ofRegion = roofs.getRegion().getPopulation();
        double evenPerM2 = ofRegion / field.countedM2();
        List<Zone> settled = new ArrayList<>(zones);
        List<Zone> unstated = new ArrayList<>();
        List<String> offTheMap = new ArrayList<>();
        double people = 0;
        for (Zone zone : zones) {
            if (!(zone.population() >= 0)) {
                unstated.add(zone);
                continue;
            }
            double wPerM2 =
                    zone.areaM2() > 0 ? zone.powerW() / zone.areaM2() : atCentre(polygons.get(zone.index()), field);
            if (Double.isNaN(wPerM2)) {
                offTheMap.add(zone.name());
                settled.set(zone.index(), zone.with(Double.NaN, 0));
            } else {
                people += zone.population();
                settled.set(zone.index(), zone.with(zone.population(), zone.population() * wPerM2 / evenPerM2));
            }
        }
        double unstatedM2 = unstated.stream().mapToDouble(Zone::areaM2).sum();
        double restPerM2 = unstatedM2 > 0 ? Math.max(0, ofRegion - people) / unstatedM2 : 0;
        for (Zone zone : unstated) {
            settled.set(zone.index(), zone.with(restPerM2 * zone.areaM2(), zone.powerW() * restPerM2 / evenPerM2));
        }
        if (unstated.size() == zones.size()) {
            noteEvenSpread(roofs, context);
        } else {
            context.note(Elements.label(roofs) + ": each zone has the roofs of its own people.");
        }
        if (!offTheMap.isEmpty()) {
            context.warn("The roofs of zones with no land counted are left out: " + offTheMap.size()
                    + ", of which the first is " + offTheMap.get(0) + ".");
        }
        compare(people + restPerM2 * unstatedM2, roofs, context);
        return settled;
    }

    /** For a town too small to have a cell of its own. NaN if the cell that it lies in is not counted. */
    private static double atCentre(Feature polygon, Field field) {
        DoubleSummaryStatistics wPerM2 = new DoubleSummaryStatistics();
        Burning.visit(field.frame(), polygon.geometry().getInteriorPoint(), cell -> {
            if (!Float.isNaN(field.wPerM2()[cell])) {
                wPerM2.accept(field.wPerM2()[cell]);
            }
        });
        return wPerM2.getSum() / wPerM2.getCount();
    }

    private static void compare(double people, SolarRoofs roofs, StudyContext context) {
        double ofRegion = roofs.getRegion().getPopulation();
        String counts = String.format(
                Locale.ROOT,
                "The totals are for the %,.0f people of the zones, and not the %,.0f of %s.",
                people,
                ofRegion,
                Elements.label(roofs.getRegion()));
        if (Math.abs(people / ofRegion - 1) > USUAL_MISMATCH) {
            context.warn(counts + " Check the zones' populations, and whether zones overlap.");
        } else if (Math.abs(people - ofRegion) >= 1) {
            context.note(counts);
        }
    }
}
