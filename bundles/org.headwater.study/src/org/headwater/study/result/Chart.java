package org.headwater.study.result;

import java.util.List;
import org.headwater.study.Timeline;

/** What to draw, with no say in how. Later releases add kinds, so allow for one that you do not know. */
public sealed interface Chart {
    /** In lower_snake_case. */
    String key();

    String title();

    /** The unit of the values. */
    String unit();

    /** One value of each trace for each category. */
    record Bars(
            String key, String title, String unit, String categoryLabel, List<String> categories, List<Trace> traces)
            implements Chart {
        public Bars {
            Keys.check(key);
            categories = List.copyOf(categories);
            traces = List.copyOf(traces);
        }
    }

    /**
     * One value of each trace for each step. A page shows the steps in focus; a view starts there and can leave them.
     */
    record OverTime(
            String key, String title, String unit, Timeline timeline, List<Trace> traces, int focusStep, int focusSteps)
            implements Chart {
        public OverTime {
            Keys.check(key);
            traces = List.copyOf(traces);
        }
    }

    /** One value for each step, as colour by date and time of day, on a scale from minimum to maximum. */
    record HeatMap(
            String key, String title, String unit, Timeline timeline, double[] values, double minimum, double maximum)
            implements Chart {
        public HeatMap {
            Keys.check(key);
        }
    }

    /** One value of each trace for each x. */
    record Xy(String key, String title, String unit, String xLabel, String xUnit, double[] xs, List<Trace> traces)
            implements Chart {
        public Xy {
            Keys.check(key);
            traces = List.copyOf(traces);
        }
    }

    /** Stacked traces with one value for each sector, clockwise from the one centred on north. */
    record Rose(String key, String title, String unit, List<Trace> traces) implements Chart {
        public Rose {
            Keys.check(key);
            traces = List.copyOf(traces);
        }
    }

    /** Equal bins from zero. */
    record Bins(String label, String unit, double width, int count) {}

    /** A value for each pair of bins as colour, with the sums along the edges. The values run row by row from the bottom. */
    record Matrix(String key, String title, String unit, Bins across, Bins up, double[] values) implements Chart {
        public Matrix {
            Keys.check(key);
        }
    }

    /** Bars that lie on their side, for long names. Each trace is piled up from the origin. */
    record Sideways(String key, String title, String unit, double origin, List<String> categories, List<Trace> traces)
            implements Chart {
        public Sideways {
            Keys.check(key);
            categories = List.copyOf(categories);
            traces = List.copyOf(traces);
        }
    }
}
