package org.headwater.gis;

import java.io.StringReader;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;

/** Opens a user's XML so that it cannot draw in any other file. */
public final class XmlFiles {
    private XmlFiles() {}

    /** At the start of the root element. Prefixes need not be declared, since Google Earth leaves some out. */
    public static XMLStreamReader open(Path file, byte[] bytes) throws InputException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // The text is already decoded, and XML would refuse a blank line before the declaration.
        String text = TextDecoding.of(bytes, null).text().replaceFirst("^(\\s*)<\\?xml\\s[^>]*\\?>", "$1");
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
        while (xml.next() != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw new InputException(file, "", "XML with a DOCTYPE is not read; remove that declaration");
            }
        }
        return xml;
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
