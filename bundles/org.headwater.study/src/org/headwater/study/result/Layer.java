package org.headwater.study.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One layer of a map. Arrays are shared, not copied. Later releases add kinds. */
public sealed interface Layer {
    /** In lower_snake_case. */
    String key();

    String title();

    /** How a grid is coloured. A grid of terrain is the user's own, and so is the only one that is not exported. */
    enum Shading {
        TERRAIN,
        LINEAR,
        LOGARITHMIC
    }

    /** What the shapes of a layer are. */
    enum Kind {
        POINTS,
        LINES,
        AREAS
    }

    /** Gives finer cells for a part of a grid that is too large to hold. It may be called from any thread. */
    @FunctionalInterface
    interface Detail {
        /** A grid that covers about this part, with cells about this wide. */
        Grid of(double west, double north, double cellWidth, int columns, int rows);
    }

    /**
     * @param values row by row from the north-west corner; NaN is no data
     * @param detail null unless the values are only an overview
     */
    record Grid(
            String key,
            String title,
            String unit,
            Shading shading,
            double west,
            double north,
            double cellWidth,
            double cellHeight,
            int columns,
            float[] values,
            @Nullable Detail detail)
            implements Layer {
        public Grid {
            Keys.check(key);
        }

        public Grid withDetail(Detail finer) {
            return new Grid(key, title, unit, shading, west, north, cellWidth, cellHeight, columns, values, finer);
        }

        public int rows() {
            return values.length / columns;
        }
    }

    /**
     * @param theme as for a {@link Trace}, or "water", "wall" or "excluded"
     * @param tableKey the table whose rows describe the shapes, and with which they are exported; empty for a backdrop
     * @param shown whether it is drawn before the user asks for it
     */
    record Shapes(String key, String title, Kind kind, String theme, String tableKey, boolean shown, List<Shape> shapes)
            implements Layer {
        public Shapes {
            Keys.check(key);
            shapes = List.copyOf(shapes);
        }
    }

    /**
     * @param row in its layer's table
     * @param parts each as x, y, x, y. An area's rings are closed: an outer one runs anticlockwise, and its holes follow
     *     it and run clockwise
     */
    record Shape(int row, List<double[]> parts) {}
}
