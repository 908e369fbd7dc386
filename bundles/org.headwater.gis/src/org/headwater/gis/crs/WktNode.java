package org.headwater.gis.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A keyword of well-known text with what its brackets hold: names and numbers, and further nodes. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
    private static final int DEEPEST = 20;
    private static final Pattern TOKEN =
            Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|(\\w++)\\s*+[\\[(]|([\\])])|[^\\s,\\[\\]()\"]++");

    /** A node without a keyword that holds the text's own, of which Esri writes two for a compound system. */
    static WktNode parse(String text) {
        return read("", TOKEN.matcher(text), 0);
    }

    private static WktNode read(String keyword, Matcher token, int depth) {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("its brackets are nested too deeply");
        }
        WktNode node = new WktNode(keyword, new ArrayList<>(), new ArrayList<>());
        while (token.find()) {
            if (token.group(3) != null) {
                return node;
            }
            if (token.group(2) != null) {
                node.children.add(read(token.group(2).toUpperCase(Locale.ROOT), token, depth + 1));
            } else {
                node.values.add(token.group(1) != null ? token.group(1).replace("\"\"", "\"") : token.group());
            }
        }
        if (depth > 0) {
            throw new IllegalArgumentException("the bracket after " + keyword + " is not closed");
        }
        return node;
    }

    Stream<WktNode> all(String... keywords) {
        return children.stream().filter(child -> Arrays.asList(keywords).contains(child.keyword));
    }

    Optional<WktNode> find(String... keywords) {
        return all(keywords).findFirst();
    }

    WktNode get(String... keywords) {
        return find(keywords).orElseThrow(() -> new IllegalArgumentException(keyword + " has no " + keywords[0]));
    }

    String text(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    double number(int index) {
        try {
            return Double.parseDouble(text(index));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(keyword + " has \"" + text(index) + "\" where a number should be", e);
        }
    }

    /** Zero if it gives none. */
    int epsgCode() {
        return all("AUTHORITY", "ID")
                .filter(id -> id.text(0).equalsIgnoreCase("EPSG") && id.text(1).matches("\\d{1,9}"))
                .mapToInt(id -> Integer.parseInt(id.text(1)))
                .findFirst()
                .orElse(0);
    }
}
