package org.headwater.drawing.svg;

import java.util.Base64;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Pixels;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;

/** Draws into SVG that stands alone or inside a page. */
public final class SvgSurface implements Surface {
    /** From the middle of a line of text to its baseline. */
    private static final double BASELINE_EM = 0.35;

    private final StringBuilder svg = new StringBuilder();

    private SvgSurface() {}

    public static String of(String title, Box view, Consumer<Surface> painter) {
        SvgSurface surface = new SvgSurface();
        surface.svg.append(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" stroke-linejoin=\"round\"");
        surface.attribute("width", view.width())
                .attribute("height", view.height())
                .viewBox(view);
        surface.svg.append("><title>").append(Markup.escape(title)).append("</title>");
        surface.fill(Outline.of(view), Palette.PAPER);
        painter.accept(surface);
        return surface.svg.append("</svg>\n").toString();
    }

    @Override
    public void fill(Outline outline, int colour) {
        path(outline).colour("fill", colour);
        svg.append(" fill-rule=\"evenodd\"/>");
    }

    @Override
    public void stroke(Outline outline, int colour, double width, boolean dashed) {
        path(outline).colour("stroke", colour).attribute("stroke-width", width);
        svg.append(dashed ? " stroke-dasharray=\"6 4\"" : "").append(" fill=\"none\"/>");
    }

    @Override
    public void text(String text, double x, double y, TextStyle style) {
        svg.append("<text");
        attribute("x", x)
                .attribute("y", y + BASELINE_EM * style.size())
                .attribute("font-size", style.size())
                .colour("fill", style.colour());
        svg.append(style.bold() ? " font-weight=\"bold\"" : "");
        svg.append(style.anchor() == 0 ? "" : style.anchor() == 1 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
        svg.append('>').append(Markup.escape(text)).append("</text>");
    }

    @Override
    public void image(Pixels pixels, Box where, boolean smooth) {
        svg.append("<image preserveAspectRatio=\"none\"").append(smooth ? "" : " style=\"image-rendering:pixelated\"");
        place(where);
        svg.append(" href=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(Png.of(pixels)))
                .append("\"/>");
    }

    /** A nested viewport clips with no id, which would have to be unique in the page. */
    @Override
    public void clipped(Box box, Runnable drawing) {
        svg.append("<svg");
        place(box).viewBox(box);
        svg.append('>');
        drawing.run();
        svg.append("</svg>");
    }

    private SvgSurface path(Outline outline) {
        svg.append("<path d=\"");
        for (Outline.Segment segment : outline.segments()) {
            svg.append(segment.command());
            numbers(segment.points());
        }
        svg.append('"');
        return this;
    }

    private SvgSurface place(Box box) {
        return attribute("x", box.x())
                .attribute("y", box.y())
                .attribute("width", box.width())
                .attribute("height", box.height());
    }

    private void viewBox(Box box) {
        attribute("viewBox", box.x(), box.y(), box.width(), box.height());
    }

    private SvgSurface colour(String name, int colour) {
        svg.append(' ')
                .append(name)
                .append("=\"#")
                .append(HexFormat.of().toHexDigits(colour), 2, 8)
                .append('"');
        return colour >>> 24 == 0xFF ? this : attribute(name + "-opacity", (colour >>> 24) / 255.0);
    }

    private SvgSurface attribute(String name, double... values) {
        svg.append(' ').append(name).append("=\"");
        numbers(values);
        svg.append('"');
        return this;
    }

    private void numbers(double... values) {
        for (int i = 0; i < values.length; i++) {
            long tenths = Math.round(values[i] * 10);
            svg.append(i > 0 ? " " : "").append(tenths < 0 ? "-" : "").append(Math.abs(tenths) / 10);
            if (tenths % 10 != 0) {
                svg.append('.').append(Math.abs(tenths) % 10);
            }
        }
    }
}
