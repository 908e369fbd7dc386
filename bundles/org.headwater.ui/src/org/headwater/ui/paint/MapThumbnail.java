package org.headwater.ui.paint;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.headwater.drawing.Box;
import org.headwater.drawing.map.MapPainter;
import org.headwater.drawing.map.MapWindow;
import org.headwater.study.result.MapView;
import org.jspecify.annotations.Nullable;

/** A whole map, small and still. */
public final class MapThumbnail extends Sheet {
    private @Nullable MapPainter painter;

    public MapThumbnail(Composite parent) {
        super(parent, SWT.NO_FOCUS);
    }

    public void show(@Nullable MapView map) {
        painter = map == null ? null : new MapPainter(map);
        redraw();
    }

    @Override
    protected void paint(SwtSurface surface, Box box) {
        if (painter != null) {
            MapWindow window = MapWindow.fitting(painter.map(), painter.extent(), box);
            painter.paintLayers(surface, window);
            painter.paintScale(surface, window);
        }
    }
}
