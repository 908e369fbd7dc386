package org.headwater.series.formats;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
import org.headwater.series.time.Conventions;
import org.osgi.service.component.annotations.Component;

/** The XML of Hilltop, in which New Zealand's regional councils keep river and climate records, in standard time. */
@Component
public final class HilltopReader implements SeriesReader {
    private static final ZoneOffset NEW_ZEALAND_STANDARD_TIME = ZoneOffset.ofHours(12);
    /** "Mowsecs" are the Ministry of Works' seconds since this time. */
    private static final LocalDateTime MOWSECS_EPOCH = LocalDateTime.of(1940, 1, 1, 0, 0);

    @Override
    public String format() {
        return "Hilltop XML";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Documents.isXmlWith(file, "Hilltop");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        Node root = Documents.parse(file, options);
        // Quality codes and check readings come as series of other types.
        List<Node> measurements = root.all("Measurement").stream()
                .filter(each -> each.get("DataSource", "TSType").text().matches("|StdSeries"))
                .toList();
        if (measurements.isEmpty()) {
            Node error = root.get("Error");
            throw error.fault(
                    error.isEmpty()
                            ? "it holds no standard series; download one with the request GetData"
                            : "it is the server's refusal, not data: " + error.quoted());
        }
        boolean severalSites = measurements.stream()
                        .map(each -> each.get("SiteName").text())
                        .distinct()
                        .count()
                > 1;
        Records records = new Records(file, root);
        Map<String, String> units = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        for (Node measurement : measurements) {
            Node item = measurement.get("DataSource").all("ItemInfo").stream()
                    .filter(info -> info.get("ItemNumber").text().equals("1"))
                    .findFirst()
                    .orElse(measurement.get("DataSource", "ItemInfo"));
            String name = name(measurement, item)
                    + (severalSites ? ", " + measurement.get("SiteName").text() : "");
            String unit = item.get("Units").text();
            if (!units.computeIfAbsent(name, first -> unit).equals(unit)) {
                throw item.fault("the unit of \"" + name + "\" changes here; give each part a file of its own");
            }
            double divisor = item.get("Divisor").numberOr(1);
            if (divisor > 1) {
                warnings.add("\"" + name + "\" has a Divisor of "
                        + item.get("Divisor").text()
                        + ", which was applied to values in V elements only; check that they are in " + unit + ".");
            }
            addValues(records, name, measurement.get("Data"), Math.max(1, divisor));
        }
        boolean totals = measurements.stream()
                .allMatch(each -> each.get("DataSource", "Interpolation").text().matches("Incremental|Histogram"));
        DataSet.Builder data = new TableReader(records.sorted().table(), options)
                .from(1)
                .conventions(Conventions.UNKNOWN
                        .inZone(NEW_ZEALAND_STANDARD_TIME)
                        .marking(totals ? ReadOptions.TimeStamps.END : ReadOptions.TimeStamps.START))
                .eachHeading(heading -> heading.withUnit(units.getOrDefault(heading.text(), "")))
                .read(format());
        warnings.forEach(data::warning);
        return data.build();
    }

    private static String name(Node measurement, Node item) {
        return List.of(item.get("ItemName"), measurement.get("DataSource", "Name"), measurement.get("DataSourceName"))
                .stream()
                .map(Node::text)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("Value");
    }

    private static void addValues(Records records, String name, Node data, double divisor) throws InputException {
        boolean mowsecs = data.get("DateFormat").text().equalsIgnoreCase("mowsecs");
        for (Node entry : data.children()) {
            List<Node> parts;
            if (entry.name().equals("E")) {
                parts = List.of(entry.get("T"), entry.get(entry.all("Value").isEmpty() ? "I1" : "Value"));
            } else if (entry.name().equals("V")) {
                parts = entry.words();
            } else {
                continue;
            }
            if (parts.size() < 2) {
                throw entry.fault(entry.quoted() + " is not a time and a value");
            }
            String time = mowsecs
                    ? MOWSECS_EPOCH
                            .plusSeconds((long) parts.get(0).numberWithin(-5_000_000_000L, 10_000_000_000L))
                            .toString()
                    : parts.get(0).text();
            // V holds a value as it is stored, and E as it is shown.
            records.add(entry, time, name, parts.get(1).number() / (entry.name().equals("V") ? divisor : 1));
        }
    }
}
