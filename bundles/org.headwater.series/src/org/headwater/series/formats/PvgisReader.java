package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.Map;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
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
        return Preamble.row(file, "time ?(\\(utc\\))?");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        double offsetHours = Preamble.labelled(file, "Irradiance Time Offset");
        return new TableReader(file, options)
                .from(header(file) + 1)
                .conventions(Conventions.UNKNOWN
                        .inZone(ZoneOffset.UTC)
                        .sampledAfter(Double.isNaN(offsetHours) ? 0 : (int) Math.round(offsetHours * 3600)))
                .headings(headings -> headings.stream()
                        .map(heading -> heading.withUnitFrom(UNITS))
                        .toList())
                .read(format())
                .location(Preamble.location(
                        file,
                        0,
                        Preamble.labelled(file, "Latitude"),
                        Preamble.labelled(file, "Longitude"),
                        Preamble.labelled(file, "Elevation")))
                .build();
    }
}
