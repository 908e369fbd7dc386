package org.headwater.drawing;

/** A picture, row by row from the top, as 0xAARRGGBB. The array is shared, not copied. */
public record Pixels(int width, int height, int[] colours) {
    public Pixels(int width, int height) {
        this(width, height, new int[width * height]);
    }
}
