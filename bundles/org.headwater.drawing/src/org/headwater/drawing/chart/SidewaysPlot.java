package org.headwater.drawing.chart;

import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.study.result.Chart;

/** A row of bars for each category, with its name on the left. */
final class SidewaysPlot implements Plot {
    private static final double ROW = 24;

    private final Chart.Sideways chart;
    private final int rows;

    SidewaysPlot(Chart.Sideways chart) {
        this.chart = chart;
        rows = chart.categories().size();
    }

    @Override
    public Range extent() {
        return new Range(0, 1);
    }

    @Override
    public double height() {
        return ROW * rows + 78;
    }

    @Override
    public Box area(Box box) {
        double names = Math.min(
                0.5 * box.width(),
                chart.categories().stream()
                                .mapToDouble(TextStyle.LABEL::width)
                                .max()
                                .orElse(0)
                        + 16);
        return Box.between(
                box.x() + names,
                box.y() + 6,
                box.right() - 24,
                box.bottom() - 46 - new TraceLegend(chart.traces(), box).height());
    }

    private double pile(int row, int traces, int sign) {
        return chart.traces().stream()
                .limit(traces)
                .mapToDouble(trace -> trace.values()[row])
                .filter(value -> value * sign > 0)
                .sum();
    }

    private int colour(int trace) {
        return Palette.of(chart.traces().get(trace).theme(), trace);
    }

    @Override
    public void paint(Surface surface, Box box, Range shown) {
        Box area = area(box);
        int traces = chart.traces().size();
        double low = IntStream.range(0, rows)
                .mapToDouble(row -> pile(row, traces, -1))
                .min()
                .orElse(0);
        double high = IntStream.range(0, rows)
                .mapToDouble(row -> pile(row, traces, 1))
                .max()
                .orElse(0);
        Range span = new Range(chart.origin() + 1.05 * low, chart.origin() + (high > low ? 1.05 * high : 1));
        Frame frame = new Frame(area, span, new Range(rows, 0));
        DisplayUnit unit = DisplayUnit.of(chart.unit()).multipleFor(Math.max(-span.from(), span.to()));
        double step = new Range(0, span.length() * unit.factor()).tickStep(area.width() / 70);
        for (double tick : span.ticks(step / unit.factor())) {
            surface.line(frame.x(tick), area.y(), frame.x(tick), area.bottom(), Palette.GRID, 1);
            frame.tick(surface, tick, Range.label(tick * unit.factor(), step));
        }
        surface.text(unit.symbol(), area.centreX(), area.bottom() + 31, TextStyle.LABEL.centred());
        for (int row = 0; row < rows; row++) {
            surface.text(
                    TextStyle.LABEL.fitted(chart.categories().get(row), area.x() - box.x() - 10),
                    area.x() - 8,
                    frame.y(row + 0.5),
                    TextStyle.LABEL.in(Palette.INK).atEnd());
            for (int trace = 0; trace < traces; trace++) {
                int sign = chart.traces().get(trace).values()[row] < 0 ? -1 : 1;
                surface.fill(
                        Outline.of(Box.between(
                                frame.x(chart.origin() + pile(row, trace, sign)),
                                frame.y(row + 0.16),
                                frame.x(chart.origin() + pile(row, trace + 1, sign)),
                                frame.y(row + 0.84))),
                        colour(trace));
            }
        }
        surface.line(frame.x(chart.origin()), area.y(), frame.x(chart.origin()), area.bottom(), Palette.MUTED, 1);
        new TraceLegend(chart.traces(), box).paint(surface);
    }

    @Override
    public Optional<Readout> readout(Box box, Range shown, double x, double y) {
        Box area = area(box);
        if (rows == 0 || !area.contains(x, y)) {
            return Optional.empty();
        }
        int row = Math.min(rows - 1, (int) ((y - area.y()) / area.height() * rows));
        return Optional.of(new Readout(
                chart.categories().get(row),
                IntStream.range(0, chart.traces().size())
                        .filter(trace -> Math.abs(chart.traces().get(trace).values()[row]) > 0)
                        .mapToObj(trace -> new Readout.Line(
                                colour(trace),
                                chart.traces().get(trace).label(),
                                DisplayUnit.of(chart.unit())
                                        .format(chart.origin()
                                                + chart.traces().get(trace).values()[row])))
                        .toList(),
                x));
    }
}
