package org.headwater.series.formats;

import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.Location;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.osgi.service.component.annotations.Component;

/** The hourly download of the PVWatts calculator: hour-beginning, in a standard time that it does not name. */
@Component
public final class PvWattsReader implements SeriesReader {
    @Override
    public String format() {
        return "PVWatts hourly";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Preamble.row(file, "pvwatts.*") >= 0 && Preamble.row(file, "month") > 0;
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        boolean westIsPositive = Preamble.row(file, "long \\(deg w\\).*") >= 0;
        Location location = Preamble.location(
                file,
                0,
                value(file, "lat(itude)? \\(.*"),
                value(file, "long(itude)? \\(.*") * (westIsPositive ? -1 : 1),
                value(file, "elev.*"));
        Conventions conventions = Conventions.UNKNOWN;
        boolean byLongitude =
                options.timeZone().isEmpty() && options.fallbackZone().isEmpty();
        if (byLongitude) {
            conventions = conventions.inZone(location.nominalZone());
        }
        DataSet.Builder data = new TableReader(file, options)
                .from(Preamble.row(file, "month") + 1)
                .conventions(conventions)
                .read(format());
        if (byLongitude) {
            data.note("PVWatts names no zone, so it was taken from the longitude.");
        }
        return data.location(location).build();
    }

    private static double value(SourceFile file, String label) {
        return Preamble.number(file.cell(Preamble.row(file, label), 1));
    }
}
