package org.headwater.catalogue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.model.Curve;
import org.headwater.model.InputException;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.io.Services;
import org.headwater.model.io.UserFiles;
import org.headwater.physics.Air;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesFiles;
import org.headwater.series.curves.PowerCurve;
import org.headwater.series.curves.PowerCurves;

/** Makes turbines of curve files, with rating, rotor and hub from the file's name or from a register beside it. */
final class TurbineFiles {
    /** As in NREL's turbine archive: "BergeyExcel10_8.9kW_7". */
    private static final Pattern RATED_NAME = Pattern.compile("(.+?)_([\\d]+(?:\\.\\d+)?)([kM])W_(\\d+(?:\\.\\d+)?).*");

    private static final String REGISTER = "turbine_data.csv";

    /** NaN where not known. */
    private record Facts(String name, double ratedKw, double rotorM, double hubM) {}

    private TurbineFiles() {}

    static List<WindTurbine> read(Path file, List<String> notes) throws InputException {
        if (file.toString().endsWith(REGISTER)) {
            notes.add(file.getFileName() + " holds no curves; it is read with the curve files in its folder.");
            return List.of();
        }
        Map<String, Facts> register = register(file);
        List<WindTurbine> turbines = new ArrayList<>();
        for (PowerCurve curve : PowerCurves.readAll(file)) {
            Facts facts = register.getOrDefault(curve.name(), fromName(curve.name()));
            if (curve.kind() == PowerCurve.Kind.POWER_COEFFICIENT && Double.isNaN(facts.rotorM())) {
                notes.add(curve.name() + " was left out: it has power coefficients and no rotor diameter.");
            } else {
                turbines.add(turbine(curve, facts, file));
                curve.notes().stream().filter(note -> !notes.contains(note)).forEach(notes::add);
            }
        }
        return turbines;
    }

    private static WindTurbine turbine(PowerCurve curve, Facts facts, Path file) {
        double[] speeds = curve.curve().xs();
        boolean coefficients = curve.kind() == PowerCurve.Kind.POWER_COEFFICIENT;
        double[] powersKw = Arrays.stream(speeds)
                .map(speed -> curve.curve().at(speed)
                        * (coefficients ? Air.windPowerKw(Air.STANDARD_DENSITY_KG_PER_M3, facts.rotorM(), speed) : 1))
                .map(powerKw -> Math.rint(powerKw * 1000) / 1000)
                .toArray();
        WindTurbine turbine = DeviceFactory.eINSTANCE.createWindTurbine();
        turbine.setName(facts.name());
        turbine.setDescription("From " + file.getFileName() + ".");
        turbine.setPowerCurve(Curve.of(speeds, powersKw));
        turbine.setTurbineRating(
                facts.ratedKw() > 0
                        ? facts.ratedKw()
                        : Arrays.stream(powersKw).max().orElse(1));
        turbine.setRatedPower(turbine.getTurbineRating());
        if (facts.rotorM() > 0) {
            turbine.setRotorDiameter(facts.rotorM());
            turbine.setHubHeight(facts.hubM() > 0 ? facts.hubM() : Math.max(turbine.getHubHeight(), facts.rotorM()));
        }
        return turbine;
    }

    private static Facts fromName(String name) {
        Matcher rated = RATED_NAME.matcher(name);
        if (!rated.matches()) {
            return new Facts(name, Double.NaN, Double.NaN, Double.NaN);
        }
        return new Facts(
                rated.group(1).replace('_', ' '),
                Double.parseDouble(rated.group(2)) * (rated.group(3).equals("M") ? 1000 : 1),
                Double.parseDouble(rated.group(4)),
                Double.NaN);
    }

    /** The turbine table of the Open Energy Platform, where one lies beside the curves. */
    private static Map<String, Facts> register(Path curves) throws InputException {
        Map<String, Facts> facts = new HashMap<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(curves.toAbsolutePath().getParent(), "*" + REGISTER)) {
            for (Path file : files) {
                DataSet data = Services.get(SeriesFiles.class).read(file, ReadOptions.NONE);
                List<String> names = data.columns().get(0).texts();
                for (int row = 0; row < names.size(); row++) {
                    facts.put(
                            names.get(row),
                            new Facts(
                                    names.get(row),
                                    first(data, "nominal_power", row) / 1000,
                                    first(data, "rotor_diameter", row),
                                    first(data, "hub_height", row)));
                }
            }
        } catch (IOException e) {
            throw UserFiles.unreadable(curves, e);
        }
        return facts;
    }

    /** A cell may list several hub heights. */
    private static double first(DataSet data, String heading, int row) {
        return data.columns().stream()
                .filter(column -> column.name().equalsIgnoreCase(heading))
                .mapToDouble(column -> column.isText()
                        ? Pattern.compile("\\d+(\\.\\d+)?")
                                .matcher(column.texts().get(row))
                                .results()
                                .mapToDouble(found -> Double.parseDouble(found.group()))
                                .findFirst()
                                .orElse(Double.NaN)
                        : column.value(row))
                .findFirst()
                .orElse(Double.NaN);
    }
}
