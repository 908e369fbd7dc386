package org.headwater.series.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.DateColumn;
import org.headwater.series.table.Heading;
import org.headwater.series.table.NumberColumns;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.Stamps;
import org.headwater.series.time.Timing;
import org.osgi.service.component.annotations.Component;

/** The tab-separated river records of the US Geological Survey, whose columns are named by parameter codes. */
@Component
public final class UsgsReader implements SeriesReader {
    static final Conventions CONVENTIONS = Conventions.UNKNOWN.marking(ReadOptions.TimeStamps.START);

    private static final Pattern SERIES = Pattern.compile("\\d+_(\\d{5})(_\\d{5})?");
    private static final int LONGEST_PREAMBLE = 300;
    private static final String DISCHARGE = "00060";
    private static final Map<String, Integer> STANDARD_HOURS =
            Map.of("A", -4, "E", -5, "C", -6, "M", -7, "P", -8, "AK", -9, "H", -10);

    @Override
    public String format() {
        return "USGS RDB";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return header(file) >= 0;
    }

    private static int header(SourceFile file) {
        return IntStream.range(0, Math.min(LONGEST_PREAMBLE, file.rowCount()))
                .filter(row -> file.cells(row).stream().anyMatch("datetime"::equalsIgnoreCase)
                        && Preamble.column(file, row, "site_no") >= 0
                        && Preamble.column(file, row, SERIES.pattern()) >= 0)
                .findFirst()
                .orElse(-1);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int header = header(file);
        int[] rows = rows(file, header);
        List<String> notes = new ArrayList<>();
        Stamps stamps = new Stamps(file, rows);
        DateColumn.read(stamps, rows, file, Preamble.column(file, header, "datetime"), options, notes);
        int zoneColumn = Preamble.column(file, header, "tz_cd");
        for (int i = 0; zoneColumn >= 0 && i < rows.length; i++) {
            stamps.setOffset(i, 3600 * offsetHours(stamps, i, file.cell(rows[i], zoneColumn)));
        }
        Timing timing = Axes.of(stamps, CONVENTIONS, options, notes);
        DataSet.Builder data = DataSet.builder(file.path(), format()).time(timing.axis());
        for (int column = 0; column < file.cells(header).size(); column++) {
            Matcher code = SERIES.matcher(file.cell(header, column).replace(' ', '_'));
            if (code.matches()) {
                double[] values = new double[timing.rows().length];
                for (int i = 0; i < values.length; i++) {
                    values[i] = isGap(file.cell(timing.rows()[i], column))
                            ? Double.NaN
                            : file.number(timing.rows()[i], column);
                }
                data.column(NumberColumns.of(
                        code.group(), new Heading(code.group(), unit(code.group(1), ""), Double.NaN), values, notes));
            }
        }
        notes.forEach(data::note);
        return data.build();
    }

    /** A parameter's code fixes its unit. */
    static String unit(String parameterCode, String stated) {
        return parameterCode.equals(DISCHARGE) && stated.isEmpty() ? "ft3/s" : stated;
    }

    /** Such as Ice, or Eqp for a broken gauge. */
    static boolean isGap(String value) {
        return value.matches("[A-Za-z*]{3}");
    }

    private static int[] rows(SourceFile file, int header) throws InputException {
        int[] rows = IntStream.range(header + 1, file.rowCount())
                .filter(row -> !file.cell(row, 0).matches("#.*|\\d+[sdn]"))
                .toArray();
        if (rows.length == 0) {
            throw new InputException(file.path(), "", "it holds no rows of data");
        }
        for (int row : rows) {
            if (file.cells(row).contains("site_no")) {
                throw new InputException(
                        file.path(), file.place(row), "a second gauge starts here; give each a file of its own");
            }
        }
        return rows;
    }

    private static int offsetHours(Stamps stamps, int index, String abbreviation) throws InputException {
        String name = abbreviation.toUpperCase(Locale.ROOT);
        Integer standard =
                name.matches("UTC|GMT") ? Integer.valueOf(0) : STANDARD_HOURS.get(name.replaceFirst("[SD]T$", ""));
        if (standard == null) {
            throw stamps.fault(index, "the zone \"" + abbreviation + "\" is not known");
        }
        return standard + (name.endsWith("DT") ? 1 : 0);
    }
}
