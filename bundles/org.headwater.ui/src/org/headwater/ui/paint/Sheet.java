package org.headwater.ui.paint;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.headwater.drawing.Box;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;

/** A white canvas that is drawn through a {@link Surface}. */
public abstract class Sheet extends Canvas {
    protected Sheet(Composite parent, int style) {
        super(parent, style | SWT.DOUBLE_BUFFERED);
        setBackground(SwtSurface.colour(Palette.PAPER));
        addListener(SWT.Paint, event -> paint(new SwtSurface(event.gc), box()));
    }

    protected abstract void paint(SwtSurface surface, Box box);

    public final Box box() {
        Rectangle area = getClientArea();
        return new Box(0, 0, area.width, area.height);
    }
}
