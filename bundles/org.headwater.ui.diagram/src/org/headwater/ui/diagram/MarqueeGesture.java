package org.headwater.ui.diagram;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headwater.diagram.Spot;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.model.device.Node;
import org.headwater.model.project.Element;

/** Selects the nodes that a rectangle touches. */
final class MarqueeGesture implements Gesture {
    private final Drawing drawing;
    private final Spot start;
    private final List<Element> kept;
    private Box box;

    MarqueeGesture(Drawing drawing, Spot start, boolean adding) {
        this.drawing = drawing;
        this.start = start;
        kept = adding ? drawing.selected() : List.of();
        box = new Box(start.x(), start.y(), 0, 0);
    }

    @Override
    public void drag(Spot to) {
        box = Box.between(start.x(), start.y(), to.x(), to.y());
    }

    @Override
    public void finish() {
        Stream<Node> touched = drawing.scene().boxes().entrySet().stream()
                .filter(node -> node.getValue().intersects(box))
                .map(Map.Entry::getKey);
        List<Element> chosen = Stream.concat(kept.stream(), touched).distinct().toList();
        drawing.session().select(chosen.isEmpty() ? List.of(drawing.system()) : chosen);
    }

    @Override
    public void paint(Surface surface) {
        surface.fill(Outline.of(box), Palette.faded(Palette.ACCENT, 0.08));
        surface.stroke(Outline.of(box), Palette.ACCENT, 1);
    }
}
