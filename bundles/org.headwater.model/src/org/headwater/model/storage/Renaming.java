package org.headwater.model.storage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Element;

/**
 * Carries new ids into unread content, where references are only text. A value counts as a reference if it holds
 * nothing but ids, as every valid reference does.
 */
public final class Renaming {
    private static final Pattern QUOTED_ID = Pattern.compile("(?<=\")[\\w-]+(?=\")");

    private final Map<String, String> newIds;
    private final Set<String> knownIds;

    private Renaming(Map<String, String> newIds, Set<String> knownIds) {
        this.newIds = newIds;
        this.knownIds = knownIds;
    }

    /**
     * Changes several ids at once, of read and unread elements alike. This is no edit: it settles no conflict and
     * cannot be undone, so it is for a model that is being merged and for copies that belong to no model yet.
     *
     * @param newIds by the old
     * @param outsideIds those of the elements beyond {@code root} that its content may refer to
     */
    public static void apply(EObject root, Map<String, String> newIds, Set<String> outsideIds) {
        Set<String> knownIds = UnreadContent.allIds(root);
        knownIds.addAll(outsideIds);
        Contents.byId(root).forEach((id, element) -> {
            element.eSetDeliver(false);
            element.setId(newIds.getOrDefault(id, id));
            element.eSetDeliver(true);
        });
        Origin.within(root).forEach(new Renaming(newIds, knownIds)::rewrite);
    }

    /** Call it after an element's id was set. */
    static void follow(Element element, String oldId) {
        EObject root = EcoreUtil.getRootContainer(element);
        Set<String> knownIds = UnreadContent.allIds(root);
        // Where the old id was used twice, references stay with the element that still has it.
        if (element.getId() != null && Ids.isWellFormed(element.getId()) && knownIds.add(oldId)) {
            Origin.within(root).forEach(new Renaming(Map.of(oldId, element.getId()), knownIds)::rewrite);
        }
    }

    private void rewrite(Origin origin) {
        Kept kept = origin.kept();
        origin.keep(new Kept(
                kept.attributes().stream()
                        .map(attribute -> UnreadContent.mayRefer(origin.object().eClass(), attribute.name())
                                ? new Kept.Attribute(
                                        attribute.name(), reference(attribute.text()), reworded(attribute.reason()))
                                : attribute)
                        .toList(),
                kept.children().stream()
                        .map(child -> new Kept.Child(child.index(), renamed(child.tag()), reworded(child.reason())))
                        .toList(),
                kept.comments()));
    }

    private Tag renamed(Tag tag) {
        Tag copy = tag.withoutChildren();
        copy.attributes.replaceAll((name, text) -> UnreadContent.mayRefer(name) ? reference(text) : text);
        copy.attributes.computeIfPresent("id", (name, id) -> newIds.getOrDefault(id, id));
        tag.children.forEach(child -> copy.children.add(renamed(child)));
        return copy;
    }

    private String reference(String text) {
        List<String> words = UnreadContent.words(text);
        return knownIds.containsAll(words) && words.stream().anyMatch(newIds::containsKey)
                ? words.stream().map(id -> newIds.getOrDefault(id, id)).collect(Collectors.joining(" "))
                : text;
    }

    /** A problem quotes the id that it is about. */
    private Origin.Unread reworded(Origin.Unread reason) {
        String problem = QUOTED_ID
                .matcher(reason.problem())
                .replaceAll(id -> Matcher.quoteReplacement(newIds.getOrDefault(id.group(), id.group())));
        return new Origin.Unread(reason.line(), problem, reason.bundleMissing());
    }
}
