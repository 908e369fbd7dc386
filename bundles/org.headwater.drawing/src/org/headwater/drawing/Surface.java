package org.headwater.drawing;

/** Something to draw on, so that one painter serves the window, the report and exported pictures. */
public interface Surface {
    /** Colours are 0xAARRGGBB. A hole is a ring inside another, whichever way they run. */
    void fill(Outline outline, int colour);

    void stroke(Outline outline, int colour, double width, boolean dashed);

    /** @param y the middle of the line of text */
    void text(String text, double x, double y, TextStyle style);

    /** @param smooth false to show each pixel as a block */
    void image(Pixels pixels, Box where, boolean smooth);

    void clipped(Box box, Runnable drawing);

    default void stroke(Outline outline, int colour, double width) {
        stroke(outline, colour, width, false);
    }

    default void line(double x1, double y1, double x2, double y2, int colour, double width) {
        stroke(new Outline().move(x1, y1).line(x2, y2), colour, width);
    }
}
