package org.headwater.ui.paint;

import java.util.function.Consumer;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Pixels;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;

/** Draws on a GC. */
public final class SwtSurface implements Surface {
    private static final String FONT = "Arial";
    private static final double POINTS_A_PIXEL = 0.75;
    private static final double SMALLEST_LEGIBLE = 4;

    private final GC gc;
    private double scale = 1;

    public SwtSurface(GC gc) {
        this.gc = gc;
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
    }

    public static Color colour(int argb) {
        return new Color(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF);
    }

    public static Font font(TextStyle style) {
        String key = "org.headwater.font." + style.size() + style.bold();
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            fonts.put(key, new FontData[] {
                new FontData(
                        FONT, (int) Math.round(style.size() * POINTS_A_PIXEL), style.bold() ? SWT.BOLD : SWT.NORMAL)
            });
        }
        return fonts.get(key);
    }

    /** Runs the drawing scaled, and then moved. */
    public void transformed(double x, double y, double zoom, Runnable drawing) {
        Transform transform = new Transform(gc.getDevice(), (float) zoom, 0, 0, (float) zoom, (float) x, (float) y);
        gc.setTransform(transform);
        scale = zoom;
        try {
            drawing.run();
        } finally {
            scale = 1;
            gc.setTransform(null);
            transform.dispose();
        }
    }

    @Override
    public void fill(Outline outline, int colour) {
        gc.setBackground(colour(colour));
        gc.setAlpha(colour >>> 24);
        withPath(outline, gc::fillPath);
    }

    @Override
    public void stroke(Outline outline, int colour, double width, boolean dashed) {
        gc.setForeground(colour(colour));
        gc.setAlpha(colour >>> 24);
        gc.setLineAttributes(new LineAttributes(
                (float) width,
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashed ? new float[] {6, 4} : null,
                0,
                10));
        withPath(outline, gc::drawPath);
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        if (style.size() * scale >= SMALLEST_LEGIBLE) {
            gc.setFont(font(style));
            gc.setForeground(colour(style.colour()));
            gc.setAlpha(style.colour() >>> 24);
            Point size = gc.stringExtent(text);
            gc.drawString(
                    text, (int) Math.round(x - style.anchor() * size.x), (int) Math.round(y - size.y / 2.0), true);
        }
    }

    @Override
    public void image(Pixels pixels, Box where, boolean smooth) {
        Image image = new Image(gc.getDevice(), Pictures.data(pixels));
        try {
            gc.setInterpolation(smooth ? SWT.LOW : SWT.NONE);
            image(image, where);
        } finally {
            image.dispose();
        }
    }

    public void image(Image image, Box where) {
        Rectangle whole = image.getBounds();
        Rectangle target = rectangle(where);
        gc.setAlpha(0xFF);
        gc.drawImage(image, 0, 0, whole.width, whole.height, target.x, target.y, target.width, target.height);
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        Rectangle before = gc.getClipping();
        gc.setClipping(before.intersection(rectangle(box)));
        drawing.run();
        gc.setClipping(before);
    }

    public static Rectangle rectangle(Box box) {
        int left = (int) Math.round(box.x());
        int top = (int) Math.round(box.y());
        return new Rectangle(left, top, (int) Math.round(box.right()) - left, (int) Math.round(box.bottom()) - top);
    }

    private void withPath(Outline outline, Consumer<Path> use) {
        Path path = new Path(gc.getDevice());
        for (Outline.Segment segment : outline.segments()) {
            double[] at = segment.points();
            switch (segment.command()) {
                case 'M' -> path.moveTo((float) at[0], (float) at[1]);
                case 'L' -> path.lineTo((float) at[0], (float) at[1]);
                case 'C' ->
                    path.cubicTo(
                            (float) at[0], (float) at[1], (float) at[2], (float) at[3], (float) at[4], (float) at[5]);
                default -> path.close();
            }
        }
        use.accept(path);
        path.dispose();
    }
}
