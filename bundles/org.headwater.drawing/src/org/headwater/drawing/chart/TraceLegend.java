package org.headwater.drawing.chart;

import java.util.ArrayList;
import java.util.List;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.study.result.Trace;

/** The names and colours of a chart's traces, in as many rows at its foot as they need. A lone trace has none. */
record TraceLegend(List<Trace> traces, Box box) {
    private static final double ROW = 19;

    double height() {
        List<Box> entries = entries();
        return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).bottom();
    }

    void paint(Surface surface) {
        List<Box> entries = entries();
        double top = box.bottom() - height();
        for (int trace = 0; trace < entries.size(); trace++) {
            double x = entries.get(trace).x();
            double y = top + entries.get(trace).centreY();
            boolean line = traces.get(trace).style() == Trace.Style.LINE;
            surface.fill(
                    Outline.of(Box.around(x + 6, y, 12, line ? 2.5 : 10)),
                    Palette.of(traces.get(trace).theme(), trace));
            surface.text(
                    TextStyle.LABEL.fitted(traces.get(trace).label(), box.width() / 2),
                    x + 17,
                    y,
                    TextStyle.LABEL.in(Palette.INK));
        }
    }

    /** From the legend's own top. */
    private List<Box> entries() {
        List<Box> entries = new ArrayList<>();
        double x = box.x() + TracePlot.LEFT_MARGIN;
        double y = 0;
        for (int trace = 0; traces.size() > 1 && trace < traces.size(); trace++) {
            double width = 17
                    + Math.min(
                            box.width() / 2,
                            TextStyle.LABEL.width(traces.get(trace).label()));
            if (x + width > box.right() && trace > 0) {
                x = box.x() + TracePlot.LEFT_MARGIN;
                y += ROW;
            }
            entries.add(new Box(x, y, width, ROW));
            x += width + 16;
        }
        return entries;
    }
}
