package org.headwater.drawing.chart;

import java.util.List;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;

/**
 * The values under the pointer.
 *
 * @param x where they lie on the surface
 */
public record Readout(String heading, List<Line> lines, double x) {
    private static final double LINE_HEIGHT = 17;
    private static final TextStyle HEADING = new TextStyle(12, true, Palette.INK, 0);

    /** One named value. */
    public record Line(int colour, String label, String value) {}

    /** As a card beside the pointer, kept inside {@code within}. */
    public void paint(Surface surface, Box within, double pointerY) {
        double width = Math.max(
                        HEADING.width(heading),
                        lines.stream()
                                .mapToDouble(line -> 34 + TextStyle.LABEL.width(line.label() + line.value()))
                                .max()
                                .orElse(0))
                + 20;
        double height = LINE_HEIGHT * (lines.size() + 1) + 12;
        double left = x + 14 + width > within.right() ? x - 14 - width : x + 14;
        Box card = new Box(
                Math.max(within.x(), left),
                Math.max(within.y() + 1, Math.min(within.bottom() - height - 1, pointerY - height / 2)),
                width,
                height);
        surface.fill(Outline.rounded(card, 4), Palette.faded(Palette.PAPER, 0.96));
        surface.stroke(Outline.rounded(card, 4), Palette.RULE, 1);
        double y = card.y() + 6 + LINE_HEIGHT / 2;
        surface.text(heading, card.x() + 10, y, HEADING);
        for (Line line : lines) {
            y += LINE_HEIGHT;
            surface.fill(Outline.of(Box.around(card.x() + 14, y, 9, 9)), line.colour());
            surface.text(line.label(), card.x() + 24, y, TextStyle.LABEL);
            surface.text(
                    line.value(),
                    card.right() - 10,
                    y,
                    TextStyle.LABEL.in(Palette.INK).atEnd());
        }
    }
}
