package org.headwater.ui.diagram;

import java.util.List;
import org.headwater.diagram.DiagramPainter;
import org.headwater.diagram.Placement;
import org.headwater.diagram.Spot;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.model.device.Node;
import org.headwater.model.meta.Wiring;
import org.jspecify.annotations.Nullable;

/** Draws a connection out of a node. Those that would take it are marked, and any other says why not. */
final class ConnectGesture implements Gesture {
    private final Drawing drawing;
    private final Node from;
    private final Spot start;
    private final List<Node> allowed;
    private Spot end;
    private @Nullable Node target;

    ConnectGesture(Drawing drawing, Node from, Spot start) {
        this.drawing = drawing;
        this.from = from;
        this.start = start;
        end = start;
        allowed = Placement.nodes(drawing.system()).stream()
                .filter(node -> Wiring.refusal(from, node, null).isEmpty())
                .toList();
    }

    @Override
    public void drag(Spot to) {
        end = to;
        target = drawing.scene().nodeNear(to).filter(node -> node != from).orElse(null);
    }

    @Override
    public void finish() {
        if (target != null && allowed.contains(target)) {
            drawing.connect(List.of(from), target);
        }
    }

    @Override
    public String refusal() {
        return target == null ? "" : Wiring.refusal(from, target, null).orElse("");
    }

    @Override
    public void paint(Surface surface) {
        int colour = target == null ? Palette.ACCENT : allowed.contains(target) ? Palette.GOOD : Palette.ERROR;
        drawing.scene().boxes().forEach((node, box) -> {
            if (node == target) {
                Marks.ring(surface, box, colour);
            } else if (allowed.contains(node)) {
                Marks.ring(surface, box, Palette.faded(Palette.GOOD, 0.35));
            }
        });
        surface.stroke(DiagramPainter.line(List.of(start, end)), colour, 2, true);
    }
}
