package org.headwater.drawing.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.Numerals;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.study.Timeline;
import org.headwater.study.result.Chart;

/** Areas and lines over time. Where steps outnumber the pixels, means are drawn. */
final class TimePlot extends TracePlot {
    private final Chart.OverTime chart;

    TimePlot(Chart.OverTime chart) {
        super(chart.traces(), chart.unit());
        this.chart = chart;
    }

    @Override
    public Range extent() {
        return new Range(0, chart.timeline().steps());
    }

    @Override
    public Range focus() {
        return new Range(chart.focusStep(), chart.focusStep() + Math.max(1, chart.focusSteps()));
    }

    /** Whole days once they no longer show, or the daily cycle would beat against the pixels. */
    private int stepsAPoint(Box area, Range shown) {
        int steps = (int) Math.ceil(shown.length() / area.width());
        int aDay = Math.max(1, 86_400 / chart.timeline().stepSeconds());
        return steps * 6 > aDay && steps > 1 ? (steps + aDay - 1) / aDay * aDay : steps;
    }

    private static int firstPoint(Range shown, int stepsAPoint) {
        return Math.max(0, (int) shown.from() / stepsAPoint - 1);
    }

    @Override
    List<double[]> shownValues(Box area, Range shown) {
        int size = stepsAPoint(area, shown);
        int steps = chart.timeline().steps();
        int end = Math.min((steps + size - 1) / size, (int) shown.to() / size + 2);
        return traces.stream()
                .map(trace -> IntStream.range(firstPoint(shown, size), end)
                        .mapToDouble(point -> mean(trace.values(), point * size, Math.min(steps, (point + 1) * size)))
                        .toArray())
                .toList();
    }

    private static double mean(double[] values, int first, int end) {
        double sum = 0;
        int count = 0;
        for (int i = first; i < end; i++) {
            if (!Double.isNaN(values[i])) {
                sum += values[i];
                count++;
            }
        }
        return sum / count;
    }

    @Override
    void paintData(Surface surface, Frame frame, List<double[]> values) {
        int size = stepsAPoint(frame.area(), frame.horizontal());
        int first = firstPoint(frame.horizontal(), size);
        paintAreas(surface, frame, values, point -> (first + point + 0.5) * size);
    }

    @Override
    void paintHorizontalAxis(Surface surface, Frame frame) {
        Timeline timeline = chart.timeline();
        TimeTicks.paint(surface, frame, timeline, 0, timeline.stepSeconds());
        int size = stepsAPoint(frame.area(), frame.horizontal());
        if (size > 1) {
            double hours = size * timeline.stepHours();
            String length = hours >= 24 ? Numerals.rounded(hours / 24) + " d" : Numerals.rounded(hours) + " h";
            surface.text(
                    "means over " + length, frame.area().right(), frame.area().y() - 17, TextStyle.LABEL.atEnd());
        }
    }

    @Override
    String heading(int index) {
        return TimeTicks.moment(chart.timeline().time(index));
    }
}
