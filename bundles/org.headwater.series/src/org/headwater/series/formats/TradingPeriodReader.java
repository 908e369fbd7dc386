package org.headwater.series.formats;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.TimeAxis;
import org.headwater.series.table.DateColumn;
import org.headwater.series.table.Layout;
import org.headwater.series.time.Stamps;
import org.osgi.service.component.annotations.Component;

/**
 * The New Zealand electricity market's files: a row for each day and meter, with half-hours TP1 to TP50 counted from
 * local midnight, so that the days when the clock changes have 46 or 50.
 */
@Component
public final class TradingPeriodReader implements SeriesReader {
    private static final ZoneId NEW_ZEALAND = ZoneId.of("Pacific/Auckland");
    private static final int PERIOD_SECONDS = 1800;
    private static final long MOST_VALUES = 50_000_000;

    @Override
    public String format() {
        return "New Zealand trading periods";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return header(file) >= 0;
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(
                file, row -> Preamble.column(file, row, "tp ?0?1") >= 0 && Preamble.column(file, row, "tp ?46") >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int header = header(file);
        int dateColumn = Preamble.column(file, header, ".*date");
        if (dateColumn < 0) {
            throw new InputException(file.path(), file.place(header), "there is no Trading_Date column");
        }
        List<String> notes = new ArrayList<>();
        int[] rows = Layout.find(file, header + 1, notes).rows();
        Stamps days = new Stamps(file, rows);
        DateColumn.read(days, rows, file, dateColumn, options, notes);
        List<LocalDate> dates =
                IntStream.range(0, rows.length).mapToObj(days::date).toList();
        long start = midnight(Collections.min(dates));
        int periods = (int) ((midnight(Collections.max(dates).plusDays(1)) - start) / PERIOD_SECONDS);
        Meters meters = new Meters(file, header, rows, periods);
        if ((long) periods * meters.count() > MOST_VALUES) {
            throw new InputException(
                    file.path(), "", "its meters and days come to more than the limit of " + MOST_VALUES + " values");
        }
        for (int i = 0; i < rows.length; i++) {
            long from = midnight(dates.get(i));
            meters.read(rows[i], (int) ((from - start) / PERIOD_SECONDS), (int)
                    ((midnight(dates.get(i).plusDays(1)) - from) / PERIOD_SECONDS));
        }
        DataSet.Builder data = DataSet.builder(file.path(), format())
                .time(TimeAxis.regular(start, PERIOD_SECONDS, periods)
                        .zone(NEW_ZEALAND, TimeAxis.ZoneSource.FILE)
                        .build());
        meters.columns(notes).forEach(data::column);
        notes.forEach(data::note);
        return data.build();
    }

    private static long midnight(LocalDate date) {
        return date.atStartOfDay(NEW_ZEALAND).toEpochSecond();
    }
}
