package org.headwater.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.headwater.diagram.Scene;
import org.headwater.diagram.Spot;
import org.headwater.model.device.Node;
import org.jspecify.annotations.Nullable;

/** Moves the selected nodes, snapping the one that was grabbed. */
final class MoveGesture implements Gesture {
    private final Drawing drawing;
    private final List<Node> nodes;
    private final Spot start;
    private final Spot centre;
    private Spot shift = new Spot(0, 0);
    private @Nullable Scene scene;

    MoveGesture(Drawing drawing, Node grabbed, Spot start) {
        this.drawing = drawing;
        this.start = start;
        nodes = drawing.selectedNodes();
        centre = drawing.placement().centre(grabbed);
    }

    @Override
    public void drag(Spot to) {
        shift = drawing.snapped(centre.moved(to.x() - start.x(), to.y() - start.y()), nodes)
                .moved(-centre.x(), -centre.y());
        scene = Scene.of(drawing.system(), drawing.placement().moved(Set.copyOf(nodes), shift.x(), shift.y()));
    }

    @Override
    public void finish() {
        if (shift.x() != 0 || shift.y() != 0) {
            drawing.move(nodes, shift.x(), shift.y(), null);
        }
    }

    @Override
    public Optional<Scene> preview() {
        return Optional.ofNullable(scene);
    }
}
