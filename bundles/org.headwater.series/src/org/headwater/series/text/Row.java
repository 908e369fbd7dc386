package org.headwater.series.text;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** The trimmed cells of one line that is not blank, without trailing empty ones. */
record Row(int number, String line, List<String> cells) {
    static final int MOST_ROWS = 3_000_000;

    static Row of(int number, String line, List<String> rawCells) {
        String[] cells = new String[rawCells.size()];
        int count = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = trim(rawCells.get(i));
            count = cells[i].isEmpty() ? count : i + 1;
        }
        return new Row(number, line, List.of(Arrays.copyOf(cells, count)));
    }

    /** For a line with no quotes. Its cells are cut out when asked for: kept as strings, they take most of a read's time. */
    static Row split(int number, String line, char separator) {
        int separators = 0;
        for (int at = line.indexOf(separator); at >= 0; at = line.indexOf(separator, at + 1)) {
            separators++;
        }
        int[] bounds = new int[2 * separators + 2];
        int count = 0;
        for (int cell = 0, start = 0; cell <= separators; cell++) {
            int end = cell < separators ? line.indexOf(separator, start) : line.length();
            bounds[2 * cell] = trimmedStart(line, start, end);
            bounds[2 * cell + 1] = trimmedEnd(line, bounds[2 * cell], end);
            count = bounds[2 * cell] < bounds[2 * cell + 1] ? cell + 1 : count;
            start = end + 1;
        }
        return new Row(number, line, new Slices(line, bounds, count));
    }

    private static final class Slices extends AbstractList<String> implements RandomAccess {
        private final String line;
        private final int[] bounds;
        private final int size;

        Slices(String line, int[] bounds, int size) {
            this.line = line;
            this.bounds = bounds;
            this.size = size;
        }

        @Override
        public String get(int index) {
            return line.substring(bounds[2 * Objects.checkIndex(index, size)], bounds[2 * index + 1]);
        }

        @Override
        public int size() {
            return size;
        }
    }

    private static String trim(String cell) {
        int start = trimmedStart(cell, 0, cell.length());
        return cell.substring(start, trimmedEnd(cell, start, cell.length()));
    }

    private static int trimmedStart(String text, int from, int until) {
        int start = from;
        while (start < until && isSpace(text.charAt(start))) {
            start++;
        }
        return start;
    }

    private static int trimmedEnd(String text, int from, int until) {
        int end = until;
        while (end > from && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    /** Also the no-break and zero-width spaces that pasting leaves. */
    private static boolean isSpace(char letter) {
        return letter <= ' '
                || (letter > '~' && (Character.isSpaceChar(letter) || letter == '\u200B' || letter == '\uFEFF'));
    }
}
