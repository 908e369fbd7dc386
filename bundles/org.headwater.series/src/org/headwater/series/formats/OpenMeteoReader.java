package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.document.Documents;
import org.headwater.series.document.Node;
import org.headwater.series.document.Records;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.osgi.service.component.annotations.Component;

/** Open-Meteo's CSV, xlsx and JSON. One offset holds for the whole file, and radiation is the mean of the step before its stamp. */
@Component
public final class OpenMeteoReader implements SeriesReader {

    @Override
    public String format() {
        return "Open-Meteo";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return isJson(file) || names(file) >= 0;
    }

    private static boolean isJson(SourceFile file) {
        return Documents.isJsonWith(file, "utc_offset_seconds|generationtime_ms");
    }

    private static int names(SourceFile file) {
        return Preamble.firstRow(file, row -> Preamble.column(file, row, "utc_offset_seconds") >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        if (isJson(file)) {
            return readJson(file, options);
        }
        int names = names(file);
        ToDoubleFunction<String> stated =
                name -> Preamble.number(file.cell(names + 1, Preamble.column(file, names, name)));
        // Current, hourly and daily values are tables of their own, one below the other.
        int[] starts = IntStream.rangeClosed(names + 2, file.rowCount())
                .filter(row ->
                        row == file.rowCount() || file.cells(row).stream().anyMatch("time"::equalsIgnoreCase))
                .toArray();
        int longest = IntStream.range(0, starts.length - 1)
                .boxed()
                .max(Comparator.comparingInt(table -> starts[table + 1] - starts[table]))
                .orElseThrow(() -> new InputException(file.path(), "", "it has no column \"time\""));
        ZoneOffset zone = Preamble.zone(file, names + 1, stated.applyAsDouble("utc_offset_seconds") / 3600);
        DataSet.Builder data = new TableReader(file, options)
                .from(starts[longest] + 1)
                .until(starts[longest + 1])
                .conventions(conventions(file, starts[longest], zone))
                .read(format())
                .location(Preamble.location(
                        file,
                        names + 1,
                        stated.applyAsDouble("latitude"),
                        stated.applyAsDouble("longitude"),
                        stated.applyAsDouble("elevation")));
        return (starts.length > 2
                        ? data.note("The longest of its tables was read, from " + file.place(starts[longest]) + ".")
                        : data)
                .build();
    }

    private static Conventions conventions(SourceFile table, int header, ZoneOffset zone) {
        Conventions conventions = Conventions.UNKNOWN.inZone(zone);
        boolean hasRadiation = Preamble.column(table, header, ".*(radiation|irradiance)(?!_sum|_instant).*") >= 0;
        return hasRadiation ? conventions.marking(ReadOptions.TimeStamps.END) : conventions;
    }

    private DataSet readJson(SourceFile file, ReadOptions options) throws InputException {
        Node reply = onePlace(Documents.parse(file, options), options);
        List<Node> tables = reply.children().stream()
                .filter(table -> !table.get("time").children().isEmpty())
                .toList();
        Node longest = tables.stream()
                .max(Comparator.comparingInt(
                        table -> table.get("time").children().size()))
                .orElseThrow(() -> reply.fault("it has no series; ask Open-Meteo for hourly or daily values"));
        Records records = new Records(file, reply);
        List<Node> times = longest.get("time").children();
        for (Node series : longest.children()) {
            String unit = reply.get(longest.name() + "_units", series.name()).text();
            // Sunrise and sunset are times too.
            if (series.name().equals("time") || unit.matches("iso8601|unixtime")) {
                continue;
            }
            if (series.children().size() != times.size()) {
                throw series.fault("it has " + series.children().size() + " values for " + times.size() + " times");
            }
            String heading = unit.isEmpty() ? series.name() : series.name() + " (" + unit + ")";
            for (int i = 0; i < times.size(); i++) {
                records.add(
                        times.get(i),
                        times.get(i).text(),
                        heading,
                        series.children().get(i).number());
            }
        }
        ZoneOffset zone =
                ZoneOffset.ofTotalSeconds((int) reply.get("utc_offset_seconds").numberWithin(-14 * 3600, 14 * 3600));
        DataSet.Builder data = new TableReader(records.table(), options)
                .from(1)
                .conventions(conventions(records, 0, zone))
                .read(format())
                .location(Location.of(
                                reply.get("latitude").numberWithin(-90, 90),
                                reply.get("longitude").numberWithin(-180, 180))
                        .withElevationM(reply.get("elevation").number()));
        return (tables.size() > 1 ? data.note("The longest of its tables was read: " + longest.name() + ".") : data)
                .build();
    }

    /** A reply for several places is an array of replies. */
    private static Node onePlace(Node root, ReadOptions options) throws InputException {
        List<Node> places = root.all("");
        if (places.size() <= 1) {
            return places.isEmpty() ? root : places.get(0);
        }
        int number = options.sheet()
                .filter(sheet -> sheet.matches("\\d{1,6}"))
                .map(Integer::parseInt)
                .orElse(0);
        if (number < 1 || number > places.size()) {
            throw root.fault("it holds " + places.size() + " places; give the number of one, from 1, in \"sheet\"");
        }
        return places.get(number - 1);
    }
}
