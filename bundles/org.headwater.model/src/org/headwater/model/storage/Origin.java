package org.headwater.model.storage;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** What a model file held for one object beyond its values: lines, comments, and whatever could not be read. */
public final class Origin extends AdapterImpl {
    private final Tag tag;
    private final Map<String, Unread> unreadAttributes = new LinkedHashMap<>();
    private final Map<Tag, Unread> unreadChildren = new LinkedHashMap<>();
    private final List<String> comments = new ArrayList<>();

    /**
     * Content that is kept and saved as it was.
     *
     * @param bundleMissing whether it belongs to a bundle that is not installed, and so is no mistake
     */
    public record Unread(int line, String problem, boolean bundleMissing) {}

    private Origin(Tag tag) {
        this.tag = tag;
    }

    static Origin attach(EObject object, Tag tag) {
        Origin origin = new Origin(tag);
        object.eAdapters().add(origin);
        return origin;
    }

    /** Empty for an object that was not loaded from a file. */
    public static Optional<Origin> of(EObject object) {
        return Optional.ofNullable((Origin) EcoreUtil.getExistingAdapter(object, Origin.class));
    }

    public void copyTo(EObject object) {
        Origin copy = attach(object, tag);
        copy.unreadAttributes.putAll(unreadAttributes);
        copy.unreadChildren.putAll(unreadChildren);
        copy.comments.addAll(comments);
    }

    /** The line of a feature, or else of the object, when the file was loaded. */
    public int line(@Nullable EStructuralFeature feature) {
        return feature == null ? tag.line : tag.lineOf(feature.getName());
    }

    public List<Unread> unread() {
        return Stream.concat(unreadAttributes.values().stream(), unreadChildren.values().stream())
                .toList();
    }

    public boolean isUnread(EStructuralFeature feature) {
        return unreadAttributes.containsKey(feature.getName());
    }

    /** The ids inside unread content, which no new element may take. */
    public Stream<String> unreadIds() {
        return unreadChildren.keySet().stream()
                .flatMap(Tag::all)
                .flatMap(each -> Stream.ofNullable(each.attributes.get("id")));
    }

    /** Those that no edit has settled yet. */
    public List<ConflictNote> conflicts() {
        return comments.stream()
                .flatMap(comment -> ConflictNote.in(comment).stream())
                .toList();
    }

    List<String> comments() {
        return comments;
    }

    Tag tag() {
        return tag;
    }

    Map<String, Unread> unreadAttributes() {
        return unreadAttributes;
    }

    Map<Tag, Unread> unreadChildren() {
        return unreadChildren;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Origin.class;
    }

    /** A value that the user sets replaces the text that could not be read, and settles a conflict about it. */
    @Override
    public void notifyChanged(Notification change) {
        if (change.getFeature() instanceof EStructuralFeature feature) {
            unreadAttributes.remove(feature.getName());
            comments.removeIf(comment -> ConflictNote.in(comment)
                    .filter(note -> note.isSettledBy(feature))
                    .isPresent());
        }
    }
}
