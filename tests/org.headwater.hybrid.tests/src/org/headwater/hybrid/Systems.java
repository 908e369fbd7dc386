package org.headwater.hybrid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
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
