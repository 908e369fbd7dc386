package org.headwater.model.storage;

import static java.util.Objects.requireNonNull;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.model.project.Project;

/**
 * One element as a file holds it, whether or not its bundle is installed.
 *
 * @param key the id, or for what has none its place in its parent; {@link #ROOT} for the project
 * @param feature the name of its tag
 */
public record Part(
        String key,
        String parentKey,
        String feature,
        Map<String, String> attributes,
        List<String> comments,
        List<String> closingComments,
        String text) {
    public static final String ROOT = "";
    public static final String TYPE = Format.TYPE;

    /** Every part of a model by key, each before what it holds, with defaults and numbers written in one way. */
    public static Map<String, Part> allOf(Project project) {
        Map<String, Part> parts = new LinkedHashMap<>();
        collect(ModelWriter.write(project), ROOT, ROOT, parts);
        return parts;
    }

    /** The file that these parts make. Those in one parent keep their order. */
    public static byte[] print(Collection<Part> parts) {
        Map<String, Tag> tags = parts.stream().collect(Collectors.toMap(Part::key, Part::tag));
        parts.stream()
                .filter(part -> !part.key.equals(ROOT))
                .forEach(part ->
                        requireNonNull(tags.get(part.parentKey)).children.add(tags.get(part.key)));
        return TagPrinter.print(requireNonNull(tags.get(ROOT))).getBytes(StandardCharsets.UTF_8);
    }

    /** Whether an attribute belongs to the file's syntax and not to the model. */
    public static boolean isMarkup(String attribute) {
        return Format.isMarkup(attribute);
    }

    /** Empty if there is none. */
    public String value(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    public boolean isPosition() {
        return isPosition(parentKey, feature);
    }

    /** The same place, type and values, whatever the comments. */
    public boolean meansTheSame(Part other) {
        return parentKey.equals(other.parentKey) && attributes.equals(other.attributes) && text.equals(other.text);
    }

    public Part withValue(String attribute, String value) {
        Map<String, String> changed = new LinkedHashMap<>(attributes);
        changed.put(attribute, value);
        return new Part(key, parentKey, feature, changed, comments, closingComments, text);
    }

    public Part withComment(String comment) {
        return new Part(
                key,
                parentKey,
                feature,
                attributes,
                Stream.concat(comments.stream(), Stream.of(comment)).toList(),
                closingComments,
                text);
    }

    private static boolean isPosition(String parentKey, String feature) {
        return parentKey.equals(ROOT) && feature.equals("positions");
    }

    private static void collect(Tag tag, String key, String parentKey, Map<String, Part> parts) {
        String text = tag.children.isEmpty() && !tag.text.toString().isBlank()
                ? tag.text.toString()
                : tag.text.toString().strip();
        parts.put(key, new Part(key, parentKey, tag.name, tag.attributes, tag.comments, tag.closingComments, text));
        Map<String, Integer> counts = new HashMap<>();
        for (Tag child : tag.children) {
            String id = child.attributes.getOrDefault("id", "");
            String place =
                    key + "/" + child.name + (isPosition(key, child.name) ? "/" + child.attributes.get("element") : "");
            boolean identified = !id.isEmpty() && !parts.containsKey(id);
            collect(child, identified ? id : place + "/" + counts.merge(place, 1, Integer::sum), key, parts);
        }
    }

    private Tag tag() {
        Tag tag = new Tag(feature, 0);
        tag.attributes.putAll(attributes);
        tag.comments.addAll(comments);
        tag.closingComments.addAll(closingComments);
        tag.text.append(text);
        return tag;
    }
}
