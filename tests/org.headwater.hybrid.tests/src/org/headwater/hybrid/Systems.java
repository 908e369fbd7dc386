package org.headwater.hybrid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;

/** Small systems on one AC bus, whose results have closed forms. */
final class Systems {
    private Systems() {}

    /** @param devices each with the id {@code d0}, {@code d1} and so on, given by type and attributes */
    static Project of(Path folder, String data, String... devices) throws InputException {
        StringBuilder parts = new StringBuilder();
        for (int i = 0; i < devices.length; i++) {
            String[] typeAndRest = (devices[i] + " ").split(" ", 2);
            String close = typeAndRest[1].contains(">") ? "</devices>" : "/>";
            parts.append("<devices type='device:%s' id='d%d' %s%s<connections id='c%2$d' from='d%2$d' to='bus'/>"
                    .formatted(typeAndRest[0], i, typeAndRest[1], close));
        }
        String weather = data.contains("id='weather'") ? " weather='weather'" : "";
        return Models.of(
                folder,
                data + "<sites id='site' latitude='-45' longitude='170' timeZone='+12:00'" + weather
                        + "/><systems id='system' site='site'><buses id='bus'/>" + parts
                        + "</systems><studies type='hybrid:Simulation' id='study' system='system'/>");
    }

    static String flatLoad(double powerKw) {
        return "ProfileLoad dailyEnergy='" + 24 * powerKw + "' weekdayProfile='" + "1 ".repeat(24) + "'";
    }

    /** An empty battery with no losses and no costs, which fills or empties in an hour. */
    static String idealBattery(double capacityKwh) {
        return "Battery current='ac' capacity='" + capacityKwh
                + "' chargeEfficiency='1' dischargeEfficiency='1' chargeRate='1' minimumStateOfCharge='0'";
    }

    /** A generator that costs 0.25 per kWh at any load. */
    static String idealGenerator(double ratedKw) {
        return "FuelGenerator ratedPower='" + ratedKw + "' minimumLoad='0' fuelIntercept='0' runningCost='0'";
    }

    /** A daily profile with one value from one hour until another, and a second value for the rest of the day. */
    static String profile(int fromHour, int untilHour, double within, double otherwise) {
        return IntStream.range(0, 24)
                .mapToObj(hour -> String.valueOf(hour >= fromHour && hour < untilHour ? within : otherwise))
                .collect(Collectors.joining(" "));
    }

    /** A series with the id {@code prices}. The run is as long as it is. */
    static String prices(Path folder, double... perKwh) throws IOException {
        return hourly(folder, Map.of("price (USD/kWh)", perKwh), "prices");
    }

    /** Repeats a daily profile exactly. Its unit makes it the output of one installed kW. */
    static String dailyOutput(String id, String profile) {
        double mean = Arrays.stream(profile.split(" "))
                .mapToDouble(Double::parseDouble)
                .average()
                .orElseThrow();
        return steady(id, mean, "kW/kW").replace("/>", " dailyProfile='" + profile + "'/>");
    }

    /**
     * Two ponds of 10 ha with upright sides, 200 m apart, whose frictionless machines of 1000 kW return 72 %. The upper is
     * empty. They are joined to {@code grid}, where energy costs 0.02 until 6:00, 0.30 from 17:00 to 21:00, and else 0.10.
     */
    static Project schemeOnAMarket(Path folder, String more) throws InputException {
        String prices = "0.02 ".repeat(6) + "0.1 ".repeat(11) + "0.3 ".repeat(4) + "0.1 ".repeat(3);
        return Models.of(
                folder,
                "<systems id='system'><buses id='bus'/>"
                        + "<devices type='device:Reservoir' id='upper' volumeCurve='300 0; 320 2' initialFill='0'/>"
                        + "<devices type='device:Reservoir' id='lower' volumeCurve='100 0; 120 2' initialFill='1'/>"
                        + "<devices type='device:WaterTurbine' id='turbine'/>"
                        + "<devices type='device:StoragePump' id='pump' efficiency='0.8'/>"
                        + "<devices type='device:GridConnection' id='grid' importPriceProfile='%1$s' exportPriceProfile='%1$s'/>"
                                .formatted(prices)
                        + connections(
                                "upper turbine",
                                "upper pump",
                                "turbine lower",
                                "pump lower",
                                "turbine bus",
                                "pump bus",
                                "grid bus")
                        + "</systems><studies type='hybrid:Simulation' id='study' system='system'/>" + more);
    }

    /** @param ends each a pair of ids with a space between them */
    static String connections(String... ends) {
        return Arrays.stream(ends)
                .map(pair ->
                        "<connections id='%1$s-%2$s' from='%1$s' to='%2$s'/>".formatted((Object[]) pair.split(" ")))
                .collect(Collectors.joining());
    }

    static String steady(String id, double value, String unit) {
        return "<data type='site:MonthlySeries' id='" + id + "' unit='" + unit + "' dailyVariation='0' means='"
                + (value + " ").repeat(12) + "'/>";
    }

    /** Writes hourly columns from the start of 2018 to a file, and returns a series for each, under these ids. */
    static String hourly(Path folder, Map<String, double[]> columns, String... ids) throws IOException {
        StringBuilder text = new StringBuilder("time," + String.join(",", columns.keySet()) + "\n");
        for (int hour = 0; hour < columns.values().iterator().next().length; hour++) {
            text.append(LocalDateTime.of(2018, 1, 1, 0, 0).plusHours(hour)).append("+12:00");
            for (double[] values : columns.values()) {
                text.append(',').append(values[hour]);
            }
            text.append('\n');
        }
        Files.writeString(folder.resolve("hourly.csv"), text);
        List<String> headings = List.copyOf(columns.keySet());
        return IntStream.range(0, ids.length)
                .mapToObj(i -> "<data type='site:SeriesFile' id='" + ids[i] + "' file='hourly.csv' column='"
                        + headings.get(i).split(" ")[0] + "'/>")
                .collect(Collectors.joining());
    }

    static Result run(Project project, String... changes) throws InputException {
        return Models.run(Models.set(project, changes), "study");
    }
}
