package org.headwater.drawing.chart;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.headwater.drawing.Box;
import org.headwater.drawing.DisplayUnit;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Pixels;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.study.Timeline;
import org.headwater.study.result.Chart;

/** A value as colour, by date across and by time of day upwards. */
final class HeatPlot implements Plot {
    private static final int DAY = 86_400;
    private static final int MOST_ROWS = 96;
    private static final double KEY_WIDTH = 58;

    private final Chart.HeatMap chart;
    private final int rows;
    private final int days;
    private final int leadSeconds;

    HeatPlot(Chart.HeatMap chart) {
        this.chart = chart;
        Timeline timeline = chart.timeline();
        rows = Math.max(1, Math.min(MOST_ROWS, DAY / timeline.stepSeconds()));
        leadSeconds = timeline.time(0).toLocalTime().toSecondOfDay();
        days = 1
                + (int) ChronoUnit.DAYS.between(
                        timeline.time(0).toLocalDate(),
                        timeline.end().minusSeconds(1).atZone(timeline.zone()).toLocalDate());
    }

    @Override
    public Range extent() {
        return new Range(0, days);
    }

    @Override
    public Box area(Box box) {
        return new Box(
                box.x() + TracePlot.LEFT_MARGIN,
                box.y() + 12,
                Math.max(1, box.width() - TracePlot.LEFT_MARGIN - TracePlot.RIGHT_MARGIN - KEY_WIDTH),
                Math.max(1, box.height() - 38));
    }

    @Override
    public void paint(Surface surface, Box box, Range shown) {
        Box area = area(box);
        Frame frame = new Frame(area, shown, new Range(0, 24));
        int first = Math.max(0, (int) shown.from());
        Pixels pixels = new Pixels(Math.max(1, Math.min(days, (int) Math.ceil(shown.to())) - first), rows);
        Arrays.setAll(
                pixels.colours(),
                pixel -> colour(step(first + pixel % pixels.width(), rows - 1 - pixel / pixels.width())));
        surface.clipped(
                area,
                () -> surface.image(
                        pixels,
                        Box.between(frame.x(first), area.y(), frame.x(first + pixels.width()), area.bottom()),
                        false));
        for (int hour = 0; hour <= 24; hour += 6) {
            surface.text((hour < 10 ? "0" : "") + hour + ":00", area.x() - 7, frame.y(hour), TextStyle.LABEL.atEnd());
        }
        TimeTicks.paint(surface, frame, chart.timeline(), leadSeconds, DAY);
        Pixels key = new Pixels(1, 64);
        Arrays.setAll(key.colours(), row -> Palette.sequential(1 - row / 63.0));
        surface.image(key, new Box(area.right() + 12, area.y(), 10, area.height()), false);
        for (double share : new double[] {0, 0.5, 1}) {
            surface.text(
                    DisplayUnit.of(chart.unit()).format(scale().at(share)),
                    area.right() + 27,
                    frame.y(24 * share),
                    TextStyle.LABEL);
        }
    }

    @Override
    public Optional<Readout> readout(Box box, Range shown, double x, double y) {
        Box area = area(box);
        int step =
                step((int) shown.at((x - area.x()) / area.width()), (int) ((area.bottom() - y) / area.height() * rows));
        if (!area.contains(x, y) || step < 0) {
            return Optional.empty();
        }
        Readout.Line line = new Readout.Line(
                colour(step), chart.title(), DisplayUnit.of(chart.unit()).format(chart.values()[step]));
        return Optional.of(new Readout(TimeTicks.moment(chart.timeline().time(step)), List.of(line), x));
    }

    private Range scale() {
        return new Range(chart.minimum(), chart.maximum());
    }

    private int colour(int step) {
        return step < 0 || Double.isNaN(chart.values()[step])
                ? 0
                : Palette.sequential(scale().share(chart.values()[step]));
    }

    /** By the local clock; -1 outside the timeline. */
    private int step(int day, int row) {
        Timeline timeline = chart.timeline();
        LocalDateTime clock = timeline.time(0)
                .toLocalDate()
                .plusDays(day)
                .atStartOfDay()
                .plusSeconds((2L * row + 1) * DAY / (2L * rows));
        long step = Math.floorDiv(
                clock.atZone(timeline.zone()).toEpochSecond() - timeline.epochSecond(0), timeline.stepSeconds());
        return step >= 0 && step < timeline.steps() ? (int) step : -1;
    }
}
