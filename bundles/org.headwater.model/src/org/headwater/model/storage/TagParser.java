package org.headwater.model.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.headwater.model.InputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML into tags, keeping comments and line numbers. A DTD is refused, so no entity can be fetched or grow. */
final class TagParser extends DefaultHandler2 {
    private static final int DEEPEST = 100;
    private static final Pattern CONFLICT = Pattern.compile("^\\s*(<{7}|={7}|>{7})( |$)");

    private final List<String> lines;
    private final Deque<Tag> open = new ArrayDeque<>();
    private final List<String> comments = new ArrayList<>();
    private @Nullable Locator locator;
    private int previousTagLine = 1;

    private TagParser(List<String> lines) {
        this.lines = lines;
        open.push(new Tag("", 0));
    }

    static Tag parse(Path file, String text) throws InputException {
        TagParser handler = new TagParser(text.lines().toList());
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(new InputSource(new StringReader(blankDeclaration(text))), handler);
        } catch (SAXParseException e) {
            throw new InputException(file, "line " + Math.max(1, e.getLineNumber()), handler.explain(e), e);
        } catch (SAXException | ParserConfigurationException | IOException e) {
            throw new InputException(file, "", "it is not a model: " + e.getMessage(), e);
        }
        Tag root = handler.open.element().children.get(0);
        root.closingComments.addAll(handler.comments);
        return root;
    }

    /** The text is already decoded, and XML would refuse a blank line before the declaration. */
    private static String blankDeclaration(String text) {
        return text.replaceFirst("^(\\s*)<\\?xml[^>\n]*\\?>", "$1");
    }

    private String explain(SAXParseException e) {
        String message = Objects.toString(e.getMessage(), "");
        if (lines.stream().anyMatch(line -> CONFLICT.matcher(line).find())) {
            return "it holds git conflict markers; resolve the conflict first";
        }
        if (lines.stream().allMatch(String::isBlank)) {
            return "it is empty";
        }
        return message.contains("DOCTYPE")
                ? "a model may not have a DOCTYPE; remove it"
                : "it is not well-formed XML: " + message.replaceFirst("\\.$", "");
    }

    @Override
    public void setDocumentLocator(Locator value) {
        locator = value;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (open.size() > DEEPEST) {
            throw new SAXParseException("elements are nested more than " + DEEPEST + " deep", locator);
        }
        int endLine = Math.min(lines.size(), requireNonNull(locator).getLineNumber());
        Tag tag = new Tag(name, lineWith("<" + name, previousTagLine, endLine));
        for (int i = 0; i < attributes.getLength(); i++) {
            tag.attributes.put(attributes.getQName(i), attributes.getValue(i));
            tag.attributeLines.put(
                    attributes.getQName(i), lineWith(" " + attributes.getQName(i) + "=", tag.line, endLine));
        }
        previousTagLine = endLine;
        tag.comments.addAll(comments);
        comments.clear();
        open.element().children.add(tag);
        open.push(tag);
    }

    /** The parser tells only where a start tag ends. */
    private int lineWith(String part, int firstLine, int lastLine) {
        for (int line = lastLine; line > firstLine; line--) {
            if (lines.get(line - 1).contains(part)) {
                return line;
            }
        }
        return firstLine;
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        open.pop().closingComments.addAll(comments);
        comments.clear();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        open.element().text.append(characters, start, length);
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        comments.add(new String(characters, start, length));
    }
}
