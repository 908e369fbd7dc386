package org.headwater.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;

/** Text for a terminal. */
final class Terminal {
    private Terminal() {}

    /** A user's text with no control characters, which a terminal would obey. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }

    /** @param alignment "l" or "r" for each column */
    static void table(PrintWriter out, String alignment, List<List<String>> rows) {
        int[] widths = IntStream.range(0, alignment.length())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append("  ")
                        .append(
                                alignment.charAt(column) == 'l'
                                        ? row.get(column) + padding
                                        : padding + row.get(column));
            }
            out.println(plain(line.toString()).stripTrailing());
        }
    }
}
