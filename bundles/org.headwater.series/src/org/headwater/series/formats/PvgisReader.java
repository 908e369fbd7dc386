package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.osgi.service.component.annotations.Component;

/** PVGIS typical years and hourly series in CSV: in UTC, with irradiance sampled at a stated moment. */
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
        return Preamble.row(file, "latitude \\(decimal degrees\\).*") >= 0 && header(file) >= 0;
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(
                file, row -> file.cells(row).size() > 1 && Preamble.column(file, row, "time ?(\\(utc\\))?") >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        double offsetHours = Preamble.labelled(file, "Irradiance Time Offset");
        DataSet.Builder data = new TableReader(file, options)
                .from(header(file) + 1)
                .conventions(Conventions.UNKNOWN
                        .inZone(ZoneOffset.UTC)
                        .sampledAfter(Double.isNaN(offsetHours) ? 0 : (int) Math.round(offsetHours * 3600)))
                .eachHeading(heading -> heading.withUnitFrom(UNITS))
                .read(format())
                .location(Preamble.location(
                        file,
                        0,
                        Preamble.labelled(file, "Latitude"),
                        Preamble.labelled(file, "Longitude"),
                        Preamble.labelled(file, "Elevation")));
        addHorizontal(file, data);
        return data.build();
    }

    /** An hourly series gives the light on one plane, whole or in parts. Only a level plane's is weather. */
    private static void addHorizontal(SourceFile file, DataSet.Builder data) {
        List<DataColumn> onPlane = data.build().columns().stream()
                .filter(column -> column.name().matches("(?i)G[bdr]?\\(i\\)"))
                .toList();
        if (onPlane.isEmpty()) {
            return;
        }
        if (Preamble.labelled(file, "Slope") != 0) {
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
