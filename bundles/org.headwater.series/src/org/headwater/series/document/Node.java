package org.headwater.series.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.headwater.model.InputException;
import org.headwater.series.text.Cells;
import org.jspecify.annotations.Nullable;

/** An element or attribute of XML, or a value of JSON. A node that is asked for and absent is empty. */
public final class Node {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final int LONGEST_QUOTE = 40;

    private final Path file;
    private final @Nullable Node parent;
    private final String name;
    /** 0 in JSON, which is often one long line, so that places in it are given as paths. */
    private final int line;

    private String text = "";
    private List<Node> children = List.of();

    Node(Path file, @Nullable Node parent, String name, int line) {
        this.file = file;
        this.parent = parent;
        this.name = name;
        this.line = line;
    }

    Node add(String childName, int childLine) {
        if (children.isEmpty()) {
            children = new ArrayList<>(2);
        }
        Node child = new Node(file, this, childName, childLine);
        children.add(child);
        return child;
    }

    void setText(String value) {
        text = value.strip();
    }

    /** Without a namespace prefix; empty for an item of an array. */
    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public boolean isEmpty() {
        return text.isEmpty() && children.isEmpty();
    }

    public List<Node> children() {
        return children;
    }

    /** The children of a name, in any letter case. */
    public List<Node> all(String childName) {
        return children.stream()
                .filter(child -> child.name.equalsIgnoreCase(childName))
                .toList();
    }

    /** Follows the first child of each name; an empty name stands for the first item of an array. */
    public Node get(String... path) {
        Node node = this;
        for (String step : path) {
            node = node.child(step);
        }
        return node;
    }

    private Node child(String childName) {
        for (Node child : children) {
            if (child.name.equalsIgnoreCase(childName)) {
                return child;
            }
        }
        return new Node(file, this, childName, line);
    }

    /** The parts of its text between spaces. */
    public List<Node> words() {
        List<Node> words = new ArrayList<>();
        for (String word : text.split("\\s+", -1)) {
            Node part = new Node(file, parent, name, line);
            part.setText(word);
            words.add(part);
        }
        return words;
    }

    /** NaN if it is empty or holds a word for "missing". */
    public double number() throws InputException {
        if (children.isEmpty() && Cells.isMissing(text)) {
            return Double.NaN;
        }
        double value = parseNumber(text);
        if (Double.isNaN(value)) {
            throw fault(quoted() + " is not a number");
        }
        return value;
    }

    public double numberOr(double ifMissing) throws InputException {
        double value = number();
        return Double.isNaN(value) ? ifMissing : value;
    }

    /** A number that the format cannot do without. */
    public double numberWithin(long lowest, long highest) throws InputException {
        double value = number();
        if (!(value >= lowest && value <= highest)) {
            throw fault((name.isEmpty() ? "it" : "\"" + name + "\"") + " must be a number from " + lowest + " to "
                    + highest + ", but is " + (text.isEmpty() ? "missing" : quoted()));
        }
        return value;
    }

    /** NaN for anything but a finite number. */
    static double parseNumber(String text) {
        double value = text.length() < 100 && NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The text in quotes, cut short for a message. */
    public String quoted() {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "\"";
    }

    /** Such as "line 12" or "hourly.time[3]". */
    public String place() {
        if (line > 0) {
            return "line " + line;
        }
        if (parent == null) {
            return "";
        }
        String above = parent.place();
        if (name.isEmpty()) {
            return above + "[" + Math.max(0, parent.children.indexOf(this)) + "]";
        }
        return above.isEmpty() ? name : above + "." + name;
    }

    public InputException fault(String problem) {
        return new InputException(file, place(), problem);
    }
}
