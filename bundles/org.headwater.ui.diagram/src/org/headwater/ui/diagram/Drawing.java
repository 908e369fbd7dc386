package org.headwater.ui.diagram;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.diagram.AutoLayout;
import org.headwater.diagram.Flows;
import org.headwater.diagram.Placement;
import org.headwater.diagram.Scene;
import org.headwater.diagram.Spot;
import org.headwater.model.Elements;
import org.headwater.model.device.Load;
import org.headwater.model.device.Node;
import org.headwater.model.edit.Clippings;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Wiring;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.system.Bus;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.validation.Problem;
import org.headwater.ui.session.Runs;
import org.headwater.ui.session.Session;
import org.jspecify.annotations.Nullable;

/** One system as it is drawn, and the edits that a diagram makes to it. Each edit is one step of undo. */
public final class Drawing {
    static final double GRID = 10;

    private static final double ALIGNMENT_REACH = 8;
    private static final double BESIDE_BUS = 190;

    private final Session session;
    private final EnergySystem system;
    private Placement placement;
    private Scene scene;
    private Flows flows = Flows.NONE;
    private Map<EObject, Problem> problems;
    private ChangeMarks changes = ChangeMarks.NONE;
    private boolean snapping = true;

    Drawing(Session session, EnergySystem system) {
        this.session = session;
        this.system = system;
        placement = Placement.of(system);
        scene = Scene.of(system, placement);
        problems = session.worstProblems();
        follow(Session.Change.BASELINE);
    }

    void follow(Session.Change change) {
        if (change == Session.Change.MODEL && system.eContainer() == session.project()) {
            placement = Placement.of(system);
            scene = Scene.of(system, placement);
            problems = session.worstProblems();
        }
        if (change == Session.Change.BASELINE && system.eContainer() == session.project()) {
            changes = session.baseline()
                    .map(baseline -> ChangeMarks.of(system, baseline))
                    .orElse(ChangeMarks.NONE);
        }
        Runs runs = session.runs();
        // An outdated flow stays while its rerun is under way, or the links would flicker.
        flows = Stream.concat(runs.chosen().stream(), session.project().getStudies().stream())
                .filter(study -> study.eCrossReferences().contains(system)
                        && (!runs.isOutdated(study) || runs.activity(study).isPresent()))
                .flatMap(study -> runs.latest(study).stream())
                .map(run -> Flows.of(run.result()))
                .findFirst()
                .orElse(Flows.NONE);
    }

    Session session() {
        return session;
    }

    EnergySystem system() {
        return system;
    }

    Placement placement() {
        return placement;
    }

    public Scene scene() {
        return scene;
    }

    public Flows flows() {
        return flows;
    }

    public ChangeMarks changes() {
        return changes;
    }

    Optional<Problem> problem(EObject element) {
        return Optional.ofNullable(problems.get(element));
    }

    List<Element> selected() {
        return session.selection().stream()
                .filter(element -> element.eContainer() == system)
                .toList();
    }

    List<Node> selectedNodes() {
        return selected().stream()
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .toList();
    }

    void setSnapping(boolean on) {
        snapping = on;
    }

    /** In line with a node that stays put, or else on the grid. */
    Spot snapped(Spot spot, Collection<Node> moving) {
        List<Spot> others = Placement.nodes(system).stream()
                .filter(node -> !moving.contains(node))
                .map(placement::centre)
                .toList();
        return snapping ? new Spot(snapped(spot.x(), others, Spot::x), snapped(spot.y(), others, Spot::y)) : spot;
    }

    private static double snapped(double value, List<Spot> others, ToDoubleFunction<Spot> axis) {
        return others.stream()
                .mapToDouble(axis)
                .filter(other -> Math.abs(other - value) < ALIGNMENT_REACH)
                .findFirst()
                .orElse(Math.round(value / GRID) * GRID);
    }

    void move(List<Node> nodes, double byX, double byY, @Nullable Object mergeKey) {
        Placement moved = placement.moved(nodes, byX, byY);
        // A merged edit first undoes the one before it, which is why the whole placement is stored.
        session.document().edit("Move", mergeKey, () -> moved.store(system));
    }

    void arrange() {
        session.document().edit("Arrange", () -> AutoLayout.of(system).store(system));
    }

    /** On a bus, the new device is connected to it and put beside it. */
    void create(PaletteEntry entry, Spot spot, @Nullable Bus bus) {
        session.editAndSelect("Add " + entry.label(), () -> {
            Node node = entry.create();
            Edits.add(system, node);

            Spot place = snapped(spot, List.of(node));
            if (bus != null) {
                EStructuralFeature current = node.eClass().getEStructuralFeature("current");
                if (current != null) {
                    node.eSet(current, bus.getCurrent());
                }
                place = free(new Spot(
                        placement.centre(bus).x() + (node instanceof Load ? BESIDE_BUS : -BESIDE_BUS), place.y()));
                if (Wiring.refusal(node, bus, null).isEmpty()) {
                    Edits.connect(node instanceof Load ? bus : node, node instanceof Load ? node : bus);
                }
            }
            placement.with(node, place).store(system);
            return List.of(node);
        });
    }

    /** The first spot at or below this one where a card touches no other node. */
    Spot free(Spot wanted) {
        return Stream.iterate(wanted, spot -> spot.moved(0, GRID))
                .filter(spot -> scene.boxes().values().stream()
                        .noneMatch(Scene.boxAt(false, spot).grown(GRID)::intersects))
                .findFirst()
                .orElse(wanted);
    }

    void connect(List<Node> nodes, Node to) {
        session.document()
                .edit(
                        "Connect",
                        () -> nodes.forEach(node -> {
                            if (Wiring.refusal(node, to, null).isEmpty()) {
                                Edits.connect(node, to);
                            }
                        }));
    }

    void rename(Node node, String name) {
        if (!name.equals(Elements.label(node))) {
            session.document().edit("Rename", () -> node.setName(name.isBlank() ? null : name.strip()));
        }
    }

    void deleteSelected() {
        session.delete(selected());
    }

    void paste(Project clipping) {
        session.editAndSelect("Paste", () -> {
            placement.store(system);
            return Clippings.paste(clipping, system);
        });
    }
}
