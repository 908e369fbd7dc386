package org.headwater.series.formats;

import java.util.ArrayList;
import java.util.List;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.document.Documents;
import org.headwater.series.document.Node;
import org.headwater.series.document.Records;
import org.osgi.service.component.annotations.Component;

/** NASA POWER's JSON for a point. It is laid out as the service's CSV, so that one reader says what both mean. */
@Component
public final class NasaPowerJsonReader implements SeriesReader {
    private static final double USUAL_FILL_VALUE = -999;
    private static final int MOST_PARAMETERS = 50;

    @Override
    public String format() {
        return "NASA POWER";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return opens(Documents.opening(file.open()));
    }

    static boolean opens(String opening) {
        return Documents.isJson(opening)
                && opening.matches(
                        "(?s).*\"parameter\"\\s*:\\s*\\{\\s*\"\\w+\"\\s*:\\s*\\{\\s*\"(\\d{6,10}|JAN|ANN|APR)\".*");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        Node root = Documents.parse(file, options);
        List<Node> parameters = root.get("properties", "parameter").children();
        if (parameters.isEmpty() || parameters.size() > MOST_PARAMETERS) {
            throw root.fault("it is not POWER's reply for one point; download a point, not a region");
        }
        boolean climatology = !parameters.get(0).get("JAN").isEmpty();
        Records records = new Records(file, root, preamble(root, parameters), climatology ? "month" : "time");
        double fill = root.get("header", "fill_value").numberOr(USUAL_FILL_VALUE);
        for (Node parameter : parameters) {
            for (Node value : parameter.children()) {
                // The year's mean is filed as ANN, or as month 13.
                if (!value.name().matches("ANN|\\d{4}13")) {
                    double number = value.number();
                    records.add(value, time(value.name()), parameter.name(), number == fill ? Double.NaN : number);
                }
            }
        }
        return new NasaPowerReader().read(records.table(), options);
    }

    private static String time(String key) {
        if (!key.matches("(\\d\\d){3,5}")) {
            return key;
        }
        String date =
                key.substring(0, 4) + "-" + key.substring(4, 6) + "-" + (key.length() > 6 ? key.substring(6, 8) : "01");
        return key.length() > 8 ? date + " " + key.substring(8) + ":00" : date;
    }

    private static List<String> preamble(Node root, List<Node> parameters) throws InputException {
        Node point = root.get("geometry", "coordinates");
        List<Node> coordinates = point.children();
        if (coordinates.size() < 2) {
            throw point.fault("the latitude or longitude is missing");
        }
        List<String> lines = new ArrayList<>();
        lines.add("Location: Latitude " + Decimals.format(coordinates.get(1).numberWithin(-90, 90)) + " Longitude "
                + Decimals.format(coordinates.get(0).numberWithin(-180, 180)));
        if (coordinates.size() > 2) {
            lines.add("Elevation = " + coordinates.get(2).text());
        }
        lines.add("Dates in " + root.get("header", "time_standard").text());
        for (Node parameter : parameters) {
            lines.add(parameter.name() + " ("
                    + root.get("parameters", parameter.name(), "units").text() + ")");
        }
        lines.add("-END HEADER-");
        return lines;
    }
}
