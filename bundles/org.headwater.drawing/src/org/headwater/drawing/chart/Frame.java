package org.headwater.drawing.chart;

import org.headwater.drawing.Box;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;

/** Maps data to a surface. */
record Frame(Box area, Range horizontal, Range vertical) {
    double x(double value) {
        return area.x() + horizontal.share(value) * area.width();
    }

    double y(double value) {
        return area.bottom() - vertical.share(value) * area.height();
    }

    void tick(Surface surface, double value, String label) {
        surface.line(x(value), area.bottom(), x(value), area.bottom() + 4, Palette.RULE, 1);
        surface.text(label, x(value), area.bottom() + 14, TextStyle.LABEL.centred());
    }
}
