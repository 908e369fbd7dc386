package org.headwater.drawing;

import java.util.ArrayList;
import java.util.List;

/**
 * How text is drawn, in a font with the widths of Helvetica.
 *
 * @param anchor which point of the text lies at its x: 0 for the start, 0.5 for the middle, 1 for the end
 */
public record TextStyle(double size, boolean bold, int colour, double anchor) {
    public static final TextStyle LABEL = new TextStyle(12, false, Palette.MUTED, 0);

    public TextStyle centred() {
        return new TextStyle(size, bold, colour, 0.5);
    }

    public TextStyle atEnd() {
        return new TextStyle(size, bold, colour, 1);
    }

    public TextStyle in(int otherColour) {
        return new TextStyle(size, bold, otherColour, anchor);
    }

    /** An estimate, since a page is laid out with no fonts at hand. */
    public double width(String text) {
        return text.chars().mapToDouble(TextStyle::widthInEm).sum() * size * (bold ? 1.07 : 1);
    }

    /** The text, cut with an ellipsis where it is too wide. */
    public String fitted(String text, double room) {
        String line = text.replaceAll("\\s+", " ");
        if (width(line) <= room) {
            return line;
        }
        int length = Math.min(line.length(), (int) (4 * room / size));
        while (length > 0
                && (width(line.substring(0, length) + "…") > room
                        || Character.isHighSurrogate(line.charAt(length - 1)))) {
            length--;
        }
        return line.substring(0, length).strip() + "…";
    }

    /** Broken at spaces into lines that fit. */
    public List<String> wrapped(String text, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.strip().split("\\s+")) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    private static double widthInEm(int letter) {
        if (" .,:;'|!ijlI/ft()r-".indexOf(letter) >= 0) {
            return 0.29;
        }
        if ("mwMW%…".indexOf(letter) >= 0 || letter >= 0x2E80) {
            return 0.9;
        }
        return Character.isUpperCase(letter) ? 0.69 : 0.55;
    }
}
