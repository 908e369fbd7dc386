package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.Heading;
import org.headwater.series.table.NumberColumns;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Stamps;
import org.headwater.series.time.Timing;
import org.osgi.service.component.annotations.Component;

/** The text files of the US National Data Buoy Center, old and new: weather and sea states, or spectral densities. */
@Component
public final class NdbcReader implements SeriesReader {
    /** Older files have no row of units. */
    private static final Map<String, String> UNITS = Map.of(
            "wvht|swh|wwh",
            "m",
            "dpd|apd|swp|wwp",
            "s",
            "mwd|wd|wdir",
            "deg",
            "wspd|gst",
            "m/s",
            "bar|pres",
            "hPa",
            "atmp|wtmp|dewp",
            "°C");

    @Override
    public String format() {
        return "NDBC";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return header(file) >= 0;
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(
                file,
                row -> file.cell(row, 0).matches("(?i)#?YY(YY)?")
                        && file.cell(row, 1).equalsIgnoreCase("MM")
                        && file.cell(row, 2).equalsIgnoreCase("DD")
                        && file.cell(row, 3).equalsIgnoreCase("hh"));
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int header = header(file);
        boolean hasUnits = !file.isNumber(header + 1, 0);
        int first = file.cell(header, 4).equalsIgnoreCase("mm") ? 5 : 4;
        int[] rows = IntStream.range(header + 1, file.rowCount())
                .filter(row -> !file.cell(row, 0).matches("#.*|(?i)yy.*"))
                .toArray();
        if (rows.length == 0) {
            throw new InputException(file.path(), "", "it holds no rows of data");
        }
        Stamps stamps = new Stamps(file, rows);
        for (int i = 0; i < rows.length; i++) {
            if (file.cells(rows[i]).size() != file.cells(header).size()) {
                throw stamps.fault(
                        i,
                        "it has " + file.cells(rows[i]).size() + " cells, but there are "
                                + file.cells(header).size() + " headings");
            }
            stamps.setDate(i, DateText.fullYear((int) file.number(rows[i], 0)), (int) file.number(rows[i], 1), (int)
                    file.number(rows[i], 2));
            stamps.setTime(
                    i,
                    (int) (3600 * file.number(rows[i], 3) + (first == 5 ? 60 * file.number(rows[i], 4) : 0)),
                    DateText.NO_OFFSET);
        }
        List<String> notes = new ArrayList<>();
        Timing timing = Axes.of(
                stamps,
                Conventions.UNKNOWN.inZone(ZoneOffset.UTC).marking(ReadOptions.TimeStamps.START),
                options,
                notes);
        DataSet.Builder data = DataSet.builder(file.path(), format()).time(timing.axis());
        for (int column = first; column < file.cells(header).size(); column++) {
            Heading heading = file.isNumber(header, column)
                    ? new Heading(Decimals.format(file.number(header, column)) + " Hz", "m2/Hz", Double.NaN)
                    : new Heading(file.cell(header, column), hasUnits ? file.cell(header + 1, column) : "", Double.NaN)
                            .withUnitFrom(UNITS);
            data.column(NumberColumns.of(heading.text(), heading, values(file, timing.rows(), column, heading), notes));
        }
        notes.forEach(data::note);
        return data.build();
    }

    /** The code for "missing" is the first run of nines that the quantity cannot take, or MM. */
    private static double[] values(SourceFile file, int[] rows, int column, Heading heading) throws InputException {
        double missing =
                heading.unit().equalsIgnoreCase("hPa") ? 9999 : heading.unit().matches("(?i)deg.*|°C|m2/Hz") ? 999 : 99;
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double value = file.isNumber(rows[i], column)
                            || !file.cell(rows[i], column).matches("(?i)mm|[nsew]{1,3}|[a-z_]*(swell|steep|average)")
                    ? file.number(rows[i], column)
                    : Double.NaN;
            values[i] = value == missing || value == 9999 ? Double.NaN : value;
        }
        return values;
    }
}
