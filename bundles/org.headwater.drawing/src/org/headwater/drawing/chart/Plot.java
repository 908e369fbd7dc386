package org.headwater.drawing.chart;

import java.util.Optional;
import org.headwater.drawing.Box;
import org.headwater.drawing.Surface;
import org.headwater.study.result.Chart;

/** Draws one chart, in whole or over a stretch of its horizontal axis. */
public interface Plot {
    static Plot of(Chart chart) {
        if (chart instanceof Chart.Bars bars) {
            return new BarPlot(bars);
        }
        if (chart instanceof Chart.OverTime overTime) {
            return new TimePlot(overTime);
        }
        if (chart instanceof Chart.Rose rose) {
            return new RosePlot(rose);
        }
        if (chart instanceof Chart.Matrix matrix) {
            return new MatrixPlot(matrix);
        }
        if (chart instanceof Chart.Sideways sideways) {
            return new SidewaysPlot(sideways);
        }
        return chart instanceof Chart.HeatMap heatMap ? new HeatPlot(heatMap) : new XyPlot((Chart.Xy) chart);
    }

    /** All of the horizontal axis. */
    Range extent();

    /** What to show first. */
    default Range focus() {
        return extent();
    }

    /** What a page should give it. */
    default double height() {
        return 300;
    }

    /** Where the data are drawn, inside the axes and the legend. */
    Box area(Box box);

    void paint(Surface surface, Box box, Range shown);

    Optional<Readout> readout(Box box, Range shown, double x, double y);
}
