package org.headwater.potential.estimates;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.model.InputException;
import org.headwater.physics.Air;
import org.headwater.physics.Weibull;
import org.headwater.potential.model.potential.Supply;
import org.headwater.potential.model.potential.WindFarms;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Trace;

/** The yield of wind farms for each square metre of land. */
final class Wind {
    private final WindFarms farms;
    private final Formulas formulas;
    private final Map<Float, Double> known = new HashMap<>();

    private Wind(WindFarms farms) {
        this.farms = farms;
        formulas = Formulas.of(farms.getRegion());
    }

    static Reckoning of(WindFarms farms, StudyContext context) throws InputException {
        return farms.getSpeeds() == null ? new Wind(farms).atOneSpeed() : new Wind(farms).byCells(context);
    }

    private double windWPerM2(double speed) {
        return farms.getShape() == null || !(speed > 0)
                ? formulas.steadyWindWPerM2(speed)
                : formulas.windWPerM2(Weibull.ofMean(speed, farms.getShape()), farms.isUpTo25());
    }

    /** The rotor's diameter cancels out. */
    private double landWPerM2(double windWPerM2) {
        return Formulas.windClass(windWPerM2, farms.isAt50()) < farms.getLowestClass()
                ? 0 * windWPerM2
                : farms.getEfficiency() * windWPerM2 * Math.PI / 4 / Math.pow(farms.getSpacing(), 2);
    }

    private Reckoning reckoning(double boundW) {
        // Turbines leave the ground between them to crops and panels, so they take no field.
        Reckoning reckoning = new Reckoning(farms, Supply.WIND, boundW)
                .figure(
                        "best_tip_speed_ratio",
                        "Best tip-speed ratio",
                        Formulas.bestTipSpeedRatio(farms.getBlades()),
                        "")
                .figure(
                        "share_of_betz",
                        "Efficiency over Betz's limit",
                        farms.getEfficiency() / Air.idealPowerCoefficient(1 / 3.0),
                        "fraction");
        return farms.getRotorSpeed() == null || farms.getMeanSpeed() == 0
                ? reckoning
                : reckoning.figure(
                        "tip_speed_ratio",
                        "Tip-speed ratio",
                        Formulas.tipSpeedRatio(
                                farms.getMeanSpeed(), farms.getRotorSpeed(), farms.getRotorDiameter() / 2),
                        "");
    }

    private Reckoning atOneSpeed() {
        double wind = windWPerM2(farms.getMeanSpeed());
        Reckoning reckoning = reckoning(landWPerM2(wind) * farms.getLandShare() * Estimates.areaM2(farms))
                .figure("power_density", "Power in the wind", wind, "W/m²")
                .figure("wind_class", "Class", Formulas.windClass(wind, farms.isAt50()), "")
                .figure(
                        "turbine_power",
                        "One turbine",
                        farms.getEfficiency() * wind * Math.PI / 4 * Math.pow(farms.getRotorDiameter(), 2) / 1000,
                        "kW")
                .figure("land_power", "Power from the land", landWPerM2(wind), "W/m²");
        if (farms.getShape() == null || farms.getMeanSpeed() == 0) {
            return reckoning;
        }
        Weibull speeds = Weibull.ofMean(farms.getMeanSpeed(), farms.getShape());
        return reckoning
                .figure("weibull_scale", "Weibull scale", speeds.scaleMPerS(), "m/s")
                .chart(new Chart.Xy(
                        "bins",
                        "Power in each m/s",
                        "W/m²",
                        "Speed",
                        "m/s",
                        IntStream.rangeClosed(0, 25).asDoubleStream().toArray(),
                        List.of(Trace.stacked(
                                "Power",
                                "wind",
                                IntStream.rangeClosed(0, 25)
                                        .mapToDouble(speed -> formulas.windBinWPerM2(speeds, speed))
                                        .toArray()))));
    }

    private Reckoning byCells(StudyContext context) throws InputException {
        Raster raster = MapUnits.read(farms.getSpeeds(), MapUnits.SPEED, "m/s", 40, context);
        Frame frame = Field.fine(raster.frame());
        float[] speeds = MapUnits.on(frame, raster, context);
        float[] wind = new float[speeds.length];
        Field field = Field.of(
                farms,
                frame,
                cell -> {
                    wind[cell] = known.computeIfAbsent(
                                    Math.round(1000 * speeds[cell]) / 1000f, speed -> windWPerM2(speed))
                            .floatValue();
                    return speeds[cell] > 0 ? landWPerM2(wind[cell]) : Double.NaN;
                },
                context);
        float[] classes = new float[wind.length];
        for (int cell = 0; cell < wind.length; cell++) {
            wind[cell] += 0 * field.wPerM2()[cell];
            classes[cell] = 0 * wind[cell] + Formulas.windClass(wind[cell], farms.isAt50());
        }
        field.layers()
                .addAll(
                        0,
                        List.of(
                                frame.layer("wind_power", "Power in the wind", "W/m²", Layer.Shading.LINEAR, wind),
                                frame.layer("wind_class", "Wind class", "", Layer.Shading.LINEAR, classes)));
        double[] areas = IntStream.rangeClosed(1, 7)
                .mapToDouble(level -> field.sum(cell -> classes[cell] == level ? 1 : 0) / 1e6)
                .toArray();
        double builtM2 = keepWindiest(field, wind);
        return reckoning(field.totalW())
                .on(field)
                .figure("built_area", "Land built on", builtM2 / 1e6, "km²")
                .figure(
                        "candidate_area",
                        "Land of class 4 and above",
                        Arrays.stream(areas, 3, 7).sum(),
                        "km²")
                .chart(new Chart.Bars(
                        "classes",
                        "Land in each class",
                        "km²",
                        "Class",
                        IntStream.rangeClosed(1, 7).mapToObj(Integer::toString).toList(),
                        List.of(Trace.stacked("Area", "wind", areas))));
    }

    /**
     * Leaves farms on the windiest cells alone, up to the share of the land. Equally windy cells, such as those in one
     * band of a map, are built on equally.
     *
     * @return the area built on, in m²
     */
    private double keepWindiest(Field field, float[] windWPerM2) {
        Map<Float, Double> areasM2 = new HashMap<>();
        for (int cell = 0; cell < windWPerM2.length; cell++) {
            if (field.wPerM2()[cell] > 0) {
                areasM2.merge(windWPerM2[cell], field.areaM2(cell), Double::sum);
            }
        }
        Map<Float, Double> builtShares = new HashMap<>();
        double builtM2 = 0;
        for (Map.Entry<Float, Double> band :
                new TreeMap<>(areasM2).descendingMap().entrySet()) {
            double bandM2 = Math.min(band.getValue(), Math.max(0, farms.getLandShare() * field.landM2() - builtM2));
            builtShares.put(band.getKey(), bandM2 / band.getValue());
            builtM2 += bandM2;
        }
        field.scale(cell -> builtShares.getOrDefault(windWPerM2[cell], 0.0));
        return builtM2;
    }
}
