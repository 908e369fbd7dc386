package org.headwater.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.headwater.diagram.DiagramPainter;
import org.headwater.diagram.Scene;
import org.headwater.diagram.Spot;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.model.device.Node;
import org.headwater.model.project.Element;
import org.headwater.model.system.Bus;
import org.headwater.model.validation.Problem;

/** What the editor draws over a diagram: selection, handles, badges and hints. */
final class Marks {
    private static final double HANDLE_RADIUS = 5.5;
    private static final double HANDLE_GAP = 10;
    private static final TextStyle BADGE = new TextStyle(12, true, Palette.PAPER, 0.5);

    private Marks() {}

    static void ring(Surface surface, Box box, int colour) {
        surface.stroke(Outline.rounded(box.grown(3), Math.min(9, box.width() / 2 + 3)), colour, 2);
    }

    static void selection(Surface surface, Scene scene, List<Element> selected) {
        for (Element element : selected) {
            Optional.ofNullable(scene.boxes().get(element)).ifPresent(box -> ring(surface, box, Palette.ACCENT));
            Optional.ofNullable(scene.routes().get(element))
                    .ifPresent(route ->
                            surface.stroke(DiagramPainter.line(route), Palette.faded(Palette.ACCENT, 0.4), 11));
        }
    }

    static void badges(Surface surface, Scene scene, Drawing drawing) {
        scene.boxes()
                .forEach((node, box) -> drawing.problem(node)
                        .ifPresent(problem -> badge(surface, new Spot(box.right() - 3, box.y() + 3), problem)));
        scene.routes()
                .forEach((connection, route) -> drawing.problem(connection).ifPresent(problem -> {
                    Spot before = route.get(route.size() / 2 - 1);
                    Spot after = route.get(route.size() / 2);
                    badge(surface, new Spot((before.x() + after.x()) / 2, (before.y() + after.y()) / 2), problem);
                }));
    }

    /** Where a drag starts a connection: beside a card, or beside a bar at the height of the pointer. */
    static List<Spot> handles(Node node, Box box, Spot pointer) {
        double y = node instanceof Bus ? Math.max(box.y(), Math.min(box.bottom(), pointer.y())) : box.centreY();
        double gap = node instanceof Bus ? HANDLE_GAP + 4 : HANDLE_GAP;
        return List.of(new Spot(box.x() - gap, y), new Spot(box.right() + gap, y));
    }

    static boolean isOnHandle(Spot handle, Spot pointer) {
        return Math.hypot(handle.x() - pointer.x(), handle.y() - pointer.y()) <= HANDLE_RADIUS + 4;
    }

    static void handle(Surface surface, Spot at, boolean underPointer) {
        surface.fill(Outline.circle(at.x(), at.y(), HANDLE_RADIUS), underPointer ? Palette.ACCENT : Palette.PAPER);
        surface.stroke(Outline.circle(at.x(), at.y(), HANDLE_RADIUS), Palette.ACCENT, 1.6);
    }

    /** A line along the foot of the screen. */
    static void hint(Surface surface, Box screen, String text, int colour) {
        TextStyle style = TextStyle.LABEL.in(colour);
        String line = style.fitted(text, screen.width() - 40);
        Box strip = new Box(8, screen.bottom() - 30, style.width(line) + 20, 23);
        surface.fill(Outline.rounded(strip, 5), Palette.mix(Palette.PAPER, colour, 0.1));
        surface.text(line, strip.x() + 10, strip.centreY(), style);
    }

    private static void badge(Surface surface, Spot at, Problem problem) {
        surface.fill(Outline.circle(at.x(), at.y(), 10), Palette.PAPER);
        surface.fill(Outline.circle(at.x(), at.y(), 8.5), problem.isError() ? Palette.ERROR : Palette.WARNING);
        surface.text("!", at.x(), at.y(), BADGE);
    }
}
