package org.headwater.gis.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.headwater.gis.XmlFiles;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.jspecify.annotations.Nullable;

/** The placemarks of KML documents. No link is followed. */
final class KmlReader {
    private static final int MOST_LEVELS = 100;

    private final Path file;
    private final Collection<String> ownDocuments;
    private final List<Placemark> placemarks = new ArrayList<>();
    private final Set<String> numericFields = new HashSet<>();
    private final Set<String> unread = new LinkedHashSet<>();

    /** @param folders from the outermost */
    private record Placemark(Feature feature, List<String> folders) {}

    private KmlReader(Path file, Collection<String> ownDocuments) {
        this.file = file;
        this.ownDocuments = ownDocuments;
    }

    /**
     * @param documents by name; a KMZ may have several
     * @param folder null for all
     */
    static Features read(Path file, String format, Map<String, byte[]> documents, @Nullable String folder)
            throws InputException {
        KmlReader reader = new KmlReader(file, documents.keySet());
        try {
            for (byte[] document : documents.values()) {
                reader.readElement(XmlFiles.open(file, document), new ArrayList<>(), 0);
            }
        } catch (XMLStreamException e) {
            throw XmlFiles.malformed(file, e);
        }
        return reader.features(format, folder);
    }

    private Features features(String format, @Nullable String folder) throws InputException {
        if (placemarks.isEmpty() && !unread.isEmpty()) {
            throw new InputException(file, "", "it has no placemarks, and " + String.join("; ", unread));
        }
        List<String> folders = placemarks.stream()
                .flatMap(placemark -> placemark.folders().stream())
                .distinct()
                .toList();
        List<Feature> features = placemarks.stream()
                .filter(each -> folder == null || each.folders().stream().anyMatch(folder::equalsIgnoreCase))
                .map(Placemark::feature)
                .toList();
        if (folder != null && features.isEmpty()) {
            throw new InputException(
                    file,
                    "",
                    "it has no folder \"" + folder + "\" of placemarks; leave \"layer\" empty"
                            + (folders.isEmpty() ? "" : ", or name one of " + String.join(", ", folders)));
        }
        return new Features(
                format,
                Crs.WGS84,
                features,
                folder == null && folders.size() > 1
                        ? List.of("Read all of its folders: " + String.join(", ", folders) + ".")
                        : List.of(),
                unread.stream()
                        .map(what -> "Part of it was left out: " + what + ".")
                        .toList());
    }

    /** Only one placemark at a time is held as a tree. */
    private void readElement(XMLStreamReader xml, List<String> folders, int level)
            throws XMLStreamException, InputException {
        switch (XmlFiles.name(xml)) {
            case "kml", "Document", "Folder" -> {
                requireShallow(level);
                List<String> own = new ArrayList<>(folders);
                while (xml.next() != XMLStreamConstants.END_ELEMENT) {
                    if (xml.isStartElement() && XmlFiles.name(xml).equals("name")) {
                        own.add(tree(xml, level).text());
                    } else if (xml.isStartElement()) {
                        readElement(xml, own, level + 1);
                    }
                }
            }
            default -> take(tree(xml, level), folders);
        }
    }

    private void take(KmlElement element, List<String> folders) throws InputException {
        switch (element.tag()) {
            case "Placemark" ->
                placemarks.add(new Placemark(new Feature(KmlGeometry.of(file, element), attributes(element)), folders));
            case "Schema" ->
                element.all("SimpleField")
                        .filter(field -> field.attribute("type").matches("(xsd:)?(u?int|u?short|float|double)"))
                        .forEach(field -> numericFields.add(field.attribute("name")));
            case "NetworkLink" ->
                element.all("href")
                        .map(KmlElement::text)
                        .filter(address -> !ownDocuments.contains(address))
                        .forEach(address -> unread.add("its network link to " + address + " is not followed"));
            case "GroundOverlay" -> unread.add("its ground overlays are pictures, which are not read");
            default -> {
                // Styles, views and tours say nothing of where things lie.
            }
        }
    }

    private Map<String, @Nullable Object> attributes(KmlElement placemark) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        placemark.children().stream()
                .filter(child -> child.tag().equals("name") || child.tag().equals("description"))
                .forEach(child -> attributes.put(child.tag(), child.text()));
        placemark
                .all("Data")
                .forEach(data -> attributes.put(
                        data.attribute("name"),
                        data.all("value").map(KmlElement::text).findFirst().orElse(null)));
        placemark.all("SimpleData").forEach(data -> attributes.put(data.attribute("name"), value(data)));
        return attributes;
    }

    private Object value(KmlElement data) {
        return numericFields.contains(data.attribute("name")) && KmlGeometry.isNumber(data.text())
                ? Double.valueOf(data.text())
                : data.text();
    }

    private KmlElement tree(XMLStreamReader xml, int level) throws XMLStreamException, InputException {
        requireShallow(level);
        String tag = XmlFiles.name(xml);
        int line = xml.getLocation().getLineNumber();
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        List<KmlElement> children = new ArrayList<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(tree(xml, level + 1));
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        return new KmlElement(tag, line, attributes, text.toString().strip(), children);
    }

    private void requireShallow(int level) throws InputException {
        if (level > MOST_LEVELS) {
            throw new InputException(file, "", "its elements are nested more than " + MOST_LEVELS + " deep");
        }
    }
}
