package org.headwater.series.formats;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.DateColumn;
import org.headwater.series.time.Conventions;
import org.headwater.series.time.Stamps;
import org.osgi.service.component.annotations.Component;

/** The interval meter data of Australia's electricity market, in its standard time. */
@Component
public final class Nem12Reader implements SeriesReader {
    private static final int METER = 200;
    private static final int DAY_OF_VALUES = 300;
    private static final ZoneOffset MARKET_TIME = ZoneOffset.ofHours(10);

    @Override
    public String format() {
        return "NEM12";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Preamble.firstRow(file, row -> file.cell(row, 1).equalsIgnoreCase("NEM12") && file.isNumber(row, 0))
                >= 0;
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        DayRecords days = new DayRecords(file);
        int meter = -1;
        for (int row = 0; row < file.rowCount(); row++) {
            // A row whose kind is garbled must be refused, or its days would pass to the meter before.
            double kind = file.cells(row).size() > 8 ? file.number(row, 0) : Double.NaN;
            meter = kind == METER ? row : meter;
            if (kind == DAY_OF_VALUES) {
                int count = intervals(file, meter, row);
                Stamps stamp = new Stamps(file, new int[] {row});
                DateColumn.read(stamp, new int[] {row}, file, 1, options, new ArrayList<>());
                days.add(
                        file.cell(meter, 1) + " " + file.cell(meter, 4),
                        file.cell(meter, 7),
                        stamp.date(0),
                        row,
                        IntStream.range(2, 2 + count).toArray());
            }
        }
        return days.read(
                format(),
                Conventions.UNKNOWN.inZone(MARKET_TIME),
                options,
                new ArrayList<>(List.of("A channel named E is drawn from the grid, and one named B is sent to it.")));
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
