package org.headwater.model.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.Elements;
import org.headwater.model.device.Node;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.meta.Lists;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Starter;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.Position;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectFactory;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.project.Study;
import org.headwater.model.site.SitePackage;
import org.headwater.model.storage.Origin;
import org.headwater.model.storage.Renaming;
import org.headwater.model.storage.UnreadContent;
import org.headwater.model.system.Connection;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.system.SystemFactory;

/** The changes that editors make. Call them inside {@link Document#edit}. */
public final class Edits {
    private Edits() {}

    /** A new element with a fresh id and name, in whichever list of the parent takes its type. */
    public static Element create(EObject parent, EClass type) {
        Element element = (Element) EcoreUtil.create(type);
        element.setName(Meta.label(type));
        add(parent, element);
        if (element instanceof Study || element instanceof EnergySystem) {
            linkToOnlyCandidates(element);
        }
        Services.all(Starter.class).forEach(starter -> starter.start(element));
        return element;
    }

    /** Adds an element that belongs to no model yet, making its ids and its name unique. */
    public static void add(EObject parent, Element element) {
        giveFreshIds(element, Elements.project(parent));
        insert(parent, element);
    }

    /** Gives all within {@code root}, which is outside the project, ids that the project does not use. */
    static void giveFreshIds(EObject root, Project project) {
        Ids ids = new Ids(project);
        Map<String, Element> firstById = Contents.byId(root);
        List<Element> withoutOwnId = Contents.of(root, Element.class).stream()
                .filter(part -> firstById.get(part.getId()) != part)
                .toList();
        Map<String, String> newIds = new HashMap<>();
        UnreadContent.allIds(root).forEach(id -> newIds.put(id, ids.fresh(id)));
        Renaming.apply(root, newIds, UnreadContent.allIds(project));
        withoutOwnId.forEach(
                part -> part.setId(part.getId() == null ? ids.fresh(part.eClass()) : ids.fresh(part.getId())));
    }

    /** Adds an element whose ids are already unique. */
    static void insert(EObject parent, Element element) {
        EReference list = listFor(parent.eClass(), element.eClass()).orElseThrow();
        Set<String> names = Lists.of(parent, list).stream()
                .map(sibling -> Elements.label((Element) sibling))
                .collect(Collectors.toSet());
        String stem = Objects.toString(element.getName(), "").replaceFirst(" \\d+$", "");
        for (int count = 2; names.contains(element.getName()); count++) {
            element.setName(stem + " " + count);
        }
        Lists.of(parent, list).add(element);
    }

    /** A copy beside the original. A system's copy is drawn as it is. */
    public static Element duplicate(Element original) {
        Project project = Elements.project(original);
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Element copy = (Element) copier.copy(original);
        Set<String> unreadIds = UnreadContent.ids(original);
        Collection<Position> positions = copier.copyAll(project.getPositions().stream()
                .filter(position -> position.getElement() == null
                        ? isOfUnread(position, unreadIds)
                        : position.getElement().eContainer() == original)
                .toList());
        copier.copyReferences();
        Origin.copyAll(copier);
        // Under one root, the positions of unread devices follow their new ids.
        Project holder = ProjectFactory.eINSTANCE.createProject();
        holder.getPositions().addAll(positions);
        if (copy instanceof EnergySystem system) {
            holder.getSystems().add(system);
        }
        giveFreshIds(EcoreUtil.getRootContainer(copy), project);
        insert(original.eContainer(), copy);
        project.getPositions().addAll(positions);
        return copy;
    }

    public static Optional<EReference> listFor(EClass parent, EClass child) {
        return parent.getEAllContainments().stream()
                .filter(list -> list.isMany() && list.getEReferenceType().isSuperTypeOf(child))
                .findFirst();
    }

    public static Connection connect(Node from, Node to) {
        Connection connection = SystemFactory.eINSTANCE.createConnection();
        connection.setId(from.getId() + "-" + to.getId());
        connection.setFrom(from);
        connection.setTo(to);
        add(from.eContainer(), connection);
        return connection;
    }

    /**
     * Removes the objects with their connections and positions, and empties every other reference to them. Unread
     * content is left as it is: see {@link #unreadUsers}.
     */
    public static void delete(Project project, Collection<? extends EObject> objects) {
        Set<EObject> gone = withDependents(project, objects);
        gone.stream()
                .filter(object -> !gone.contains(object.eContainer()))
                .toList()
                .forEach(EcoreUtil::remove);
        EcoreUtil.UsageCrossReferencer.findAll(gone, project)
                .forEach((target, uses) -> uses.forEach(use -> EcoreUtil.remove(use, target)));
    }

    /** The ids of the elements whose unread content seems to refer to what deleting these objects would remove. */
    public static List<String> unreadUsers(Project project, Collection<? extends EObject> objects) {
        Set<EObject> gone = withDependents(project, objects);
        Set<String> goneIds = new HashSet<>();
        gone.forEach(object -> goneIds.addAll(UnreadContent.allIds(object)));
        return Contents.of(project, EObject.class).stream()
                .filter(object -> !gone.contains(object))
                .flatMap(object -> Origin.of(object).stream())
                .flatMap(UnreadContent::mentions)
                .filter(mention -> !Collections.disjoint(mention.words(), goneIds))
                .map(UnreadContent.Mention::holder)
                .distinct()
                .toList();
    }

    private static Set<EObject> withDependents(Project project, Collection<? extends EObject> objects) {
        Set<EObject> gone = new LinkedHashSet<>();
        Set<String> unreadIds = new HashSet<>();
        for (EObject object : objects) {
            if (object != project) {
                gone.addAll(Contents.of(object, EObject.class));
                unreadIds.addAll(UnreadContent.ids(object));
            }
        }
        for (Class<? extends EObject> dependent : List.of(Connection.class, Position.class)) {
            Contents.of(project, dependent).stream()
                    .filter(each -> !Collections.disjoint(each.eCrossReferences(), gone))
                    .forEach(gone::add);
        }
        project.getPositions().stream()
                .filter(position -> isOfUnread(position, unreadIds))
                .forEach(gone::add);
        return gone;
    }

    private static boolean isOfUnread(Position position, Set<String> unreadIds) {
        return unreadIds.contains(text(position, ProjectPackage.Literals.POSITION__ELEMENT));
    }

    /** A value as the file would hold it: where it could not be read, that text and not the default in its place. */
    public static String text(EObject object, EStructuralFeature feature) {
        return Origin.of(object)
                .flatMap(origin -> origin.unreadText(feature))
                .orElseGet(() -> Values.text(object, feature));
    }

    public static boolean isUnread(EObject object, EStructuralFeature feature) {
        return Origin.of(object).filter(origin -> origin.isUnread(feature)).isPresent();
    }

    /** Saves a click where there is no choice to make. */
    private static void linkToOnlyCandidates(Element element) {
        for (EReference reference : element.eClass().getEAllReferences()) {
            List<Element> candidates = candidates(element, reference);
            boolean expected = reference.isRequired() || reference.getEReferenceType() == SitePackage.Literals.SITE;
            if (expected && !reference.isContainment() && !reference.isMany() && candidates.size() == 1) {
                element.eSet(reference, candidates.get(0));
            }
        }
    }

    /** What a reference of this element could point to. */
    public static List<Element> candidates(EObject element, EReference reference) {
        return Contents.of(Elements.project(element), Element.class).stream()
                .filter(candidate ->
                        candidate != element && reference.getEReferenceType().isInstance(candidate))
                .filter(candidate -> !(element instanceof Connection) || candidate.eContainer() == element.eContainer())
                .toList();
    }
}
