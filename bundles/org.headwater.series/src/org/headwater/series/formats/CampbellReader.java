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
        return file.cell(0, 0).equalsIgnoreCase("TOA5");
    }

    @Override
    public DataSet read(SourceFile file, ReadOptions options) throws InputException {
        return new TableReader(file, options)
                .from(3)
                .conventions(Conventions.UNKNOWN.marking(ReadOptions.TimeStamps.END))
                .headings(ignored -> IntStream.range(0, file.cells(1).size())
                        .mapToObj(column -> Heading.of(file.cell(1, column)).withUnit(file.cell(2, column)))
                        .toList())
                .only(heading -> !heading.key().equals("record"))
                .read(format())
                .build();
    }
}
