package org.headwater.potential.estimates;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.Numbers;
import org.headwater.potential.model.potential.Biomass;
import org.headwater.potential.model.potential.CitedEstimate;
import org.headwater.potential.model.potential.Estimate;
import org.headwater.potential.model.potential.GeothermalFields;
import org.headwater.potential.model.potential.Ground;
import org.headwater.potential.model.potential.HydroMap;
import org.headwater.potential.model.potential.HydroZones;
import org.headwater.potential.model.potential.SolarEstimate;
import org.headwater.potential.model.potential.Supply;
import org.headwater.potential.model.potential.WaveCoasts;
import org.headwater.potential.model.potential.WindFarms;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Keys;

/** Works out any estimate. */
public final class Estimates {
    private Estimates() {}

    public static Reckoning of(Estimate estimate, StudyContext context) throws InputException {
        if (estimate instanceof CitedEstimate cited) {
            return cited(cited);
        }
        if (estimate instanceof HydroZones zones) {
            return Hydro.byZones(zones);
        }
        if (estimate instanceof HydroMap map) {
            return Hydro.byCells(map, context);
        }
        if (estimate instanceof GeothermalFields fields) {
            return geothermal(fields);
        }
        if (estimate instanceof WindFarms farms) {
            return Wind.of(farms, context);
        }
        if (estimate instanceof SolarEstimate solar) {
            return Solar.of(solar, context);
        }
        if (estimate instanceof WaveCoasts coasts) {
            return waves(coasts);
        }
        if (estimate instanceof Biomass crops) {
            double grossW = crops.getPowerDensity() * crops.getLandShare() * areaM2(crops);
            return new Reckoning(crops, Supply.BIOMASS, grossW * (1 - crops.getProcessingLoss()))
                    .perPerson("gross", "Before processing", grossW)
                    .taking(0, crops.getLandShare());
        }
        throw Elements.fault(estimate, "no installed bundle can work it out");
    }

    static double areaM2(Estimate estimate) {
        return 1e6 * estimate.getRegion().getArea();
    }

    static void requireAlike(Estimate estimate, String what, Numbers... lists) throws InputException {
        if (Arrays.stream(lists).anyMatch(list -> list.size() != lists[0].size())) {
            throw Elements.fault(estimate, "its lists must be equally long, with one value for each " + what);
        }
    }

    private static Reckoning cited(CitedEstimate cited) {
        double powerW = Arrays.stream(cited.getValues().toArray()).sum()
                * switch (cited.getUnit()) {
                    case PER_PERSON ->
                        1 / Formulas.perPerson(1, cited.getRegion().getPopulation());
                    case MEGAWATTS -> 1e6;
                    case GIGAWATT_HOURS -> 1 / Formulas.gwhAYear(1);
                    case WATTS_PER_SQUARE_METRE -> areaM2(cited);
                };
        return new Reckoning(cited, cited.getResource(), powerW * cited.getCapacityFactor() * cited.getEfficiency())
                .perPerson("cited", "As cited", powerW)
                .taking(cited.getGround() == Ground.ROOFS ? 1 : 0, cited.getGround() == Ground.FIELDS ? 1 : 0);
    }

    private static Reckoning geothermal(GeothermalFields fields) {
        double perMw = 1e6 * fields.getCapacityFactor();
        return new Reckoning(fields, Supply.GEOTHERMAL, perMw * fields.getHigh())
                .usually(Math.min(1, (fields.getInstalled() + fields.getAdditions()) / fields.getHigh()))
                .perPerson("low", "10th percentile", perMw * fields.getLow())
                .perPerson("median", "Median", perMw * fields.getMedian())
                .perPerson("installed", "Installed", perMw * fields.getInstalled())
                .perPerson("direct_heat", "Direct heat", 1e6 * fields.getDirectHeat())
                .figure(
                        "share_of_median",
                        "Installed, of the median",
                        fields.getInstalled() / fields.getMedian(),
                        "fraction")
                .figure(
                        "share_of_high",
                        "Installed, of the bound",
                        fields.getInstalled() / fields.getHigh(),
                        "fraction");
    }

    private static Reckoning waves(WaveCoasts coasts) throws InputException {
        requireAlike(coasts, "coast", coasts.getHeights(), coasts.getPeriods(), coasts.getLengths());
        Formulas formulas = Formulas.of(coasts.getRegion());
        double[] kwPerM = IntStream.range(0, coasts.getLengths().size())
                .mapToDouble(i -> coasts.getPeriods().get(i) > 0
                        ? formulas.waveKwPerM(
                                coasts.getHeights().get(i), coasts.getPeriods().get(i), coasts.isRegularWaves())
                        : 0)
                .toArray();
        double rawW =
                1e6 * MathArrays.linearCombination(kwPerM, coasts.getLengths().toArray());
        Reckoning reckoning = new Reckoning(coasts, Supply.WAVE, rawW * coasts.getCoverage() * coasts.getEfficiency())
                .perPerson("raw", "In the waves", rawW);
        for (int i = 0; i < kwPerM.length; i++) {
            String coast = "Coast " + (i + 1);
            reckoning
                    .figure(
                            Keys.of(coast + " speed"),
                            coast + ": speed",
                            formulas.waveSpeedMPerS(coasts.getPeriods().get(i)),
                            "m/s")
                    .figure(Keys.of(coast + " power"), coast + ": power", kwPerM[i], "kW/m")
                    .perPerson(
                            Keys.of(coast + " raw"),
                            coast + ": in the waves",
                            1e6 * kwPerM[i] * coasts.getLengths().get(i));
        }
        return reckoning;
    }
}
