package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.DateColumn;
import org.headwater.series.table.Heading;
import org.headwater.series.table.NumberColumns;
import org.headwater.series.table.Strand;
import org.headwater.series.table.Strands;
import org.headwater.series.time.Axes;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.DateText;
import org.headwater.series.time.Stamps;
import org.headwater.series.time.Timing;
import org.osgi.service.component.annotations.Component;

/** The interval meter data of Australia's electricity market, in its standard time. */
@Component
public final class Nem12Reader implements SeriesReader {
    private static final int METER = 200;
    private static final int DAY_OF_VALUES = 300;
    static final ZoneOffset MARKET_TIME = ZoneOffset.ofHours(10);

    @Override
    public String format() {
        return "NEM12";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Preamble.firstRow(
                        file,
                        row -> (file.cell(row, 1).equalsIgnoreCase("NEM12") && file.isNumber(row, 0))
                                || (file.cell(row, 0).equals("200")
                                        && file.cell(row, 7).matches("\\p{L}+")
                                        && file.cell(row + 1, 0).equals("300")
                                        && file.cell(row + 1, 1).matches("\\d{8}")))
                >= 0;
    }

    /** A 300 record, and the 200 record that it follows. */
    private record Day(int meterRow, int row, int intervals) {}

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        Map<String, List<Day>> channels = new LinkedHashMap<>();
        int meter = -1;
        for (int row = 0; row < file.rowCount(); row++) {
            // A row whose kind is garbled must be refused, or its days would pass to the meter before.
            double kind = file.cells(row).size() > 8 ? file.number(row, 0) : Double.NaN;
            meter = kind == METER ? row : meter;
            if (kind == DAY_OF_VALUES) {
                channels.computeIfAbsent(file.cell(meter, 1) + " " + file.cell(meter, 4), name -> new ArrayList<>())
                        .add(new Day(meter, row, intervals(file, meter, row)));
            }
        }
        List<String> notes =
                new ArrayList<>(List.of("A channel named E is drawn from the grid, and one named B is sent to it."));
        List<Strand> strands = new ArrayList<>();
        for (Map.Entry<String, List<Day>> channel : channels.entrySet()) {
            strands.add(channel(file, channel.getKey(), channel.getValue(), options, notes));
        }
        DataSet.Builder data = Strands.join(file.path(), format(), strands);
        notes.stream().distinct().forEach(data::note);
        return data.build();
    }

    /** The channels of a connection that share a letter, such as E1 and E2, add up. */
    private static Strand channel(SourceFile file, String name, List<Day> days, ReadOptions options, List<String> notes)
            throws InputException {
        int[] rows = days.stream().mapToInt(Day::row).toArray();
        Stamps dates = new Stamps(file, rows);
        DateColumn.read(dates, rows, file, 1, options, new ArrayList<>());
        // A new meter may have shorter intervals, so each day is cut into steps that fit all.
        int slots = days.stream().map(Day::intervals).distinct().count() == 1
                ? days.get(0).intervals()
                : IntStream.of(48, 96, 144, 288, 1440)
                        .filter(count -> days.stream().allMatch(day -> count % day.intervals() == 0))
                        .findFirst()
                        .orElseThrow();
        Stamps stamps = dates.select(
                IntStream.range(0, rows.length * slots).map(i -> i / slots).toArray());
        IntStream.range(0, stamps.size())
                .forEach(i -> stamps.setTime(i, i % slots * (86_400 / slots), DateText.NO_OFFSET));
        Timing timing = Axes.ofStarts(stamps, Conventions.UNKNOWN.inZone(MARKET_TIME), options, notes);
        String unit = file.cell(days.get(0).meterRow(), 7);
        double[] values = new double[timing.stamps().length];
        for (int i = 0; i < values.length; i++) {
            Day day = days.get(timing.stamps()[i] / slots);
            if (!file.cell(day.meterRow(), 7).equalsIgnoreCase(unit)) {
                throw new InputException(
                        file.path(),
                        file.place(day.meterRow()),
                        name + " was in " + unit + " before; give it one unit");
            }
            int parts = slots / day.intervals();
            values[i] = file.number(day.row(), 2 + timing.stamps()[i] % slots / parts)
                    / (unit.matches("(?i).*h") ? parts : 1);
        }
        DataColumn column = NumberColumns.of(name, Heading.of(name).withUnit(unit), values, notes);
        return new Strand(column, timing.axis(), name.replaceFirst("(?<= \\p{L})\\w$", ""), name.matches(".* B\\w"));
    }

    private static int intervals(SourceFile file, int meter, int row) throws InputException {
        if (!file.cell(meter, 8).matches("0?(1|5|10|15|30|60)")) {
            throw new InputException(
                    file.path(), file.place(row), "no 200 record before it gives the length of its intervals");
        }
        int count = 1440 / Integer.parseInt(file.cell(meter, 8));
        // A letter for the quality follows the values.
        if (!file.cell(row, 2 + count).matches("\\p{L}.*")) {
            throw new InputException(
                    file.path(),
                    file.place(row),
                    "it does not have the " + count + " values that " + file.place(meter) + " announces");
        }
        return count;
    }
}
