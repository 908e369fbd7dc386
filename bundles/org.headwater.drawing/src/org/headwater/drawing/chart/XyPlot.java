package org.headwater.drawing.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Surface;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Trace;

/** Lines, points and areas against a number. */
final class XyPlot extends TracePlot {
    private final Chart.Xy chart;
    private final DisplayUnit xUnit;

    XyPlot(Chart.Xy chart) {
        super(chart.traces(), chart.unit());
        this.chart = chart;
        xUnit = DisplayUnit.of(chart.xUnit())
                .multipleFor(Arrays.stream(chart.xs()).map(Math::abs).max().orElse(0));
    }

    @Override
    public Range extent() {
        double from = Arrays.stream(chart.xs()).min().orElse(0);
        double to = Arrays.stream(chart.xs()).max().orElse(1);
        double margin = to == from
                ? 1
                : traces.stream().anyMatch(trace -> trace.style() == Trace.Style.POINTS) ? 0.03 * (to - from) : 0;
        return new Range(from - margin, to + margin);
    }

    @Override
    boolean startsAtZero() {
        return traces.stream().anyMatch(trace -> trace.style() == Trace.Style.STACKED);
    }

    @Override
    List<double[]> shownValues(Box area, Range shown) {
        return traces.stream().map(Trace::values).toList();
    }

    @Override
    void paintData(Surface surface, Frame frame, List<double[]> values) {
        paintAreas(surface, frame, values, this::position);
    }

    @Override
    void paintHorizontalAxis(Surface surface, Frame frame) {
        double step = new Range(0, frame.horizontal().length() * xUnit.factor())
                .tickStep(frame.area().width() / 55);
        for (double tick : frame.horizontal().ticks(step / xUnit.factor())) {
            frame.tick(surface, tick, Range.label(tick * xUnit.factor(), step));
        }
    }

    @Override
    String caption() {
        return chart.xLabel() + (xUnit.symbol().isEmpty() ? "" : " (" + xUnit.symbol() + ")");
    }

    @Override
    int index(double position) {
        return IntStream.range(0, chart.xs().length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(chart.xs()[i] - position)))
                .orElse(-1);
    }

    @Override
    double position(int index) {
        return chart.xs()[index];
    }

    @Override
    String heading(int index) {
        return chart.xLabel() + " " + xUnit.format(chart.xs()[index]);
    }
}
