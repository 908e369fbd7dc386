package org.headwater.drawing.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Trace;

/** Stacked bars by category, with lines over them. */
final class BarPlot extends TracePlot {
    private static final double WIDEST_BAR = 64;

    private final Chart.Bars chart;

    BarPlot(Chart.Bars chart) {
        super(chart.traces(), chart.unit());
        this.chart = chart;
    }

    @Override
    public Range extent() {
        return new Range(0, Math.max(1, chart.categories().size()));
    }

    @Override
    List<double[]> shownValues(Box area, Range shown) {
        return traces.stream().map(Trace::values).toList();
    }

    @Override
    void paintData(Surface surface, Frame frame, List<double[]> values) {
        double half = Math.min(WIDEST_BAR, 0.72 * (frame.x(1) - frame.x(0))) / 2;
        double[][] piles = new double[2][chart.categories().size()];
        for (int trace = 0; trace < traces.size(); trace++) {
            for (int i = 0; traces.get(trace).style() == Trace.Style.STACKED && i < piles[0].length; i++) {
                double value = values.get(trace)[i];
                double[] pile = piles[value < 0 ? 0 : 1];
                if (Math.abs(value) > 0) {
                    surface.fill(
                            Outline.of(Box.between(
                                    frame.x(i + 0.5) - half,
                                    frame.y(pile[i]),
                                    frame.x(i + 0.5) + half,
                                    frame.y(pile[i] + value))),
                            colour(trace));
                    pile[i] += value;
                }
            }
        }
        IntStream.range(0, traces.size())
                .filter(trace -> traces.get(trace).style() != Trace.Style.STACKED)
                .forEach(trace -> paintLine(surface, frame, trace, values.get(trace), this::position));
    }

    /** Short labels are thinned out where they crowd; names take two lines and are then cut, since each matters. */
    @Override
    void paintHorizontalAxis(Surface surface, Frame frame) {
        double slot = frame.x(1) - frame.x(0);
        int every = isNamed()
                ? 1
                : (int) Math.ceil(Math.max(
                        1,
                        new Range(
                                        0,
                                        (8
                                                        + chart.categories().stream()
                                                                .mapToDouble(TextStyle.LABEL::width)
                                                                .max()
                                                                .orElse(0))
                                                / slot)
                                .tickStep(1)));
        for (int i = 0; i < chart.categories().size(); i += every) {
            if (frame.area().contains(frame.x(i + 0.5), frame.area().centreY())) {
                double room = slot * every - 4;
                List<String> lines = TextStyle.LABEL.wrapped(chart.categories().get(i), room);
                frame.tick(surface, i + 0.5, TextStyle.LABEL.fitted(lines.get(0), room));
                if (lines.size() > 1) {
                    surface.text(
                            TextStyle.LABEL.fitted(String.join(" ", lines.subList(1, lines.size())), room),
                            frame.x(i + 0.5),
                            frame.area().bottom() + 28,
                            TextStyle.LABEL.centred());
                }
            }
        }
    }

    @Override
    boolean hasTwoLineLabels(Box box) {
        double room = (box.width() - LEFT_MARGIN - RIGHT_MARGIN) / extent().length() - 4;
        return chart.categories().stream()
                .anyMatch(category -> TextStyle.LABEL.wrapped(category, room).size() > 1);
    }

    private boolean isNamed() {
        return chart.categories().stream().anyMatch(category -> category.length() > 4);
    }

    @Override
    String caption() {
        return chart.categories().stream().allMatch(category -> category.matches("\\d{1,3}"))
                ? chart.categoryLabel()
                : "";
    }

    @Override
    String heading(int index) {
        return (caption() + " " + chart.categories().get(index)).strip();
    }
}
