package org.headwater.series.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Stamps;
import org.headwater.series.time.Timing;
import org.osgi.service.component.annotations.Component;

/** The tables that the SWAN wave model writes for one place. */
@Component
public final class SwanTableReader implements SeriesReader {
    @Override
    public String format() {
        return "SWAN table";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Preamble.firstRow(file, row -> file.line(row).matches("(?i)%.*SWAN\\W*version.*")) >= 0
                && header(file) >= 0;
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(file, row -> file.line(row).matches("(?i)%(.*[\\s,;])?time[\\s,;].*"));
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int header = header(file);
        List<String> names = List.of(file.line(header).substring(1).strip().split("[\\s,;]+"));
        List<String> units = Pattern.compile("\\[([^\\]]*)\\]")
                .matcher(file.line(header + 1))
                .results()
                .map(unit -> unit.group(1).strip().replace("degr", "deg"))
                .toList();
        int time = names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList()
                .indexOf("time");
        int[] rows = IntStream.range(header, file.rowCount())
                .filter(row -> !file.line(row).startsWith("%"))
                .toArray();
        if (rows.length == 0) {
            throw new InputException(file.path(), "", "it holds no rows of data");
        }
        Stamps stamps = new Stamps(file, rows);
        for (int i = 0; i < rows.length; i++) {
            stamp(stamps, i, file.cell(rows[i], time));
        }
        List<String> notes = new ArrayList<>();
        Timing timing = Axes.of(stamps, Conventions.UNKNOWN.marking(ReadOptions.TimeStamps.START), options, notes);
        DataSet.Builder data = DataSet.builder(file.path(), format()).time(timing.axis());
        for (int column = 0; column < names.size(); column++) {
            double[] values = new double[timing.rows().length];
            for (int i = 0; i < values.length; i++) {
                double value = file.number(timing.rows()[i], column);
                values[i] = value == -9 || value == -99 || value == -999 ? Double.NaN : value;
            }
            if (column != time) {
                data.column(DataColumn.builder(names.get(column), values)
                        .unit(column < units.size() ? units.get(column) : "")
                        .build());
            }
        }
        notes.forEach(data::note);
        return data.build();
    }

    /** SWAN writes 11 October 2016 at 06:30 as 20161011.063000. */
    static void stamp(Stamps stamps, int index, String text) throws InputException {
        DateText date = text.matches("\\d{8}([.,]\\d{0,6})?")
                ? DateText.parse(text.substring(0, 8) + "T"
                        + (text.substring(Math.min(9, text.length())) + "000000").substring(0, 6))
                : null;
        if (date == null) {
            throw stamps.fault(index, "\"" + text + "\" is not a time such as 20161011.063000");
        }
        stamps.setDate(index, date.year(), date.first(), date.second());
        stamps.setTime(index, date.secondOfDay(), DateText.NO_OFFSET);
    }
}
