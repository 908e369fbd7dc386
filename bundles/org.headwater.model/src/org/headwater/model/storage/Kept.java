package org.headwater.model.storage;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The part of an {@link Origin} that edits change. It is immutable, so that undo and copies can hold on to it. */
record Kept(List<Attribute> attributes, List<Child> children, List<String> comments) {
    static final Kept NOTHING = new Kept(List.of(), List.of(), List.of());

    /** An attribute that could not be read. */
    record Attribute(String name, String text, Origin.Unread reason) {}

    /** A tag that could not be read, and its place among the tags of its parent. */
    record Child(int index, Tag tag, Origin.Unread reason) {}

    /** Every unread tag, with those inside it. */
    Stream<Tag> tags() {
        return children.stream().flatMap(child -> child.tag().all());
    }

    /** A value that the user sets replaces the text that could not be read, and settles a conflict about it. */
    Kept afterSetting(EStructuralFeature feature) {
        return new Kept(
                attributes.stream()
                        .filter(attribute -> !attribute.name().equals(feature.getName()))
                        .toList(),
                children,
                comments.stream()
                        .filter(comment -> ConflictNote.in(comment)
                                .filter(note -> note.isSettledBy(feature))
                                .isEmpty())
                        .toList());
    }
}
