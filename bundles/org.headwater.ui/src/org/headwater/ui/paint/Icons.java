package org.headwater.ui.paint;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.headwater.diagram.Symbols;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Pixels;

/** Icons drawn from the same outlines as the diagram's symbols, so that they are sharp at any scale. */
public final class Icons {
    private static final int SIZE = 16;
    private static final Map<String, String> TOOLS = Map.ofEntries(
            Map.entry("run", "M8 4 L27 16 L8 28 Z"),
            Map.entry("save", "M5 5 L23 5 L27 9 L27 27 L5 27 Z M10 5 L10 13 L21 13 L21 5 M10 27 L10 19 L22 19 L22 27"),
            Map.entry("undo", "M11 5 L4 12 L11 19 M4 12 L19 12 C30 12 30 27 19 27 L13 27"),
            Map.entry("redo", "M21 5 L28 12 L21 19 M28 12 L13 12 C2 12 2 27 13 27 L19 27"),
            Map.entry("add", "M16 5 L16 27 M5 16 L27 16"),
            Map.entry("zoomIn", "O13 13 9.5 M20 20 L29 29 M8 13 L18 13 M13 8 L13 18"),
            Map.entry("zoomOut", "O13 13 9.5 M20 20 L29 29 M8 13 L18 13"),
            Map.entry("fit", "M4 12 L4 4 L12 4 M20 4 L28 4 L28 12 M28 20 L28 28 L20 28 M12 28 L4 28 L4 20"),
            Map.entry("snap", "M11 3 L11 29 M21 3 L21 29 M3 11 L29 11 M3 21 L29 21"),
            Map.entry("export", "M16 21 L16 4 M9 11 L16 4 L23 11 M5 19 L5 28 L27 28 L27 19"),
            Map.entry("chart", "M4 4 L4 28 L29 28 M8 22 L14 12 L20 18 L28 6"),
            Map.entry("text", "M5 8 L27 8 M5 16 L27 16 M5 24 L19 24"),
            Map.entry("error", "O16 16 13 M11 11 L21 21 M21 11 L11 21"),
            Map.entry("warning", "M16 3 L30 28 L2 28 Z M16 12 L16 20 M16 22.5 L16 25"));

    private Icons() {}

    /** A tool's icon, or else a symbol. Shared: do not dispose it. */
    public static Image of(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = "org.headwater.icon." + name;
        if (images.getDescriptor(key) == null) {
            images.put(
                    key, ImageDescriptor.createFromImageDataProvider(zoomPercent -> draw(name, zoomPercent / 100.0)));
        }
        return images.get(key);
    }

    public static Image of(EClass type) {
        return of(Symbols.of(type));
    }

    /** Drawn black on white, as a GC has no transparency, and then turned into colour and alpha. */
    private static ImageData draw(String name, double zoom) {
        Outline outline = TOOLS.containsKey(name) ? Outline.parse(TOOLS.get(name)) : Symbols.outline(name);
        ImageData ink = Pictures.render(new Box(0, 0, 4 * SIZE, 4 * SIZE), zoom, surface -> {
            surface.stroke(outline.placed(0, 0, 2), 0xFF000000, 5.2);
            if (name.equals("run")) {
                surface.fill(outline.placed(0, 0, 2), 0xFF000000);
            }
        });
        int colour = switch (name) {
            case "run" -> Palette.GOOD;
            case "error" -> Palette.ERROR;
            case "warning" -> Palette.WARNING;
            default -> TOOLS.containsKey(name) ? 0xFF3C4B57 : Symbols.colour(name);
        };
        Pixels pixels = new Pixels(ink.width / 4, ink.height / 4);
        Arrays.setAll(
                pixels.colours(),
                pixel -> coverage(ink, pixel % pixels.width() * 4, pixel / pixels.width() * 4) << 24
                        | colour & 0xFFFFFF);
        return Pictures.data(pixels);
    }

    private static int coverage(ImageData ink, int left, int top) {
        return 0xFF
                - IntStream.range(0, 16)
                                .map(i -> ink.palette.getRGB(ink.getPixel(left + i % 4, top + i / 4)).green)
                                .sum()
                        / 16;
    }
}
