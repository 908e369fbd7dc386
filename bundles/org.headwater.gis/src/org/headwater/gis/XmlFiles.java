package org.headwater.gis;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;

/** Opens a user's XML so that it cannot draw in any other file. */
public final class XmlFiles {
    private static final Pattern ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"'](\\p{Alpha}[\\w.-]*)");

    private XmlFiles() {}

    /** At the start of the root element. Prefixes need not be declared, since Google Earth leaves some out. */
    public static XMLStreamReader open(Path file, byte[] bytes) throws InputException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The text is already decoded, and XML would refuse a blank line before the declaration.
        String text = decode(bytes).replaceFirst("^(\\s*)<\\?xml\\s[^>]*\\?>", "$1");
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw new InputException(file, "", "XML with a DOCTYPE is not read; remove that declaration");
            }
        }
        return xml;
    }

    /** Editors change the encoding and leave the declaration, so it counts only where the bytes do not tell. */
    private static String decode(byte[] bytes) {
        TextDecoding found = TextDecoding.of(bytes, null);
        Matcher declared = ENCODING.matcher(found.text());
        return found.guessed()
                        && declared.lookingAt()
                        && !declared.group(1).matches("(?i)utf.*")
                        && Charset.isSupported(declared.group(1))
                ? new String(bytes, Charset.forName(declared.group(1)))
                : found.text();
    }

    /** Of the current element, without its prefix. */
    public static String name(XMLStreamReader xml) {
        return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    }

    public static InputException malformed(Path file, XMLStreamException cause) {
        return new InputException(
                file,
                cause.getLocation() == null
                        ? ""
                        : "line " + Math.max(1, cause.getLocation().getLineNumber()),
                "it is not well-formed XML: "
                        + String.valueOf(cause.getMessage()).replaceFirst("(?s).*Message: ", ""),
                cause);
    }
}
