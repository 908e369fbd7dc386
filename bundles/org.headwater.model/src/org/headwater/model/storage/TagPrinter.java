package org.headwater.model.storage;

import java.util.List;

/** Writes tags with one attribute a line and the bracket on its own, so that any change of value touches one line. */
final class TagPrinter {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private TagPrinter() {}

    static String print(Tag root) {
        TagPrinter printer = new TagPrinter();
        printer.tag(root, "");
        return printer.out.toString();
    }

    private void tag(Tag tag, String margin) {
        comments(tag.comments, margin);
        out.append(margin).append('<').append(tag.name);
        tag.attributes.forEach((name, value) -> {
            out.append('\n').append(margin).append("    ").append(name).append("=\"");
            escape(value);
            out.append('"');
        });
        out.append(tag.attributes.isEmpty() ? "" : "\n" + margin);
        String text = tag.text.toString();
        boolean hasChildren = !tag.children.isEmpty() || !tag.closingComments.isEmpty();
        if (!hasChildren && text.isBlank()) {
            out.append("/>\n");
            return;
        }
        out.append('>');
        escape(hasChildren ? text.strip() : text);
        if (hasChildren) {
            out.append('\n');
            tag.children.forEach(child -> tag(child, margin + "  "));
            comments(tag.closingComments, margin + "  ");
            out.append(margin);
        }
        out.append("</").append(tag.name).append(">\n");
    }

    private void comments(List<String> comments, String margin) {
        comments.forEach(
                comment -> out.append(margin).append("<!--").append(comment).append("-->\n"));
    }

    private void escape(String text) {
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\n', '\r', '\t' -> out.append("&#").append(letter).append(';');
                default -> out.appendCodePoint(isAllowedInXml(letter) ? letter : '\uFFFD');
            }
        });
    }

    /** A pasted control character would make a file that never opens again. */
    private static boolean isAllowedInXml(int letter) {
        return letter >= ' '
                && Character.getType(letter) != Character.SURROGATE
                && letter != 0xFFFE
                && letter != 0xFFFF;
    }
}
