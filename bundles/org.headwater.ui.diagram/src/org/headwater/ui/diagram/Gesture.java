package org.headwater.ui.diagram;

import java.util.Optional;
import org.headwater.diagram.Scene;
import org.headwater.diagram.Spot;
import org.headwater.drawing.Surface;

/** One drag, from the press to the release. Spots are in the diagram's own units. */
interface Gesture {
    void drag(Spot to);

    /** Makes its edit, if it has one. */
    void finish();

    /** The scene as it would be if the drag ended now. */
    default Optional<Scene> preview() {
        return Optional.empty();
    }

    default void paint(Surface surface) {}

    /** Why letting go here would do nothing; empty if it would. */
    default String refusal() {
        return "";
    }
}
