package org.headwater.hybrid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Project;
import org.headwater.study.StudyContext;
import org.headwater.testing.Models;

/** Seeded models with a pumped-hydro scheme, over five days: closed, fed or on a river, with or without other plant. */
final class RandomSchemes {
    static final StudyContext SILENT = new StudyContext() {
        @Override
        public Path resolve(DataFile data) {
            return Elements.path(data);
        }

        @Override
        public void warn(String warning) {
            // A short record is warned of.
        }

        @Override
        public void note(String note) {
            // Nobody reads them.
        }

        @Override
        public void progress(String task, double shareDone) {
            // Nobody watches.
        }
    };

    private RandomSchemes() {}

    static Project project(Path folder, int seed) throws IOException, InputException {
        Random random = new Random(new Random(seed).nextLong() ^ seed * 7919L);
        Map<String, double[]> columns = columns(random, seed % 5 == 0 ? -0.1 : 0.02);
        List<String> devices = new ArrayList<>(List.of(
                "Reservoir upper volumeCurve='300 0; 310 0.01; 330 0.06' initialFill='%s' evaporation='%d' minimumRelease='%s' %s"
                        .formatted(
                                random.nextDouble(0.5),
                                random.nextInt(2) * 3000,
                                random.nextInt(4) == 0 ? 0.005 : 0,
                                seed % 3 == 1 ? "inflow='flow'" : ""),
                seed % 4 == 3
                        ? "Intake lower level='100' flow='flow' capacity='1'"
                        : "Reservoir lower volumeCurve='100 0; 125 %s' %s"
                                .formatted(random.nextDouble(0.03, 0.08), seed % 6 == 2 ? "inflow='flow'" : ""),
                "Tunnel tunnel length='" + random.nextInt(3) * 500 + "' diameter='0.6'",
                "WaterTurbine turbine",
                "StoragePump pump efficiency='0.85'",
                "SeriesLoad load series='demand'",
                "MeasuredSource sun output='sun-output' measuredRating='2500' ratedPower='" + random.nextInt(500, 3000)
                        + "'",
                seed % 2 == 0
                        ? "GridConnection other importPriceSeries='price' exportPriceSeries='price' importLimit='1500' exportLimit='800'"
                        : "FuelGenerator other ratedPower='1000' minimumRunTime='" + random.nextInt(4) + "'"));
        List<String> links = new ArrayList<>(List.of(
                "upper tunnel",
                "tunnel turbine",
                "tunnel pump",
                "turbine lower",
                "pump lower",
                "turbine bus",
                "pump bus",
                "load bus",
                "sun bus",
                "other bus"));
        if (random.nextInt(3) == 0) {
            devices.add("Battery battery current='ac' capacity='1000' capitalCost='200'");
            links.add("battery bus");
        }
        return Models.of(
                folder,
                Systems.hourly(folder, columns, "demand", "sun-output", "price", "flow")
                        + "<systems id='system' dispatch='optimal' shortagePrice='3' gridChargingBelow='0.1' loadReserve='"
                        + random.nextInt(2) * 0.1 + "'><buses id='bus'/>"
                        + devices.stream()
                                .map(device -> "<devices type='device:%s' id='%s' %s/>"
                                        .formatted((Object[]) (device + " ").split(" ", 3)))
                                .collect(Collectors.joining())
                        + links.stream()
                                .map(ends -> "<connections id='%1$s-%2$s' from='%1$s' to='%2$s'/>"
                                        .formatted((Object[]) ends.split(" ")))
                                .collect(Collectors.joining())
                        + "</systems><studies type='hybrid:Simulation' id='study' system='system'/>");
    }

    private static Map<String, double[]> columns(Random random, double lowestPrice) {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("load (kW)", random.doubles(120, 100, 900).toArray());
        columns.put(
                "sun (kW)",
                IntStream.range(0, 120)
                        .mapToDouble(hour -> Math.max(0, 2500 * random.nextDouble() * Math.sin(hour * Math.PI / 12)))
                        .toArray());
        columns.put("price (NZD/kWh)", random.doubles(120, lowestPrice, 0.4).toArray());
        columns.put("flow (m3/s)", random.doubles(120, 0, 0.2).toArray());
        return columns;
    }
}
