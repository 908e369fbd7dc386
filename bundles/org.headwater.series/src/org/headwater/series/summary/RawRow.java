package org.headwater.series.summary;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.series.ReadOptions;
import org.headwater.series.text.Cells;

/**
 * A row of a file before any reader has given it a meaning, so that even a file that is refused can be shown.
 *
 * @param place such as "line 12", as messages name it
 */
public record RawRow(String place, List<String> cells) {
    private static final int MOST_CELLS = 60;
    private static final int MOST_CHARACTERS = 200;

    /** The first rows that are not blank, with long ones cut short. XML and JSON stay whole lines. */
    public static List<RawRow> first(int count, Path file, ReadOptions options) throws InputException {
        Cells cells = Cells.open(file, options);
        String opening = cells.line(0).strip();
        boolean isDocument = opening.startsWith("<") || opening.startsWith("{") || opening.startsWith("[");
        return IntStream.range(0, Math.min(count, cells.rowCount()))
                .mapToObj(row -> new RawRow(
                        cells.place(row),
                        (isDocument ? List.of(cells.line(row)) : cells.cells(row))
                                .stream()
                                        .limit(MOST_CELLS)
                                        .map(RawRow::shortened)
                                        .toList()))
                .toList();
    }

    private static String shortened(String cell) {
        return cell.length() > MOST_CHARACTERS ? cell.substring(0, MOST_CHARACTERS) + "…" : cell;
    }
}
