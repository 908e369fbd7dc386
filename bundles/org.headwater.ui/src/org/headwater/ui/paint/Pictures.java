package org.headwater.ui.paint;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Pixels;
import org.headwater.drawing.Surface;
import org.headwater.drawing.svg.SvgSurface;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** Drawings as images and as files. */
public final class Pictures {
    private static final double EXPORT_ZOOM = 2;
    private static final double MOST_EXPORTED_PIXELS = 4e7;

    private Pictures() {}

    /** SVG or PNG, by the file's name. */
    public static void save(Path file, String title, Box view, Consumer<Surface> painter) throws InputException {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            UserFiles.replace(file, SvgSurface.of(title, view, painter).getBytes(StandardCharsets.UTF_8));
            return;
        }
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {
            render(view, Math.min(EXPORT_ZOOM, Math.sqrt(MOST_EXPORTED_PIXELS / view.width() / view.height())), painter)
        };
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        loader.save(png, SWT.IMAGE_PNG);
        UserFiles.replace(file, png.toByteArray());
    }

    /** On white. */
    static ImageData render(Box view, double zoom, Consumer<Surface> painter) {
        Image image = new Image(
                Display.getCurrent(), (int) Math.ceil(view.width() * zoom), (int) Math.ceil(view.height() * zoom));
        GC gc = new GC(image);
        try {
            SwtSurface surface = new SwtSurface(gc);
            surface.transformed(-view.x() * zoom, -view.y() * zoom, zoom, () -> {
                surface.fill(Outline.of(view.grown(2)), Palette.PAPER);
                painter.accept(surface);
            });
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    static ImageData data(Pixels pixels) {
        int[] colours = pixels.colours();
        byte[] bytes = new byte[4 * colours.length];
        ByteBuffer.wrap(bytes).asIntBuffer().put(colours);
        ImageData data =
                new ImageData(pixels.width(), pixels.height(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF), 4, bytes);
        data.alphaData = new byte[colours.length];
        for (int i = 0; i < colours.length; i++) {
            data.alphaData[i] = (byte) (colours[i] >>> 24);
        }
        return data;
    }
}
