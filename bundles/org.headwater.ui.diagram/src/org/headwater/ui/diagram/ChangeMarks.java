package org.headwater.ui.diagram;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.headwater.diagram.DiagramPainter;
import org.headwater.diagram.Flows;
import org.headwater.diagram.Placement;
import org.headwater.diagram.Scene;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.model.Elements;
import org.headwater.model.device.Node;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.model.system.EnergySystem;
import org.headwater.ui.session.Baseline;
import org.headwater.versions.compare.Difference;

/** Shows on a diagram what has been added, changed and removed since an earlier version. */
public final class ChangeMarks {
    static final ChangeMarks NONE = new ChangeMarks(Map.of(), new Scene(Map.of(), Map.of()));

    private static final TextStyle TAG = new TextStyle(10, true, Palette.PAPER, 0.5);

    private final Map<String, Difference.Kind> kinds;
    private final Scene earlier;

    private ChangeMarks(Map<String, Difference.Kind> kinds, Scene earlier) {
        this.kinds = kinds;
        this.earlier = earlier;
    }

    static ChangeMarks of(EnergySystem system, Baseline baseline) {
        Map<String, Element> then = Contents.byId(baseline.project());
        Map<String, Element> now = Contents.byId(Elements.project(system));
        Map<String, Difference.Kind> kinds = new HashMap<>();
        baseline.differences().forEach(difference -> kinds.putIfAbsent(difference.elementId(), difference.kind()));
        // An appliance has no card, so its load stands for it.
        for (Difference difference : baseline.differences()) {
            Element element = now.getOrDefault(difference.elementId(), then.get(difference.elementId()));
            if (element != null && element.eContainer() instanceof Node owner) {
                kinds.putIfAbsent(owner.getId(), Difference.Kind.CHANGED);
            }
        }
        return new ChangeMarks(
                kinds,
                then.get(system.getId()) instanceof EnergySystem old ? Scene.of(old, Placement.of(old)) : NONE.earlier);
    }

    public Optional<Difference.Kind> kind(String id) {
        return Optional.ofNullable(kinds.get(id));
    }

    /** What is gone, faintly, where it stood. */
    void paintBeneath(Surface surface) {
        earlier.routes().forEach((connection, route) -> {
            if (kinds.get(connection.getId()) == Difference.Kind.REMOVED) {
                surface.stroke(DiagramPainter.line(route), Palette.faded(Palette.ERROR, 0.6), 1.6, true);
            }
        });
        earlier.boxes().forEach((node, box) -> {
            if (kinds.get(node.getId()) == Difference.Kind.REMOVED) {
                new DiagramPainter(surface, Flows.NONE).node(node, box);
                surface.fill(Outline.rounded(box.grown(1), 7), Palette.faded(Palette.PAPER, 0.6));
                mark(surface, box, Difference.Kind.REMOVED);
            }
        });
    }

    void paintOver(Surface surface, Scene scene) {
        scene.routes()
                .forEach((connection, route) -> kind(connection.getId())
                        .ifPresent(kind -> surface.stroke(
                                DiagramPainter.line(route), Palette.faded(Baseline.colour(kind), 0.35), 9)));
        scene.boxes().forEach((node, box) -> kind(node.getId()).ifPresent(kind -> mark(surface, box, kind)));
    }

    /** In words too, for those who cannot tell red from green. */
    private static void mark(Surface surface, Box box, Difference.Kind kind) {
        String word = kind.name().toLowerCase(Locale.ROOT);
        surface.stroke(
                Outline.rounded(box.grown(1), Math.min(8, box.width() / 2)),
                Baseline.colour(kind),
                2,
                kind == Difference.Kind.REMOVED);
        Box tag = Box.around(box.centreX(), box.bottom() + 2, TAG.width(word) + 12, 15);
        surface.fill(Outline.rounded(tag, 7), Baseline.colour(kind));
        surface.text(word, tag.centreX(), tag.centreY(), TAG);
    }
}
