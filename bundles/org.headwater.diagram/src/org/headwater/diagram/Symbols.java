package org.headwater.diagram;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.model.meta.Meta;

/** The line drawings of the {@code symbol} annotation, on a square of 32 units. */
public final class Symbols {
    private static final String WAVES = "M4 %1$d C8 %2$d 12 %3$d 16 %1$d C20 %2$d 24 %3$d 28 %1$d";

    private record Symbol(Outline outline, int colour) {}

    private static final Map<String, Symbol> SYMBOLS = new HashMap<>();

    static {
        add(
                "pv",
                0xFFC98A00,
                "M7 8 L25 8 L29 22 L3 22 Z M5 15 L27 15 M13 8 L11.7 22 M19 8 L20.3 22 M16 22 L16 27 M11 27 L21 27");
        add(
                "wind",
                0xFF2389B3,
                "O16 13 1.8 M16 11 L16 2 M17.7 14 L25.5 18.5 M14.3 14 L6.5 18.5 M16 15 L16 29 M11 29 L21 29");
        add(
                "hydro",
                0xFF1F6FB2,
                "O16 12 8 O16 12 1.5 M16 4 L16 10 M16 14 L16 20 M8 12 L14 12 M18 12 L24 12 " + waves(26));
        add("measured", 0xFF3E8C62, "M4 5 L4 27 L28 27 M7 22 L12 12 L17 19 L22 8 L27 14");
        add(
                "battery",
                0xFF2F8558,
                "M3 10 L26 10 L26 23 L3 23 Z M26 14 L29 14 L29 19 L26 19 M8 13.5 L8 19.5 M13 13.5 L13 19.5 M18 13.5 L18 19.5");
        add(
                "generator",
                0xFF8A5A44,
                "O16 16 12.5 M20.5 12 C18 8 10.5 9.5 10.5 16 C10.5 23 20 23.5 21 18 L21 16.5 L16.5 16.5");
        add(
                "converter",
                0xFF52626F,
                "M4 4 L28 4 L28 28 L4 28 Z M4 28 L28 4 M8 9.5 L15 9.5 M8 13 L15 13 M16 22 C18.5 16.5 21.5 27 24.5 21");
        add(
                "grid",
                0xFF7356A5,
                "M9 29 L14.5 3 L17.5 3 L23 29 M6 9 L26 9 M4 15 L28 15 M12 15 L22 24 M20 15 L10 24 M6 9 L6 12 M26 9 L26 12");
        add("load", Palette.INK, "M3 16 L16 4 L29 16 M7 13 L7 28 L25 28 L25 13 M17.5 13 L13 20 L19 19 L14.5 25");
        add("pump", 0xFF1F6FB2, "O16 16 12.5 M10 7.5 L28 16 L10 24.5 Z");
        add(
                "turbine",
                0xFF1F6FB2,
                "O16 16 12.5 O16 16 2 M16 14 C13 10 15 6 20 5 M18 16 C22 13 26 15 27 20 M16 18 C19 22 17 26 12 27 M14 16 C10 19 6 17 5 12");
        add("reservoir", 0xFF1F6FB2, "M2 6 L9 26 L23 26 L30 6 " + waves(13) + " M10 20 L22 20");
        add("dam", 0xFF8A5A44, "M11 27 L16 5 L20 5 L29 27 Z M2 27 L11 27 M2 10 L14.5 10 M4 15 L11 15 M4 20 L10 20");
        add("intake", 0xFF1F6FB2, "M16 18 L16 3 M11 8 L16 3 L21 8 " + waves(21) + waves(27));
        add(
                "tunnel",
                0xFF52626F,
                "M3 27 L29 27 M6 27 L6 15 C6 2 26 2 26 15 L26 27 M11 27 L11 16 C11 9 21 9 21 16 L21 27");
        add("map", 0xFF3E8C62, "M3 8 L12 5 L20 8 L29 5 L29 24 L20 27 L12 24 L3 27 Z M12 5 L12 24 M20 8 L20 27");
        add("wave", 0xFF14958C, "M3 20 C10 20 9 6 20 6 C16 10 17 19 29 20 " + waves(26));
        add("bus", Palette.INK, "M15 3 L17 3 L17 29 L15 29 Z M5 9 L15 9 M5 22 L15 22 M17 16 L27 16");
        add("site", 0xFFC8553D, "M16 29 C10 21 7 17 7 12.5 C7 0.5 25 0.5 25 12.5 C25 17 22 21 16 29 Z O16 12.5 3.2");
        add(
                "weather",
                0xFFC98A00,
                "O16 16 6 M16 2 L16 6 M16 26 L16 30 M2 16 L6 16 M26 16 L30 16 M6 6 L9 9 M23 23 L26 26 M6 26 L9 23 M23 9 L26 6");
        add("data", 0xFF52626F, "M4 6 L28 6 L28 26 L4 26 Z M4 12.5 L28 12.5 M4 19 L28 19 M13 6 L13 26");
        add(
                "study",
                Palette.ACCENT,
                "M3 28 L29 28 M6 28 L6 17 L11 17 L11 28 M13.5 28 L13.5 5 L18.5 5 L18.5 28 M21 28 L21 12 L26 12 L26 28");
        add(
                "system",
                Palette.ACCENT,
                "M16 3 L16 29 M2 5 L10 5 L10 12 L2 12 Z M10 8.5 L16 8.5 M2 20 L10 20 L10 27 L2 27 Z M10 23.5 L16 23.5 M22 12 L30 12 L30 19 L22 19 Z M16 15.5 L22 15.5");
        add("connection", 0xFF52626F, "O6 24 3 O26 8 3 M9 24 L16 24 L16 8 L23 8");
        add("project", Palette.ACCENT, "M3 19 L12 5 L17 13 L21 9 L29 19 " + waves(25));
        add("", 0xFF3E8C62, "M16 3 L28 9.5 L28 22.5 L16 29 L4 22.5 L4 9.5 Z M4 9.5 L16 16 L28 9.5 M16 16 L16 29");
    }

    private Symbols() {}

    /** The type's own symbol or that of a supertype; a plain box if it has none. */
    public static String of(EClass type) {
        return Meta.inherited(type, "symbol");
    }

    public static int colour(String name) {
        return symbol(name).colour();
    }

    public static Outline outline(String name) {
        return symbol(name).outline();
    }

    /** On a pale square of its own colour. */
    public static void paintTile(Surface surface, String name, Box tile) {
        surface.fill(Outline.rounded(tile, tile.width() / 8), Palette.mix(Palette.PAPER, colour(name), 0.11));
        paint(surface, name, tile.grown(-tile.width() / 8));
    }

    public static void paint(Surface surface, String name, Box square) {
        double scale = square.width() / 32;
        surface.stroke(
                symbol(name).outline().placed(square.x(), square.y(), scale),
                colour(name),
                Math.max(1.15, 1.7 * scale));
    }

    private static Symbol symbol(String name) {
        return requireNonNull(SYMBOLS.get(SYMBOLS.containsKey(name) ? name : ""));
    }

    private static String waves(int y) {
        return String.format(Locale.ROOT, WAVES, y, y - 4, y + 4);
    }

    private static void add(String name, int colour, String path) {
        SYMBOLS.put(name, new Symbol(Outline.parse(path), colour));
    }
}
