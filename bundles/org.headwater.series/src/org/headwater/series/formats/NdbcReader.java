package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The text files of the US National Data Buoy Center, old and new: weather and sea states, or spectral densities. */
@Component
public final class NdbcReader implements SeriesReader {
    private static final double IMPOSSIBLE_TAIL_M2_PER_HZ = 10;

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
        int first = file.cell(header, 4).equalsIgnoreCase("mm") ? 5 : 4;
        int[] rows = IntStream.range(header + 1, file.rowCount())
                .filter(row -> !file.cell(row, 0).matches("#.*|(?i)yy.*"))
                .toArray();
        if (rows.length == 0) {
            throw new InputException(file.path(), "", "it holds no rows of data");
        }
        // Recent spectra follow each density with its frequency in brackets, and have no heading for each.
        boolean paired = file.cells(header).contains("(freq_1)");
        int width = file.cells(paired ? rows[0] : header).size();
        Stamps stamps = new Stamps(file, rows);
        for (int i = 0; i < rows.length; i++) {
            if (file.cells(rows[i]).size() != width) {
                throw stamps.fault(
                        i,
                        "it has " + file.cells(rows[i]).size() + " cells, but "
                                + (paired ? "the first row has " + width : "there are " + width + " headings"));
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
        requireDensities(file, header, rows, paired);
        for (int column = first; column < width; column++) {
            Heading heading = paired ? pairedHeading(file, rows, column) : heading(file, header, column);
            if (heading != null) {
                data.column(
                        NumberColumns.of(heading.text(), heading, values(file, timing.rows(), column, heading), notes));
            }
        }
        notes.forEach(data::note);
        return data.build();
    }

    private static Heading heading(SourceFile file, int header, int column) throws InputException {
        boolean hasUnits = !file.isNumber(header + 1, 0);
        return file.isNumber(header, column)
                ? band(file.number(header, column))
                : new Heading(file.cell(header, column), hasUnits ? file.cell(header + 1, column) : "", Double.NaN)
                        .withUnitFrom(UNITS);
    }

    private static Heading band(double frequencyHz) {
        return new Heading(Decimals.format(frequencyHz) + " Hz", "m2/Hz", Double.NaN);
    }

    /** From the frequency that follows the column in every row; null if it is no column of densities. */
    private static @Nullable Heading pairedHeading(SourceFile file, int[] rows, int densities) throws InputException {
        int column = densities + 1;
        String text = file.cell(rows[0], column);
        if (!text.startsWith("(")) {
            return null;
        }
        for (int row : rows) {
            if (!file.cell(row, column).equals(text) || !text.matches("\\(\\d*\\.\\d+\\)")) {
                throw new InputException(
                        file.path(),
                        file.place(row),
                        file.cell(row, column) + " is not a frequency that every row has");
            }
        }
        return band(Double.parseDouble(text.substring(1, text.length() - 1)));
    }

    /**
     * Directions and their spreads come in files of the same layout. Those of past years differ only by a letter in the
     * name, and by holding whole numbers that stay large at the highest frequency, where a sea has almost no energy.
     */
    private static void requireDensities(SourceFile file, int header, int[] rows, boolean paired)
            throws InputException {
        if (!paired && !file.isNumber(header, file.cells(header).size() - 1)) {
            return;
        }
        boolean others = paired
                ? !file.cells(header).contains("spec_1")
                : String.valueOf(file.path().getFileName()).matches("(?i)\\d{5}[dijk]\\d{4}\\.txt.*")
                        || endsInLargeWholeNumbers(
                                file, rows, file.cells(header).size() - 1);
        if (others) {
            throw new InputException(
                    file.path(),
                    "",
                    "its numbers are wave directions or their spread, not spectral densities; use the station's"
                            + " file of densities, which has a w before the year in its name or ends in .data_spec");
        }
    }

    private static boolean endsInLargeWholeNumbers(SourceFile file, int[] rows, int last) {
        List<String> cells = Arrays.stream(rows)
                .mapToObj(row -> file.cell(row, last))
                .filter(cell -> !cell.matches("(?i)mm|999(\\.0*)?"))
                .toList();
        return cells.stream().allMatch(cell -> cell.matches("\\d+(\\.0*)?"))
                && cells.stream().mapToDouble(Double::parseDouble).average().orElse(0) > IMPOSSIBLE_TAIL_M2_PER_HZ;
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
