package org.headwater.series.text;

import java.util.Arrays;
import java.util.List;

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

    /** Also of the no-break and zero-width spaces that pasting leaves. */
    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char letter) {
        return letter <= ' '
                || (letter > '~' && (Character.isSpaceChar(letter) || letter == '\u200B' || letter == '\uFEFF'));
    }
}
