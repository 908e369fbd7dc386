package org.headwater.resource;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Current;
import org.headwater.model.device.Mounting;
import org.headwater.model.device.PvArray;
import org.headwater.model.site.Site;
import org.headwater.physics.Air;
import org.headwater.physics.DiffuseModel;
import org.headwater.physics.Photovoltaics;
import org.headwater.physics.Plane;
import org.headwater.physics.Sky;
import org.headwater.physics.Sun;
import org.headwater.series.Location;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.checks.Sunlight;
import org.headwater.series.checks.WeatherColumns.Level;
import org.headwater.series.summary.Summary;
import org.headwater.study.StudyContext;

/** A PV array's output for each row of its weather. */
final class PvOutput {
    private static final int LONGEST_STEP_SECONDS = 3 * 3600;
    private static final double DAYLIGHT_W_PER_M2 = 20;
    private static final double TWILIGHT_RAD = Math.toRadians(-4);

    private PvOutput() {}

    /** Per kW of nameplate, with NaN where the weather has a gap. */
    static double[] perKw(PvArray array, Site site, Location place, Climate climate, StudyContext context)
            throws InputException {
        Sky[] skies = skies(place, climate);
        double tiltDeg = Objects.requireNonNullElse(array.getTilt(), Math.abs(place.latitudeDeg()));
        double azimuthDeg = Objects.requireNonNullElse(array.getAzimuth(), place.latitudeDeg() < 0 ? 0.0 : 180.0);
        describe(array, place, tiltDeg, azimuthDeg, context);
        if (climate.levels(Quantity.AIR_TEMPERATURE).isEmpty()) {
            context.warn(Elements.label(climate.element()) + " has no air temperature; PV output assumes 20 °C.");
        }
        climate.nearest(Quantity.AIR_TEMPERATURE, 0).ifPresent(level -> climate.warn(level.doubts()));
        Plane plane = new Plane(
                Math.toRadians(tiltDeg),
                Math.toRadians(azimuthDeg),
                array.getGroundCoverRatio(),
                DiffuseModel.valueOf(array.getSkyModel().name()));
        double[] airC = Climate.carriedOver(climate.values(Quantity.AIR_TEMPERATURE, 20));
        double[] wind = windAt10M(site, climate);
        double[] albedo = climate.values(Quantity.ALBEDO, Double.NaN);
        double[] output = new double[skies.length];
        for (int row = 0; row < output.length; row++) {
            if (skies[row].global() != 0) {
                Plane.Light light =
                        plane.light(skies[row], albedo[row] > 0 && albedo[row] < 1 ? albedo[row] : site.getAlbedo());
                double cellC = Photovoltaics.cellTemperatureC(
                        light.total(), airC[row], wind[row], array.getMounting() == Mounting.ROOF);
                double direct = (1 - array.getLosses())
                        * Photovoltaics.directCurrent(
                                Photovoltaics.transmitted(light, tiltDeg),
                                cellC,
                                array.getTemperatureCoefficient() / 100);
                output[row] = array.getCurrent() == Current.DC
                        ? direct
                        : Photovoltaics.alternatingCurrent(
                                direct, 1 / array.getDcAcRatio(), array.getInverterEfficiency());
            }
        }
        return output;
    }

    private static void describe(
            PvArray array, Location place, double tiltDeg, double azimuthDeg, StudyContext context) {
        if (array.getTilt() == null || array.getAzimuth() == null) {
            context.note(Elements.label(array) + ": tilted " + Math.round(tiltDeg) + "° and facing "
                    + (azimuthDeg == 0 ? "north" : azimuthDeg == 180 ? "south" : Math.round(azimuthDeg) + "°") + ".");
        }
        if (tiltDeg > 10
                && Math.abs(place.latitudeDeg()) > 15
                && Math.cos(Math.toRadians(azimuthDeg)) * Math.signum(place.latitudeDeg()) > 0.7) {
            context.warn(
                    Elements.label(array) + " faces away from the equator. Its azimuth counts clockwise from north.");
        }
    }

    private static double[] windAt10M(Site site, Climate climate) throws InputException {
        Level level = climate.nearest(Quantity.WIND_SPEED, 10).orElse(null);
        if (level == null) {
            return climate.values(Quantity.WIND_SPEED, 1);
        }
        climate.note(level.doubts());
        climate.note(level.heightDoubt().stream().toList());
        double gain = level.heightM() > 2 * site.getRoughnessLength()
                ? Air.logarithmicGain(level.heightM(), 10, site.getRoughnessLength())
                : 1;
        return Arrays.stream(Climate.carriedOver(level.values()))
                .map(speed -> speed * gain)
                .toArray();
    }

    private static Sky[] skies(Location place, Climate climate) throws InputException {
        TimeAxis axis = climate.axis();
        Sunlight.Component global = component(climate, Quantity.GLOBAL_IRRADIANCE);
        Sunlight.Component direct = component(climate, Quantity.DIRECT_NORMAL_IRRADIANCE);
        Sunlight.Component diffuse = component(climate, Quantity.DIFFUSE_IRRADIANCE);
        if (IntStream.range(0, axis.size())
                .allMatch(row -> Double.isNaN(global.values()[row])
                        && Double.isNaN(direct.values()[row] + diffuse.values()[row]))) {
            throw climate.lacks("global irradiance, or of direct and diffuse irradiance,", "globalColumn");
        }
        if (axis.stepSeconds() > LONGEST_STEP_SECONDS) {
            throw new InputException(
                    climate.data().file(),
                    "",
                    "PV needs rows of 3 hours or less, or of one day; give the monthly means of this file as monthly weather");
        }
        Sun[] suns = new Sun[axis.size()];
        Arrays.setAll(
                suns,
                row -> axis.isSampled()
                        ? Sun.at(axis.irradianceInstant(row), place.latitudeDeg(), place.longitudeDeg())
                        : Sun.during(axis.start(row), axis.end(row), place.latitudeDeg(), place.longitudeDeg()));
        Sunlight light = Sunlight.check(axis, global, direct, diffuse, row -> suns[row].cosZenith());
        climate.warn(light.doubts());
        double[] normal = climate.repairs() ? light.directNormal() : direct.values();
        double[] scattered = climate.repairs() ? light.diffuse() : diffuse.values();
        Sky[] skies = new Sky[axis.size()];
        Arrays.setAll(skies, row -> Sky.of(suns[row], global.values()[row], normal[row], scattered[row]));
        requireDarkNights(skies, climate);
        return skies;
    }

    private static Sunlight.Component component(Climate climate, Quantity quantity) throws InputException {
        Optional<Level> level = climate.nearest(quantity, 0);
        level.ifPresent(found -> climate.warn(found.doubts()));
        return new Sunlight.Component(level.map(Level::name).orElse(""), climate.values(quantity, Double.NaN));
    }

    /** A wrong zone or longitude would otherwise give a plausible, wrong yield. */
    private static void requireDarkNights(Sky[] skies, Climate climate) throws InputException {
        List<Sky> lit = Arrays.stream(skies)
                .filter(sky -> sky.global() > DAYLIGHT_W_PER_M2)
                .toList();
        long atNight = lit.stream()
                .filter(sky -> sky.sun().elevationRad() < TWILIGHT_RAD)
                .count();
        if (atNight > 0.01 * lit.size()) {
            throw new InputException(
                    climate.data().file(),
                    "",
                    atNight + " rows have sunshine while the sun is down at the site (times: "
                            + Summary.zone(climate.axis()) + "); check timeZone and timeStamps of \""
                            + climate.element().getId() + "\", and the site's latitude and longitude");
        }
        if (lit.isEmpty() && skies.length > 24 * 90) {
            throw new InputException(
                    climate.data().file(),
                    "",
                    "its irradiance never passes 20 W/m²; give its unit in \"irradianceUnit\", such as kW/m2 or MJ/m2");
        }
    }
}
