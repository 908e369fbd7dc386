package org.headwater.series;

import java.nio.file.Path;
import org.headwater.model.InputException;

/**
 * The OSGi service that reads a data file with whichever {@link SeriesReader} recognises it.
 *
 * @noimplement This interface is not intended to be implemented by clients.
 */
public interface SeriesFiles {

    /**
     * Reads a text file or xlsx workbook, which may be zipped or gzipped.
     *
     * @throws InputException if the file is missing, too large, damaged or ambiguous, or if its reader fails
     */
    DataSet read(Path file, ReadOptions options) throws InputException;
}
