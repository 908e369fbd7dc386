package org.headwater.series.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.series.DataSet;
import org.headwater.series.ReadOptions;
import org.headwater.series.SeriesFiles;
import org.headwater.series.SeriesReader;
import org.headwater.series.table.TableReader;
import org.headwater.series.text.Cells;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Offers a file to each installed reader, and reads it as a general table if none knows it. */
@Component
public final class ReaderRegistry implements SeriesFiles {
    /** Lowest ranking first. */
    @Reference
    private volatile List<SeriesReader> readers = List.of();

    @Override
    public DataSet read(Path file, ReadOptions options) throws InputException {
        Cells cells;
        try {
            cells = Cells.open(file, options);
        } catch (InputException e) {
            if (Files.isRegularFile(file)) {
                UnreadFormats.refuseByName(file);
            }
            throw e;
        }
        DataSet.Builder data = readCells(cells, options).toBuilder();
        cells.notes().forEach(data::note);
        return data.build();
    }

    private DataSet readCells(Cells cells, ReadOptions options) throws InputException {
        List<SeriesReader> byRank = new ArrayList<>(readers);
        Collections.reverse(byRank);
        for (SeriesReader reader : byRank) {
            try {
                if (reader.recognises(cells)) {
                    return reader.read(cells, options);
                }
            } catch (RuntimeException | LinkageError e) {
                throw new InputException(
                        cells.path(), "", "the reader " + reader.getClass().getName() + " failed: " + e, e);
            }
        }
        UnreadFormats.refuse(cells);
        return new TableReader(cells, options).read("Table").build();
    }
}
