package org.headwater.series;

import org.headwater.model.InputException;

/**
 * Reads one file format. Register it as an OSGi service and {@link SeriesFiles} offers it every file. Readers are asked
 * in order of {@code service.ranking}, highest first; a file that none recognises is read as a general table.
 * Implementations are called from several threads.
 */
public interface SeriesReader {

    /** The format's name as users know it, such as "EPW". */
    String format();

    /** Whether the content is in this format. It should look at the first rows only, and not rely on the file name. */
    boolean recognises(SourceFile file);

    /**
     * Reads a file that this reader recognised.
     *
     * @throws InputException if the file is damaged or ambiguous; the message names the place, cause and remedy
     */
    DataSet read(SourceFile file, ReadOptions options) throws InputException;
}
