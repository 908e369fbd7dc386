package org.headwater.potential.estimates;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.potential.model.potential.HydroMap;
import org.headwater.potential.model.potential.HydroZones;
import org.headwater.potential.model.potential.Supply;
import org.headwater.study.StudyContext;

/** The power of all rain falling to the sea, with no evaporation and no loss. */
final class Hydro {
    private Hydro() {}

    static Reckoning byZones(HydroZones zones) throws InputException {
        Estimates.requireAlike(zones, "zone", zones.getRainfall(), zones.getAltitudes(), zones.getShares());
        double[] shares = zones.getShares().toArray();
        if (Arrays.stream(shares).sum() > 1.001) {
            throw Elements.fault(zones, "its shares add up to more than the whole region");
        }
        double[] wPerM2 = IntStream.range(0, shares.length)
                .mapToDouble(i -> Formulas.of(zones.getRegion())
                        .hydroWPerM2(
                                zones.getRainfall().get(i), zones.getAltitudes().get(i)))
                .toArray();
        Reckoning reckoning = new Reckoning(
                zones, Supply.HYDRO, Estimates.areaM2(zones) * MathArrays.linearCombination(wPerM2, shares));
        for (int i = 0; i < shares.length; i++) {
            reckoning
                    .figure("zone_" + (i + 1) + "_density", "Zone " + (i + 1) + ": power", wPerM2[i], "W/m²")
                    .perPerson("zone_" + (i + 1), "Zone " + (i + 1), wPerM2[i] * shares[i] * Estimates.areaM2(zones));
        }
        return reckoning;
    }

    static Reckoning byCells(HydroMap map, StudyContext context) throws InputException {
        if ((map.getRainfall() == null) == (map.getMeanRainfall() == null)) {
            throw Elements.fault(map, "it needs either a raster of rainfall or a mean");
        }
        Raster terrain = MapUnits.read(map.getElevation(), MapUnits.HEIGHT, "m", 9000, context);
        Frame frame = Field.fine(terrain.frame());
        float[] heights = MapUnits.on(frame, terrain, context);
        float[] rain = map.getRainfall() == null
                ? null
                : MapUnits.on(
                        frame, MapUnits.read(map.getRainfall(), MapUnits.RAIN, "mm/yr", 30_000, context), context);
        Formulas formulas = Formulas.of(map.getRegion());
        Field field = Field.of(
                map,
                frame,
                cell -> heights[cell] > 0
                        ? formulas.hydroWPerM2(rain == null ? map.getMeanRainfall() : rain[cell], heights[cell])
                        : Double.NaN,
                context);
        double landM2 = field.countedM2();
        Reckoning reckoning = new Reckoning(map, Supply.HYDRO, field.totalW())
                .on(field)
                .figure("land_area", "Land counted", landM2 / 1e6, "km²");
        return landM2 == 0
                ? reckoning
                : reckoning.figure(
                        "mean_altitude",
                        "Mean altitude",
                        field.sum(cell -> 0 * field.wPerM2()[cell] + heights[cell]) / landM2,
                        "m");
    }
}
