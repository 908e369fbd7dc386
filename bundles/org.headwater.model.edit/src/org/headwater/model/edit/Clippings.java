package org.headwater.model.edit;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.Node;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Lists;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Element;
import org.headwater.model.project.Position;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectFactory;
import org.headwater.model.storage.Origin;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.system.SystemFactory;

/** Copied nodes as text: a model of their own, with the data that they need, so that they paste into any project. */
public final class Clippings {
    private static final double PASTE_OFFSET = 30;

    private Clippings() {}

    public static String copy(EnergySystem system, Collection<Node> nodes) {
        List<EObject> chosen = new ArrayList<>(nodes);
        system.getConnections().stream()
                .filter(each -> chosen.contains(each.getFrom()) && chosen.contains(each.getTo()))
                .forEach(chosen::add);
        Project source = Elements.project(system);
        source.getPositions().stream()
                .filter(position -> chosen.contains(position.getElement()))
                .toList()
                .forEach(chosen::add);
        Set<EObject> needed = new LinkedHashSet<>(chosen);
        nodes.forEach(node -> Contents.neededBy(node).stream()
                .filter(each -> each.eContainer() == source)
                .forEach(needed::add));

        Project clipping = ProjectFactory.eINSTANCE.createProject();
        EnergySystem holder = SystemFactory.eINSTANCE.createEnergySystem();
        clipping.getSystems().add(holder);
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        for (EObject original : needed) {
            EObject copy = copier.copy(original);
            Lists.of(original.eContainer() == source ? clipping : holder, original.eContainmentFeature())
                    .add(copy);
            if (original instanceof DataFile data && data.getFile() != null) {
                ((DataFile) copy).setFile(Elements.path(data).toString());
            }
        }
        copier.copyReferences();
        Origin.copyAll(copier);
        return new String(ModelFiles.content(clipping), StandardCharsets.UTF_8);
    }

    /** Empty if the text is no clipping. */
    public static Optional<Project> read(String text) {
        try {
            return Optional.of(ModelFiles.parse(Path.of("clipboard"), text.getBytes(StandardCharsets.UTF_8)))
                    .filter(clipping -> clipping.getSystems().size() == 1);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Moves a clipping's content into the system, sharing any data that its project already has. Returns the nodes. */
    public static List<Node> paste(Project clipping, EnergySystem system) {
        Project project = Elements.project(system);
        Path folder = requireNonNull(Elements.modelFile(project).getParent());
        List<EObject> all = Contents.of(clipping, EObject.class);
        for (Element shared : shared(clipping)) {
            if (shared instanceof DataFile data && data.getFile() != null) {
                data.setFile(Elements.relativePath(folder, Path.of(data.getFile())));
            }
            Element existing = Contents.byId(project).get(shared.getId());
            if (existing != null && EcoreUtil.equals(existing, shared)) {
                EcoreUtil.UsageCrossReferencer.find(shared, all)
                        .forEach(use -> EcoreUtil.replace(use, shared, existing));
                EcoreUtil.remove(shared);
            }
        }
        Edits.giveFreshIds(clipping, project);
        shared(clipping).forEach(element -> Edits.insert(project, element));
        List<Element> parts = clipping.getSystems().get(0).eContents().stream()
                .map(Element.class::cast)
                .toList();
        parts.forEach(part -> Edits.insert(system, part));
        List<Position> positions = List.copyOf(clipping.getPositions());
        while (positions.stream().anyMatch(position -> isTaken(position, project, system))) {
            for (Position position : positions) {
                position.setX(position.getX() + PASTE_OFFSET);
                position.setY(position.getY() + PASTE_OFFSET);
            }
        }
        project.getPositions().addAll(positions);
        return parts.stream()
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .toList();
    }

    private static List<Element> shared(Project clipping) {
        return Stream.<Element>concat(clipping.getData().stream(), clipping.getSites().stream())
                .toList();
    }

    private static boolean isTaken(Position wanted, Project project, EnergySystem system) {
        return project.getPositions().stream()
                .anyMatch(other -> other.getX() == wanted.getX()
                        && other.getY() == wanted.getY()
                        && other.getElement() != null
                        && other.getElement().eContainer() == system);
    }
}
