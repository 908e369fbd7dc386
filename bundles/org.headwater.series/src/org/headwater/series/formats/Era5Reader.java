package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.Arrays;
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
import org.headwater.series.units.Columns;
import org.osgi.service.component.annotations.Component;

/** ERA5 at a point, as the Climate Data Store writes it in CSV: in UTC, with wind as components and light summed over the hour before. */
@Component
public final class Era5Reader implements SeriesReader {
    private static final Map<String, String> UNITS = Map.of(
            "[uv]10{1,2}",
            "m/s",
            "t2m|d2m|sst|skt",
            "K",
            "sp|msl",
            "Pa",
            "ssrd|strd|fdir",
            "J/m2",
            "swh|tp",
            "m",
            "mwp",
            "s",
            "mwd",
            "deg");

    @Override
    public String format() {
        return "ERA5 CSV";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return header(file) >= 0;
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(
                file,
                row -> Preamble.column(file, row, "valid_time") >= 0
                        && Preamble.column(file, row, String.join("|", UNITS.keySet())) >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int header = header(file);
        Conventions conventions = Conventions.UNKNOWN.inZone(ZoneOffset.UTC);
        DataSet.Builder data = new TableReader(file, options)
                .from(header + 1)
                .conventions(
                        Preamble.column(file, header, "ssrd") < 0
                                ? conventions
                                : conventions.marking(ReadOptions.TimeStamps.END))
                .eachHeading(heading -> heading.withUnitFrom(UNITS))
                // Its "tp" is rain, which would pass for a peak period.
                .only(heading -> !heading.key().matches("latitude|longitude|tp"))
                .read(format());
        DataSet read = data.build();
        for (int heightM : new int[] {10, 100}) {
            if (Preamble.column(file, header, "u" + heightM) >= 0
                    && Preamble.column(file, header, "v" + heightM) >= 0) {
                DataColumn east = Columns.named(read, "u" + heightM);
                DataColumn north = Columns.named(read, "v" + heightM);
                double[] speeds = new double[read.rowCount()];
                Arrays.setAll(speeds, row -> Math.hypot(east.value(row), north.value(row)));
                data.column(DataColumn.builder("wind speed " + heightM + " m", speeds)
                        .unit("m/s")
                        .quantity(Quantity.WIND_SPEED)
                        .heightM(heightM)
                        .build());
            }
        }
        int middle = (header + 1 + file.rowCount()) / 2;
        double latitudeDeg = Preamble.number(file.cell(middle, Preamble.column(file, header, "latitude")));
        double longitudeDeg = Preamble.number(file.cell(middle, Preamble.column(file, header, "longitude")));
        if (!Double.isNaN(latitudeDeg + longitudeDeg)) {
            data.location(Preamble.location(
                    file, middle, latitudeDeg, longitudeDeg > 180 ? longitudeDeg - 360 : longitudeDeg, Double.NaN));
        }
        return data.build();
    }
}
