package org.headwater.series;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;

/**
 * A user's file, unpacked, decoded and split into trimmed cells. Encoding, separator and decimal mark are settled, and
 * blank rows are left out. A workbook looks like a text file with dates in ISO 8601. A binary file has no rows. Rows
 * and columns count from 0.
 *
 * @noimplement This interface is not intended to be implemented by clients.
 */
public interface SourceFile {

    /** The file as the user named it. */
    Path path();

    /** The unpacked bytes, for binary formats. */
    InputStream open();

    /** The number of rows that are not blank. */
    int rowCount();

    /** The cells of a row without its trailing empty ones; none if there is no such row. */
    List<String> cells(int row);

    /** The text of a cell; empty if there is no such cell. */
    String cell(int row, int column);

    /** A row as it was before splitting, for fixed-width formats; empty if there is no such row. */
    String line(int row);

    /** Where the user finds a row, such as "line 12", for an {@link InputException}. */
    String place(int row);

    /** Whether a cell holds a number. */
    boolean isNumber(int row, int column);

    /**
     * The number in a cell; NaN if it is empty or holds a word for "missing", such as NA.
     *
     * @throws InputException if it holds other text, or a number whose decimal mark is ambiguous
     */
    double number(int row, int column) throws InputException;
}
