package org.headwater.gis.image;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.LegendColour;
import org.headwater.model.site.MapImage;

/** Turns colours into values. NaN is no data. */
public record Legend(int[] colours, float[] values) {
    /** Within the noise of a JPEG, in steps of red, green and blue. */
    private static final int CLEAR = 22;

    private static final int REACH_PIXELS = 3;

    static Legend of(MapImage image) throws InputException {
        List<LegendColour> entries = image.getLegend();
        if (entries.stream().allMatch(entry -> entry.getValue() == null)) {
            throw Elements.fault(image, "its legend has no colour with a value");
        }
        float[] values = new float[entries.size()];
        for (int i = 0; i < values.length; i++) {
            if (!entries.get(i).getColour().matches("#\\p{XDigit}{6}")) {
                throw Elements.fault(entries.get(i), "a colour is written as #RRGGBB");
            }
            values[i] =
                    requireNonNullElse(entries.get(i).getValue(), Double.NaN).floatValue();
        }
        return new Legend(
                entries.stream()
                        .mapToInt(entry -> Integer.decode(entry.getColour()))
                        .toArray(),
                values);
    }

    private static int squaredDistance(int first, int second) {
        int red = (first >> 16 & 0xFF) - (second >> 16 & 0xFF);
        int green = (first >> 8 & 0xFF) - (second >> 8 & 0xFF);
        int blue = (first & 0xFF) - (second & 0xFF);
        return red * red + green * green + blue * blue;
    }

    public int nearest(int colour) {
        int best = 0;
        for (int entry = 1; entry < colours.length; entry++) {
            best = squaredDistance(colour, colours[entry]) < squaredDistance(colour, colours[best]) ? entry : best;
        }
        return best;
    }

    /** A blend of two bands can be nearest to a third, far off in value. Cleaning allows only the bands that are there. */
    float[] decode(Picture picture, double tolerance, boolean clean) {
        int[] pixels = picture.colours();
        int[] entries = Arrays.stream(pixels).parallel().map(this::nearest).toArray();
        IntPredicate isClear = pixel -> squaredDistance(pixels[pixel], colours[entries[pixel]]) <= CLEAR * CLEAR;
        float[] decoded = new float[pixels.length];
        IntStream.range(0, pixels.length).parallel().forEach(pixel -> {
            int around = clean && !isClear.test(pixel) ? nearestAround(picture, pixel, entries, isClear) : -1;
            decoded[pixel] = around >= 0
                    ? values[around]
                    : squaredDistance(pixels[pixel], colours[entries[pixel]]) <= tolerance * tolerance
                            ? values[entries[pixel]]
                            : Float.NaN;
        });
        return decoded;
    }

    private int nearestAround(Picture picture, int pixel, int[] entries, IntPredicate isClear) {
        int colour = picture.colours()[pixel];
        int best = -1;
        for (int y = Math.max(0, pixel / picture.width() - REACH_PIXELS);
                y <= Math.min(picture.height() - 1, pixel / picture.width() + REACH_PIXELS);
                y++) {
            for (int x = Math.max(0, pixel % picture.width() - REACH_PIXELS);
                    x <= Math.min(picture.width() - 1, pixel % picture.width() + REACH_PIXELS);
                    x++) {
                int other = y * picture.width() + x;
                if (isClear.test(other)
                        && (best < 0
                                || squaredDistance(colour, colours[entries[other]])
                                        < squaredDistance(colour, colours[best]))) {
                    best = entries[other];
                }
            }
        }
        return best;
    }
}
