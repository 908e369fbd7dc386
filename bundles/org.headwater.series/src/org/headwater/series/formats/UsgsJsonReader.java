package org.headwater.series.formats;

import java.util.HashMap;
import java.util.Map;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.document.Documents;
import org.headwater.series.document.Node;
import org.headwater.series.document.Records;
import org.headwater.series.table.TableReader;
import org.osgi.service.component.annotations.Component;

/** The JSON of the US Geological Survey: that of its water services, and the GeoJSON of its newer water data API. */
@Component
public final class UsgsJsonReader implements SeriesReader {
    private static final double USUAL_NO_DATA_VALUE = -999_999;

    @Override
    public String format() {
        return "USGS JSON";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return opens(Documents.opening(file.open()));
    }

    static boolean opens(String opening) {
        return Documents.isJsonWith(opening, "value", "timeSeries", "queryInfo|variable")
                || Documents.isJsonWith(opening, "features", "monitoring_location_id|parameter_code", "time", "value");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        Node root = Documents.parse(file, options);
        Records records = new Records(file, root);
        Map<String, String> units = new HashMap<>();
        for (Node series : root.get("value", "timeSeries").children()) {
            addSeries(records, units, series);
        }
        for (Node feature : root.get("features").children()) {
            Node record = feature.get("properties");
            Node parameter = record.get("parameter_code");
            String name = name(record.get("monitoring_location_id"), parameter, record.get("statistic_id"));
            units.put(
                    name,
                    UsgsReader.unit(
                            parameter.text(), record.get("unit_of_measure").text()));
            records.add(record, record.get("time").text(), name, value(record, USUAL_NO_DATA_VALUE));
        }
        DataSet.Builder data = new TableReader(records.sorted().table(), options)
                .from(1)
                .conventions(UsgsReader.CONVENTIONS)
                .eachHeading(heading -> heading.withUnit(units.getOrDefault(heading.text(), "")))
                .read(format());
        if (root.get("links").children().stream()
                .anyMatch(link -> link.get("rel").text().equals("next"))) {
            data.warning("It is one page of a longer reply; download it again with a higher \"limit\".");
        }
        return data.build();
    }

    private static void addSeries(Records records, Map<String, String> units, Node series) throws InputException {
        Node variable = series.get("variable");
        Node parameter = variable.get("variableCode", "", "value");
        String stem = name(
                series.get("sourceInfo", "siteCode", "", "value"),
                parameter,
                variable.get("options", "option", "", "optionCode"));
        double noData = variable.get("noDataValue").numberOr(USUAL_NO_DATA_VALUE);
        int sensor = 0;
        for (Node values : series.get("values").children()) {
            sensor++;
            String name = sensor > 1 ? stem + " sensor " + sensor : stem;
            units.put(
                    name,
                    UsgsReader.unit(
                            parameter.text(), variable.get("unit", "unitCode").text()));
            for (Node record : values.get("value").children()) {
                records.add(record, record.get("dateTime").text(), name, value(record, noData));
            }
        }
    }

    /** As the columns of an RDB file, but led by the gauge. */
    private static String name(Node gauge, Node parameter, Node statistic) {
        String name = gauge.text().replaceFirst("^USGS-", "") + "_" + parameter.text();
        return statistic.text().matches("|00000|00011") ? name : name + "_" + statistic.text();
    }

    private static double value(Node record, double noData) throws InputException {
        double value = UsgsReader.isGap(record.get("value").text())
                ? Double.NaN
                : record.get("value").number();
        return value == noData ? Double.NaN : value;
    }
}
