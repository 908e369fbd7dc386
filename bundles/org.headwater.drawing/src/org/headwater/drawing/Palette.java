package org.headwater.drawing;

/** The product's colours, as 0xAARRGGBB. One subject has one colour everywhere. */
public final class Palette {
    public static final int INK = 0xFF1D2B36;
    public static final int MUTED = 0xFF5B6B78;
    public static final int RULE = 0xFFC9D2D9;
    public static final int GRID = 0xFFE8ECEF;
    public static final int WASH = 0xFFF4F7F9;
    public static final int PAPER = 0xFFFFFFFF;
    public static final int ACCENT = 0xFF0B6E99;
    public static final int ERROR = 0xFFC62828;
    public static final int WARNING = 0xFFC77700;
    public static final int GOOD = 0xFF2E7D32;

    private static final int[] SPARE = {
        0xFF0B6E99, 0xFFE08A1E, 0xFF4E9F6B, 0xFF9467BD, 0xFFC8553D, 0xFF7F8C99, 0xFFD17BA8, 0xFF8C6D31
    };
    private static final int[] SEQUENTIAL = {0xFF440154, 0xFF414487, 0xFF2A788E, 0xFF22A884, 0xFF7AD151, 0xFFFDE725};

    private Palette() {}

    /** @param index picks the colour of a theme that has none of its own */
    public static int of(String theme, int index) {
        return switch (theme) {
            case "pv" -> 0xFFF0B323;
            case "wind" -> 0xFF56B4D8;
            case "hydro", "capital" -> 0xFF1F6FB2;
            case "renewable", "storage", "salvage" -> 0xFF3E9C6B;
            case "charge" -> 0xFF9CCFB3;
            case "fuel" -> 0xFF8A5A44;
            case "grid" -> 0xFF8467B5;
            case "export" -> 0xFFC1B2DE;
            case "load", "total", "border" -> INK;
            case "spill" -> 0xFFD5DADF;
            case "unserved" -> 0xFFD93636;
            case "loss" -> 0xFF8E99A3;
            case "replacement" -> 0xFF7DB7E0;
            case "operation" -> 0xFFE8A33D;
            case "water" -> 0xFF1565C0;
            case "lower" -> 0xFF17B3C4;
            case "stream" -> 0xFF6FA8D2;
            case "wall" -> 0xFFB3261E;
            case "tunnel" -> 0xFF4A3A66;
            case "excluded" -> 0xFFB0489B;
            case "wave" -> 0xFF14958C;
            default -> SPARE[index % SPARE.length];
        };
    }

    /** Six stops of viridis (van der Walt and Smith), for a share from 0 to 1. */
    public static int sequential(double share) {
        return ramp(SEQUENTIAL, share);
    }

    public static int ramp(int[] stops, double share) {
        double position = Math.max(0, Math.min(1, share)) * (stops.length - 1);
        int stop = Math.min(stops.length - 2, (int) position);
        return mix(stops[stop], stops[stop + 1], position - stop);
    }

    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            mixed |= (int) ((from >>> shift & 0xFF) * (1 - share) + (to >>> shift & 0xFF) * share + 0.5) << shift;
        }
        return mixed;
    }

    public static int faded(int colour, double opacity) {
        return (int) ((colour >>> 24) * opacity) << 24 | colour & 0xFFFFFF;
    }
}
