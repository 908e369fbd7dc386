package org.headwater.series.document;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;
import org.headwater.series.ReadOptions;
import org.headwater.series.SourceFile;

/** Recognises XML and JSON by their first text, and parses either into {@link Node}s. */
public final class Documents {
    private static final int OPENING_BYTES = 16_384;
    private static final int DEEPEST = 64;
    private static final int BYTES_PER_NODE = 250;
    private static final Pattern JSON = Pattern.compile("[\\s\\[]*+\\{\\s*[\"}]|\\s*\\[\\s*(\\[|\"|-?[\\d.]+\\s*,)");
    private static final Pattern XML =
            Pattern.compile("(?i)\\s*<(\\?xml|!--|!doctype|[\\w:.-]+(\\s+[\\w:.-]+\\s*=|>\\s*<(?=[^/]*+/)))");
    private static final Pattern JSON_PLACE = Pattern.compile("line \\d+ column \\d+");

    private final Path file;
    private long nodesLeft = Runtime.getRuntime().maxMemory() / BYTES_PER_NODE;

    private Documents(Path file) {
        this.file = file;
    }

    /** The first text of a file, by which its format is told; empty if it cannot be read. */
    public static String opening(InputStream content) {
        try (content) {
            return TextDecoding.of(content.readNBytes(OPENING_BYTES), null).text();
        } catch (IOException e) {
            return "";
        }
    }

    public static boolean isJson(String opening) {
        return JSON.matcher(opening).lookingAt();
    }

    public static boolean isXml(String opening) {
        return XML.matcher(opening).lookingAt();
    }

    /** Whether it is JSON with a key that matches each pattern. */
    public static boolean isJsonWith(String opening, String... keys) {
        boolean found = isJson(opening);
        for (String key : keys) {
            found = found
                    && Pattern.compile("\"(" + key + ")\"\\s*:")
                            .matcher(opening)
                            .find();
        }
        return found;
    }

    /** Whether it is JSON with, near its start, a key that matches each pattern. */
    public static boolean isJsonWith(SourceFile file, String... keys) {
        return isJsonWith(opening(file.open()), keys);
    }

    /** Whether it is XML with, near its start, an element that matches. */
    public static boolean isXmlWith(SourceFile file, String element) {
        String opening = opening(file.open());
        return isXml(opening)
                && Pattern.compile("<(\\w+:)?(" + element + ")[\\s>/]")
                        .matcher(opening)
                        .find();
    }

    /** The root element, or the outermost value. */
    public static Node parse(SourceFile file, ReadOptions options) throws InputException {
        try (InputStream content = file.open()) {
            String text = TextDecoding.of(
                            content.readAllBytes(), options.encoding().orElse(null))
                    .text();
            Documents parser = new Documents(file.path());
            return isJson(text) ? parser.json(text) : parser.xml(text);
        } catch (IOException e) {
            throw UserFiles.unreadable(file.path(), e);
        }
    }

    private Node json(String text) throws InputException {
        Node root = new Node(file, null, "", 0);
        try (JsonReader reader = new JsonReader(new StringReader(text))) {
            readValue(reader, root, 0);
            // Fails if a second document follows, which would be lost.
            reader.peek();
            return root;
        } catch (IOException e) {
            Matcher place = JSON_PLACE.matcher(String.valueOf(e.getMessage()));
            throw new InputException(
                    file, place.find() ? place.group() : "", "the JSON is damaged or cut short; download it again", e);
        }
    }

    private void readValue(JsonReader reader, Node node, int depth) throws IOException, InputException {
        requireRoom(depth);
        switch (reader.peek()) {
            case BEGIN_OBJECT -> {
                reader.beginObject();
                while (reader.hasNext()) {
                    readValue(reader, node.add(reader.nextName().intern(), 0), depth + 1);
                }
                reader.endObject();
            }
            case BEGIN_ARRAY -> {
                reader.beginArray();
                while (reader.hasNext()) {
                    readValue(reader, node.add("", 0), depth + 1);
                }
                reader.endArray();
            }
            case NULL -> reader.nextNull();
            case BOOLEAN -> node.setText(String.valueOf(reader.nextBoolean()));
            default -> node.setText(reader.nextString());
        }
    }

    private Node xml(String text) throws InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        Node document = new Node(file, null, "", 1);
        try {
            // The text is already decoded, and XML would refuse a blank line before the declaration.
            String body = text.replaceFirst("^(\\s*)<\\?xml\\s[^>]*\\?>", "$1");
            readContent(factory.createXMLStreamReader(new StringReader(body)), document, 0);
        } catch (XMLStreamException e) {
            throw new InputException(
                    file,
                    e.getLocation() == null
                            ? ""
                            : "line " + Math.max(1, e.getLocation().getLineNumber()),
                    "the XML is damaged or cut short: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    e);
        }
        return document.children().get(0);
    }

    private void readContent(XMLStreamReader reader, Node node, int depth) throws XMLStreamException, InputException {
        requireRoom(depth);
        StringBuilder text = new StringBuilder();
        while (reader.hasNext() && reader.next() != XMLStreamConstants.END_ELEMENT) {
            int line = reader.getLocation().getLineNumber();
            if (reader.isStartElement()) {
                Node element = node.add(withoutPrefix(reader.getLocalName()), line);
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    requireRoom(depth);
                    element.add(withoutPrefix(reader.getAttributeLocalName(i)), line)
                            .setText(reader.getAttributeValue(i));
                }
                readContent(reader, element, depth + 1);
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            } else if (reader.getEventType() == XMLStreamConstants.DTD) {
                throw new InputException(
                        file, "line " + line, "a DOCTYPE is not read, as it can call on other files; remove it");
            }
        }
        node.setText(text.toString());
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1).intern();
    }

    private void requireRoom(int depth) throws InputException {
        if (depth > DEEPEST) {
            throw new InputException(file, "", "it is nested more than " + DEEPEST + " deep");
        }
        nodesLeft--;
        if (nodesLeft < 0) {
            throw new InputException(file, "", "it has more values than fit in memory; download a shorter period");
        }
    }
}
