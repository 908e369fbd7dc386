package org.headwater.potential.estimates;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.Numbers;
import org.headwater.potential.model.potential.SolarEstimate;
import org.headwater.potential.model.potential.SolarFarms;
import org.headwater.potential.model.potential.SolarRoofs;
import org.headwater.potential.model.potential.Supply;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Trace;

/** Panels on roofs and on open land, with no gain from tilt. */
final class Solar {
    private static final double W_PER_KWH_A_DAY = 1000 / 24.0;

    private Solar() {}

    static Reckoning of(SolarEstimate estimate, StudyContext context) throws InputException {
        double regionM2 = Estimates.areaM2(estimate);
        Reckoning reckoning;
        if (estimate instanceof SolarRoofs roofs) {
            double efficiency = requireNonNullElse(roofs.getEfficiency(), roofs.isHeat() ? 0.5 : 0.2);
            reckoning = spread(
                            roofs,
                            roofs.isHeat() ? Supply.SOLAR_HEAT : Supply.SOLAR_POWER,
                            efficiency
                                    * roofs.getPanelArea()
                                    * roofs.getRegion().getPopulation()
                                    / regionM2,
                            Numbers.of(regionM2 / 1e6),
                            context)
                    .taking(roofs.getPanelArea() / Math.max(1e-9, roofs.getRoofArea()), 0);
        } else {
            SolarFarms farms = (SolarFarms) estimate;
            if (farms.getDistricts() != null && farms.getIrradiationMap() != null) {
                throw Elements.fault(
                        farms,
                        "with a map it covers the whole region; leave the districts empty, and exclude land instead");
            }
            Numbers districts = requireNonNullElse(farms.getDistricts(), Numbers.of(regionM2 / 1e6));
            reckoning = spread(farms, Supply.SOLAR_FARMS, farms.getEfficiency() * farms.getCover(), districts, context)
                    .taking(
                            0,
                            farms.getCover()
                                    * 1e6
                                    * Arrays.stream(districts.toArray()).sum()
                                    / regionM2);
        }
        return withCharts(reckoning, estimate);
    }

    private static Reckoning withCharts(Reckoning reckoning, SolarEstimate estimate) {
        Double latitudeDeg = estimate.getRegion().getLatitude();
        if (latitudeDeg != null) {
            double[] hours = IntStream.rangeClosed(24, 72)
                    .mapToDouble(quarter -> quarter / 4.0)
                    .toArray();
            reckoning
                    .figure("noon", "Clear noon at an equinox", Formulas.clearSkyWPerM2(latitudeDeg, 12), "W/m²")
                    .chart(new Chart.Xy(
                            "day",
                            "A clear day at an equinox",
                            "W/m²",
                            "Hour",
                            "h",
                            hours,
                            List.of(Trace.stacked(
                                    "Sun",
                                    "pv",
                                    Arrays.stream(hours)
                                            .map(hour -> Formulas.clearSkyWPerM2(latitudeDeg, hour))
                                            .toArray()))));
        }
        return estimate.getMonthly() == null
                ? reckoning
                : reckoning.chart(Months.chart(
                        "seasons",
                        "Mean sunlight in each month",
                        "W/m²",
                        Trace.stacked(
                                "Sun",
                                "pv",
                                Months.each(month ->
                                        W_PER_KWH_A_DAY * estimate.getMonthly().get(month)))));
    }

    /** @param share of the sunlight on the land that is delivered */
    private static Reckoning spread(
            SolarEstimate estimate, Supply resource, double share, Numbers districtsKm2, StudyContext context)
            throws InputException {
        if (estimate.getIrradiationMap() == null) {
            Estimates.requireAlike(estimate, "district; roofs have one", estimate.getIrradiation(), districtsKm2);
            return new Reckoning(
                    estimate,
                    resource,
                    share
                            * W_PER_KWH_A_DAY
                            * 1e6
                            * MathArrays.linearCombination(
                                    estimate.getIrradiation().toArray(), districtsKm2.toArray()));
        }
        Raster raster = MapUnits.read(estimate.getIrradiationMap(), MapUnits.IRRADIATION, "kWh/m²/d", 10, context);
        Frame frame = Field.fine(raster.frame());
        float[] sun = MapUnits.on(frame, raster, context);
        Field field = Field.of(
                estimate, frame, cell -> sun[cell] > 0 ? share * W_PER_KWH_A_DAY * sun[cell] : Double.NaN, context);
        if (estimate instanceof SolarRoofs) {
            float[] yields = new float[sun.length];
            IntStream.range(0, sun.length)
                    .forEach(cell -> yields[cell] = (float) Formulas.perPerson(
                            field.wPerM2()[cell] * Estimates.areaM2(estimate),
                            estimate.getRegion().getPopulation()));
            field.layers()
                    .add(
                            0,
                            frame.layer(
                                    "roof_yield", "Yield of a person's roof", "kWh/d/p", Layer.Shading.LINEAR, yields));
            // Everybody has a roof, however much of the land is counted.
            double crowding = Estimates.areaM2(estimate) / field.countedM2();
            field.scale(cell -> crowding);
        }
        return new Reckoning(estimate, resource, field.totalW()).on(field);
    }
}
