package org.headwater.model.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One XML element of a model file, with the comments before it. */
final class Tag {
    final String name;
    final int line;
    final Map<String, String> attributes = new LinkedHashMap<>();
    final Map<String, Integer> attributeLines = new HashMap<>();
    final List<Tag> children = new ArrayList<>();
    final List<String> comments = new ArrayList<>();
    final List<String> closingComments = new ArrayList<>();
    /** Only foreign content has any. */
    final StringBuilder text = new StringBuilder();

    Tag(String name, int line) {
        this.name = name;
        this.line = line;
    }

    Tag withoutChildren() {
        Tag copy = new Tag(name, line);
        copy.attributes.putAll(attributes);
        copy.attributeLines.putAll(attributeLines);
        copy.comments.addAll(comments);
        copy.closingComments.addAll(closingComments);
        copy.text.append(text);
        return copy;
    }

    int lineOf(String attribute) {
        return attributeLines.getOrDefault(attribute, line);
    }

    /** This tag and all inside it. */
    Stream<Tag> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Tag::all));
    }
}
