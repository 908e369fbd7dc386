package org.headwater.series.formats;

import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.headwater.series.units.Meanings;
import org.osgi.service.component.annotations.Component;

/** NREL's TMY3 files: hour-ending, in local standard time. */
@Component
public final class Tmy3Reader implements SeriesReader {
    @Override
    public String format() {
        return "TMY3";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return site(file) >= 0 && header(file) > site(file);
    }

    private static int site(SourceFile file) {
        return Preamble.firstRow(
                file,
                row -> (file.cells(row).size() == 7 || file.cells(row).size() == 8)
                        && file.isNumber(row, 0)
                        && !file.isNumber(row, 1));
    }

    private static int header(SourceFile file) {
        return Preamble.firstRow(file, row -> Preamble.column(file, row, "date.\\(mm/dd/yyyy\\)") >= 0);
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int site = site(file);
        double[] place = IntStream.rangeClosed(3, 6)
                .mapToDouble(cell -> Preamble.number(file.cell(site, cell)))
                .toArray();
        return new TableReader(file, options)
                .from(header(file) + 1)
                .conventions(Conventions.UNKNOWN
                        .inZone(Preamble.zone(file, site, place[0]))
                        .marking(ReadOptions.TimeStamps.END))
                .only(heading -> Meanings.of(heading.text(), heading.unit()) != Quantity.UNKNOWN)
                .read(format())
                .location(Preamble.location(file, site, place[1], place[2], place[3]))
                .build();
    }
}
