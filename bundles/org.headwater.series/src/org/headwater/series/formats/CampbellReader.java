package org.headwater.series.formats;

import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesReader;
import org.headwater.series.SourceFile;
import org.headwater.series.table.Heading;
import org.headwater.series.table.TableReader;
import org.headwater.series.time.Conventions;
import org.osgi.service.component.annotations.Component;

/** The TOA5 tables of Campbell Scientific's loggers: names, units and kinds of sum in three rows, and stamps that end their interval. */
@Component
public final class CampbellReader implements SeriesReader {

    @Override
    public String format() {
        return "Campbell TOA5";
    }

    @Override
    public boolean recognises(SourceFile file) {
        return Preamble.row(file, "TOA5") >= 0;
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        int names = Preamble.row(file, "TOA5") + 1;
        return new TableReader(file, options)
                .from(names + 2)
                .conventions(Conventions.UNKNOWN.marking(ReadOptions.TimeStamps.END))
                .headings(ignored -> IntStream.range(0, file.cells(names).size())
                        .mapToObj(column -> Heading.of(file.cell(names, column)).withUnit(file.cell(names + 1, column)))
                        .toList())
                .only(heading -> !heading.key().equals("record"))
                .read(format())
                .build();
    }
}
