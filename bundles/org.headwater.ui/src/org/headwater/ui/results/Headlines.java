package org.headwater.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.headwater.drawing.Box;
import org.headwater.drawing.Numerals;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.report.Quantities;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;
import org.headwater.ui.paint.Sheet;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** A result's first figures in a row, each with its change from the run that it is compared with. */
public final class Headlines extends Sheet {
    static final int HEIGHT = 52;

    private static final TextStyle CAPTION = new TextStyle(11, false, Palette.MUTED, 0);
    private static final TextStyle VALUE = new TextStyle(16, true, Palette.INK, 0);
    private static final double GAP = 14;

    private @Nullable Result result;
    private @Nullable Result other;
    private boolean outdated;

    Headlines(Composite parent) {
        super(parent, SWT.NO_FOCUS);
        Controls.named(this, "Headlines");
    }

    /** The result whose figures are on show. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    void show(Result next, @Nullable Result compared, boolean isOutdated) {
        result = next;
        other = compared;
        outdated = isOutdated;
        setToolTipText(next.headlines().stream()
                .map(figure -> figure.label() + ": " + Quantities.format(figure))
                .collect(Collectors.joining("\n")));
        redraw();
    }

    @Override
    protected void paint(SwtSurface surface, Box box) {
        surface.fill(Outline.of(box), Palette.WASH);
        List<Figure> figures = result == null ? List.of() : result.headlines();
        double[] widths = figures.stream()
                .mapToDouble(figure -> Math.max(
                        CAPTION.width(figure.label()),
                        VALUE.width(number(figure)) + 4 + CAPTION.width(Quantities.unit(figure.unit()))))
                .toArray();
        double spare = Math.max(
                GAP / 2,
                Math.min(3 * GAP, (box.width() - GAP - Arrays.stream(widths).sum()) / Math.max(1, widths.length)));
        double top = other == null ? 15 : 10;
        double x = 10;
        for (int i = 0; i < widths.length && x + widths[i] <= box.width(); i++) {
            Figure figure = figures.get(i);
            surface.text(figure.label(), x, top, CAPTION);
            double valueY = other == null ? 35 : 27;
            surface.text(number(figure), x, valueY, outdated ? VALUE.in(0xFF9AA6B0) : VALUE);
            surface.text(Quantities.unit(figure.unit()), x + VALUE.width(number(figure)) + 3, valueY + 2, CAPTION);
            if (other != null) {
                surface.text(
                        other.figure(figure.key())
                                .map(then -> "against " + number(then))
                                .orElse(""),
                        x,
                        43,
                        CAPTION.in(Palette.ACCENT));
            }
            x += widths[i] + spare;
        }
    }

    private static String number(Figure figure) {
        return Numerals.typeset(Quantities.number(figure.value(), figure.unit()));
    }
}
