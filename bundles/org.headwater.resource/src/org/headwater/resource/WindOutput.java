package org.headwater.resource;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.WindProfile;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.site.PowerCurveFile;
import org.headwater.model.site.Site;
import org.headwater.physics.Air;
import org.headwater.series.Quantity;
import org.headwater.series.checks.WeatherColumns.Level;
import org.headwater.series.curves.PowerCurve;
import org.headwater.series.curves.PowerCurves;
import org.headwater.study.StudyContext;

/** A wind turbine's output for each row of its weather. */
final class WindOutput {
    private WindOutput() {}

    /** Per kW of rating, with NaN where the weather has a gap. */
    static double[] perKw(WindTurbine turbine, Site site, double elevationM, Climate climate, StudyContext context)
            throws InputException {
        PowerCurve curve = curve(turbine, context);
        double[] speeds = hubSpeeds(turbine, site, climate, context);
        double[] density = densities(turbine, elevationM, climate);
        double[] curveSpeeds = curve.curve().xs();
        double cutOut = Objects.requireNonNullElse(turbine.getCutOutSpeed(), curveSpeeds[curveSpeeds.length - 1]);
        if (climate.axis().stepSeconds() > 3 * 3600) {
            context.warn(
                    Elements.label(turbine)
                            + ": mean winds over more than 3 hours misstate a turbine's output; give their monthly means as monthly weather.");
        }
        double curveDensity = turbine.isDensityCorrection() ? curve.densityKgPerM3() : Air.STANDARD_DENSITY_KG_PER_M3;
        double[] output = new double[speeds.length];
        for (int row = 0; row < output.length; row++) {
            double speed = speeds[row];
            double powerKw;
            if (Double.isNaN(speed) || speed > cutOut) {
                powerKw = 0 * speed;
            } else if (curve.kind() == PowerCurve.Kind.POWER_COEFFICIENT) {
                double held = Math.min(speed, curveSpeeds[curveSpeeds.length - 1]);
                powerKw = speed < curveSpeeds[0]
                        ? 0
                        : curve.curve().at(held) * Air.windPowerKw(density[row], turbine.getRotorDiameter(), held);
            } else {
                // IEC 61400-12-1, for pitch control: thin air acts as a slower wind, and the rating stays.
                double equivalent = speed * Math.cbrt(density[row] / curveDensity);
                powerKw = equivalent < curveSpeeds[0] ? 0 : curve.curve().at(equivalent);
            }
            output[row] = powerKw * (powerKw > 0 ? 1 - turbine.getLosses() : 1) / turbine.getTurbineRating();
        }
        return output;
    }

    private static PowerCurve curve(WindTurbine turbine, StudyContext context) throws InputException {
        PowerCurveFile file = turbine.getCurveFile();
        PowerCurve curve = file == null
                ? new PowerCurve("", PowerCurve.Kind.POWER_KW, turbine.getPowerCurve(), List.of())
                : PowerCurves.readWith(context.resolve(file), file);
        curve.doubts()
                .forEach(doubt -> context.warn(Elements.label(Objects.requireNonNull(file)) + ": " + doubt.sentence()));
        curve.notes().forEach(note -> context.note(Elements.label(turbine) + ": " + note));
        boolean coefficients = curve.kind() == PowerCurve.Kind.POWER_COEFFICIENT;
        if (coefficients && turbine.getRotorDiameter() == null) {
            throw Elements.fault(turbine, "its curve gives power coefficients, so it needs a rotorDiameter");
        }
        double peakKw = Arrays.stream(curve.curve().xs())
                .map(speed -> curve.curve().at(speed)
                        * (coefficients
                                ? Air.windPowerKw(Air.STANDARD_DENSITY_KG_PER_M3, turbine.getRotorDiameter(), speed)
                                : 1))
                .max()
                .orElse(0);
        if (peakKw > 2 * turbine.getTurbineRating() || peakKw < turbine.getTurbineRating() / 2) {
            throw Elements.fault(
                    turbine,
                    "its curve peaks at " + Decimals.format(Math.round(peakKw * 10) / 10.0)
                            + " kW, but turbineRating is " + Decimals.format(turbine.getTurbineRating())
                            + " kW; give the rating of one turbine, and the curve in kW");
        }
        return curve;
    }

    private static double[] hubSpeeds(WindTurbine turbine, Site site, Climate climate, StudyContext context)
            throws InputException {
        double hubM = turbine.getHubHeight();
        List<Level> levels = climate.levels(Quantity.WIND_SPEED);
        Level nearest = levels.stream()
                .min(Comparator.comparingDouble(level -> Math.abs(level.heightM() - hubM)))
                .orElseThrow(() -> climate.lacks("wind speed", "windSpeedColumn"));
        climate.warn(nearest.doubts());
        if (turbine.getWindProfile() != WindProfile.NONE) {
            climate.warn(nearest.heightDoubt().stream().toList());
        }
        int above =
                (int) levels.stream().filter(level -> level.heightM() < hubM).count();
        double[] speeds = nearest.values().clone();
        if (turbine.getWindProfile() == WindProfile.POWER_LAW) {
            Arrays.setAll(speeds, row -> speeds[row] * Math.pow(hubM / nearest.heightM(), turbine.getShearExponent()));
        } else if (turbine.getWindProfile() == WindProfile.LOGARITHMIC && above > 0 && above < levels.size()) {
            Level low = levels.get(above - 1);
            Level high = levels.get(above);
            climate.warn(low.doubts());
            climate.warn(high.doubts());
            double share = Math.log(hubM / low.heightM()) / Math.log(high.heightM() / low.heightM());
            Arrays.setAll(speeds, row -> low.values()[row] + share * (high.values()[row] - low.values()[row]));
        } else if (turbine.getWindProfile() == WindProfile.LOGARITHMIC) {
            double[] roughness = Climate.carriedOver(climate.values(Quantity.ROUGHNESS, site.getRoughnessLength()));
            if (Arrays.stream(roughness).anyMatch(length -> 2 * length > Math.min(hubM, nearest.heightM()))) {
                throw Elements.fault(
                        turbine,
                        "the roughness length is too large for a logarithmic profile at these heights; lower it, or use the power law");
            }
            Arrays.setAll(
                    speeds,
                    row -> speeds[row] * Air.logarithmicGain(nearest.heightM(), hubM, Math.max(1e-5, roughness[row])));
        }
        Arrays.setAll(speeds, row -> speeds[row] * turbine.getSpeedFactor());
        double mean = Arrays.stream(speeds)
                .filter(speed -> !Double.isNaN(speed))
                .average()
                .orElse(0);
        context.note(
                Elements.label(turbine) + ": the mean wind at the hub is " + Math.round(mean * 100) / 100.0 + " m/s.");
        return speeds;
    }

    private static double[] densities(WindTurbine turbine, double elevationM, Climate climate) throws InputException {
        double hubM = turbine.getHubHeight();
        double[] density = new double[climate.data().rowCount()];
        Arrays.fill(density, Air.STANDARD_DENSITY_KG_PER_M3);
        if (turbine.isDensityCorrection()) {
            Level air = levelOrElse(climate, Quantity.AIR_TEMPERATURE, hubM, 15 - Air.LAPSE_RATE_K_PER_M * elevationM);
            Level pressure = levelOrElse(climate, Quantity.PRESSURE, hubM, Air.standardPressurePa(elevationM));
            climate.warn(air.doubts());
            double[] airC = Climate.carriedOver(air.values());
            double[] pressurePa = Climate.carriedOver(pressure.values());
            for (int row = 0; row < density.length; row++) {
                double hubK = airC[row] + Air.ZERO_CELSIUS_K - Air.LAPSE_RATE_K_PER_M * (hubM - air.heightM());
                density[row] =
                        Air.densityKgPerM3(Air.pressureAbovePa(pressurePa[row], hubK, hubM - pressure.heightM()), hubK);
            }
        }
        return density;
    }

    private static Level levelOrElse(Climate climate, Quantity quantity, double heightM, double atGround)
            throws InputException {
        return climate.nearest(quantity, heightM)
                .orElse(new Level("", 0, climate.values(quantity, atGround), List.of(), Optional.empty()));
    }
}
