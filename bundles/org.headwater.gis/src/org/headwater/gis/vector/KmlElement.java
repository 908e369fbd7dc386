package org.headwater.gis.vector;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An element of a KML document, with all that it holds. */
record KmlElement(String tag, int line, Map<String, String> attributes, String text, List<KmlElement> children) {
    /** Empty if it has none of that name. */
    String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    /** The elements with a tag, at any depth. */
    Stream<KmlElement> all(String wanted) {
        return children.stream().flatMap(child -> child.tag.equals(wanted) ? Stream.of(child) : child.all(wanted));
    }
}
