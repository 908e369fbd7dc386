package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.document.Documents;
import org.headwater.series.document.Node;
import org.headwater.series.document.Records;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.osgi.service.component.annotations.Component;

/** PVGIS typical years and hourly series, in CSV or JSON: in UTC, with irradiance sampled at a stated moment. */
@Component
public final class PvgisReader implements SeriesReader {
    private static final Map<String, String> UNITS = Map.of(
            "g.*|ir.*", "W/m2", "t2m", "°C", "rh", "%", "ws10m", "m/s", "wd10m|hsun", "deg", "sp", "Pa", "p", "W");

    @Override
    public String format() {
        return "PVGIS CSV";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return isJson(file) || (Preamble.row(file, "latitude \\(decimal degrees\\).*") >= 0 && header(file) >= 0);
    }

    private static boolean isJson(SourceFile file) {
        return Documents.isJsonWith(file, "inputs", "location", "outputs");
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(
                file, row -> file.cells(row).size() > 1 && Preamble.column(file, row, "time ?(\\(utc\\))?") >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        if (isJson(file)) {
            return readJson(file, options);
        }
        Location place = Preamble.location(
                file,
                0,
                Preamble.labelled(file, "Latitude"),
                Preamble.labelled(file, "Longitude"),
                Preamble.labelled(file, "Elevation"));
        return read(
                new TableReader(file, options).from(header(file) + 1),
                format(),
                place,
                Preamble.labelled(file, "Irradiance Time Offset"),
                Preamble.labelled(file, "Slope"));
    }

    private static DataSet readJson(SourceFile file, ReadOptions options) throws InputException {
        Node root = Documents.parse(file, options);
        Node outputs = root.get("outputs");
        Node hours = outputs.get(outputs.all("hourly").isEmpty() ? "tmy_hourly" : "hourly");
        if (hours.isEmpty()) {
            throw outputs.fault("it has no hours; download PVGIS's typical year or its hourly data");
        }
        Records records = new Records(file, root);
        for (Node hour : hours.children()) {
            Node time = hour.get(hour.all("time").isEmpty() ? "time(UTC)" : "time");
            for (Node value : hour.children()) {
                if (!value.name().equals(time.name())) {
                    records.add(hour, time.text(), value.name(), value.number());
                }
            }
        }
        Node stated = root.get("inputs", "location");
        Location place = Location.of(
                        stated.get("latitude").numberWithin(-90, 90),
                        stated.get("longitude").numberWithin(-180, 180))
                .withElevationM(stated.get("elevation").number());
        return read(
                new TableReader(records.table(), options).from(1),
                "PVGIS JSON",
                place,
                stated.get("irradiance_time_offset").number(),
                root.get("inputs", "mounting_system", "fixed", "slope", "value").number());
    }

    private static DataSet read(TableReader table, String format, Location place, double offsetHours, double slopeDeg)
            throws InputException {
        DataSet.Builder data = table.conventions(Conventions.UNKNOWN
                        .inZone(ZoneOffset.UTC)
                        .sampledAfter(Double.isNaN(offsetHours) ? 0 : (int) Math.round(offsetHours * 3600)))
                .eachHeading(heading -> heading.withUnitFrom(UNITS))
                .read(format)
                .location(place);
        addHorizontal(slopeDeg, data);
        return data.build();
    }

    /** An hourly series gives the light on one plane, whole or in parts. Only a level plane's is weather. */
    private static void addHorizontal(double slopeDeg, DataSet.Builder data) {
        List<DataColumn> onPlane = data.build().columns().stream()
                .filter(column -> column.name().matches("(?i)G[bdr]?\\(i\\)"))
                .toList();
        if (onPlane.isEmpty()) {
            return;
        }
        if (slopeDeg != 0) {
            data.note(
                    "Its irradiance is on a tilted plane. Use its column P as a measured source, or download it with a slope of 0.");
            return;
        }
        double[] global = new double[onPlane.get(0).size()];
        Arrays.setAll(
                global,
                row -> onPlane.stream().mapToDouble(part -> part.value(row)).sum());
        data.column(DataColumn.builder("G(h)", global)
                .unit("W/m2")
                .quantity(Quantity.GLOBAL_IRRADIANCE)
                .build());
        onPlane.stream()
                .filter(part -> part.name().equalsIgnoreCase("Gd(i)"))
                .forEach(diffuse -> data.column(DataColumn.builder("Gd(h)", diffuse.values())
                        .unit("W/m2")
                        .quantity(Quantity.DIFFUSE_IRRADIANCE)
                        .build()));
        data.note("Its plane is level, so the light on it is the global irradiance.");
    }
}
