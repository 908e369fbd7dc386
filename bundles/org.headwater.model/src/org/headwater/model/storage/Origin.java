package org.headwater.model.storage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.model.project.ProjectPackage;
import org.jspecify.annotations.Nullable;

/** What a model file held for one object beyond its values: lines, comments, and whatever could not be read. */
public final class Origin extends AdapterImpl {
    private final Tag tag;
    private final Map<String, String> namespaces;
    private Kept kept = Kept.NOTHING;

    /**
     * Content that is kept and saved as it was.
     *
     * @param bundleMissing whether it belongs to a bundle that is not installed, and so is no mistake
     */
    public record Unread(int line, String problem, boolean bundleMissing) {}

    /** The origins of a model at one moment. EMF records changes to values only, so undo needs this as well. */
    public static final class Snapshot {
        private final Map<Origin, Kept> states = new HashMap<>();

        public Snapshot(EObject root) {
            within(root).forEach(origin -> states.put(origin, origin.kept));
        }

        public void restore() {
            states.forEach(Origin::keep);
        }
    }

    private Origin(Tag tag, Map<String, String> namespaces) {
        this.tag = tag;
        this.namespaces = namespaces;
    }

    /** @param namespaces those of the tag's file, by prefix */
    static Origin attach(EObject object, Tag tag, Map<String, String> namespaces) {
        Origin origin = new Origin(tag, namespaces);
        object.eAdapters().add(origin);
        return origin;
    }

    /** Empty for an object that was not loaded from a file. */
    public static Optional<Origin> of(EObject object) {
        return Optional.ofNullable((Origin) EcoreUtil.getExistingAdapter(object, Origin.class));
    }

    /** Those of the object and of all that it contains. */
    static Stream<Origin> within(EObject root) {
        return Contents.of(root, EObject.class).stream().flatMap(object -> of(object).stream());
    }

    /** Gives each copy the origin of its original. Call it once the copies have all their values. */
    public static void copyAll(Map<EObject, EObject> copies) {
        copies.forEach((original, copy) -> of(original)
                .ifPresent(origin -> attach(copy, origin.tag, origin.namespaces).keep(origin.kept)));
    }

    /** The line of a feature, or else of the object, when the file was loaded. */
    public int line(@Nullable EStructuralFeature feature) {
        return feature == null ? tag.line : tag.lineOf(feature.getName());
    }

    public List<Unread> unread() {
        return Stream.concat(
                        kept.attributes().stream().map(Kept.Attribute::reason),
                        kept.children().stream().map(Kept.Child::reason))
                .toList();
    }

    public boolean isUnread(EStructuralFeature feature) {
        return unreadText(feature).isPresent();
    }

    /** Whether it is the value of one of the object's features, so that setting that feature corrects it. */
    public boolean isValue(Unread unread) {
        return kept.attributes().stream()
                .anyMatch(attribute -> attribute.reason().equals(unread)
                        && object().eClass().getEStructuralFeature(attribute.name()) != null);
    }

    /** What the file says for a feature, if that could not be read. */
    public Optional<String> unreadText(EStructuralFeature feature) {
        return kept.attributes().stream()
                .filter(attribute -> attribute.name().equals(feature.getName()))
                .map(Kept.Attribute::text)
                .findFirst();
    }

    /** Those that no edit has settled yet. */
    public List<ConflictNote> conflicts() {
        return kept.comments().stream()
                .flatMap(comment -> ConflictNote.in(comment).stream())
                .toList();
    }

    Tag tag() {
        return tag;
    }

    Map<String, String> namespaces() {
        return namespaces;
    }

    EObject object() {
        return (EObject) getTarget();
    }

    Kept kept() {
        return kept;
    }

    void keep(Kept next) {
        kept = next;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Origin.class;
    }

    @Override
    public void notifyChanged(Notification change) {
        if (change.getFeature() instanceof EStructuralFeature feature) {
            kept = kept.afterSetting(feature);
            if (feature == ProjectPackage.Literals.ELEMENT__ID && change.getOldValue() instanceof String oldId) {
                Renaming.follow((Element) object(), oldId);
            }
        }
    }
}
