package org.headwater.series.formats;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.osgi.service.component.annotations.Component;

/** Open-Meteo's CSV and xlsx. One offset holds for the whole file, and radiation is the mean of the step before its stamp. */
@Component
public final class OpenMeteoReader implements SeriesReader {

    @Override
    public String format() {
        return "Open-Meteo";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return names(file) >= 0;
    }

    private static int names(SourceFile file) {
        return Preamble.firstRow(file, row -> Preamble.column(file, row, "utc_offset_seconds") >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int names = names(file);
        ToDoubleFunction<String> stated =
                name -> Preamble.number(file.cell(names + 1, Preamble.column(file, names, name)));
        // Current, hourly and daily values are tables of their own, one below the other.
        int[] starts = IntStream.rangeClosed(names + 2, file.rowCount())
                .filter(row ->
                        row == file.rowCount() || file.cells(row).stream().anyMatch("time"::equalsIgnoreCase))
                .toArray();
        int longest = IntStream.range(0, starts.length - 1)
                .boxed()
                .max(Comparator.comparingInt(table -> starts[table + 1] - starts[table]))
                .orElseThrow(() -> new InputException(file.path(), "", "it has no column \"time\""));
        Conventions conventions = Conventions.UNKNOWN.inZone(
                Preamble.zone(file, names + 1, stated.applyAsDouble("utc_offset_seconds") / 3600));
        boolean hasRadiation =
                Preamble.column(file, starts[longest], ".*(radiation|irradiance)(?!_sum|_instant).*") >= 0;
        DataSet.Builder data = new TableReader(file, options)
                .from(starts[longest] + 1)
                .until(starts[longest + 1])
                .conventions(hasRadiation ? conventions.marking(ReadOptions.TimeStamps.END) : conventions)
                .read(format())
                .location(Preamble.location(
                        file,
                        names + 1,
                        stated.applyAsDouble("latitude"),
                        stated.applyAsDouble("longitude"),
                        stated.applyAsDouble("elevation")));
        return (starts.length > 2
                        ? data.note("The longest of its tables was read, from " + file.place(starts[longest]) + ".")
                        : data)
                .build();
    }
}
