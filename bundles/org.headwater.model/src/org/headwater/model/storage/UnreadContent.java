package org.headwater.model.storage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.model.project.ProjectPackage;

/** The ids in content that could not be read, such as that of a bundle that is not installed. */
public final class UnreadContent {
    private UnreadContent() {}

    /**
     * An unread attribute that may be a reference. Without its bundle there is no telling.
     *
     * @param holder the id of the element that has it, or else of the nearest around it
     */
    public record Mention(String holder, String attribute, String text) {
        public List<String> words() {
            return UnreadContent.words(text);
        }
    }

    /** The ids that unread elements within {@code root} have, in file order. */
    public static Set<String> ids(EObject root) {
        return Origin.within(root)
                .flatMap(origin -> origin.kept().tags())
                .flatMap(tag -> Stream.ofNullable(tag.attributes.get("id")))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The ids of all elements within {@code root}, read or not, in file order but for the unread coming last. */
    public static Set<String> allIds(EObject root) {
        Set<String> ids = new LinkedHashSet<>(Contents.byId(root).keySet());
        ids.addAll(ids(root));
        return ids;
    }

    public static List<Mention> mentions(EObject root) {
        return Origin.within(root).flatMap(UnreadContent::mentions).toList();
    }

    /** Those in the unread attributes and tags of one object. */
    public static Stream<Mention> mentions(Origin origin) {
        String holder = origin.object() instanceof Element element && element.getId() != null ? element.getId() : "";
        return Stream.concat(
                origin.kept().attributes().stream()
                        .filter(attribute -> mayRefer(origin.object().eClass(), attribute.name()))
                        .map(attribute -> new Mention(holder, attribute.name(), attribute.text())),
                origin.kept().children().stream().flatMap(child -> mentions(child.tag(), holder)));
    }

    private static Stream<Mention> mentions(Tag tag, String around) {
        String holder = tag.attributes.getOrDefault("id", around);
        return Stream.concat(
                tag.attributes.entrySet().stream()
                        .filter(attribute -> mayRefer(attribute.getKey()))
                        .map(attribute -> new Mention(holder, attribute.getKey(), attribute.getValue())),
                tag.children.stream().flatMap(child -> mentions(child, holder)));
    }

    /** The ids in a reference. */
    public static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }

    /** For an element of unknown type: anything but markup, and the id, name and description that all have. */
    public static boolean mayRefer(String attribute) {
        return mayRefer(ProjectPackage.Literals.ELEMENT, attribute);
    }

    public static boolean mayRefer(EClass type, String attribute) {
        return !Format.isMarkup(attribute) && !(type.getEStructuralFeature(attribute) instanceof EAttribute);
    }
}
