package org.headwater.gis.vector;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.headwater.study.result.Column;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** KML 2.2 for Google Earth, with a folder for each layer. */
public final class Kml {
    private final XMLStreamWriter xml;

    @FunctionalInterface
    private interface Content {
        void write() throws XMLStreamException;
    }

    private Kml(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /**
     * @param layers in degrees
     * @param colours gives a theme's 0xAARRGGBB
     */
    public static void write(String title, List<Export> layers, ToIntFunction<String> colours, Writer out)
            throws IOException {
        try {
            Kml kml = new Kml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out));
            kml.xml.writeStartDocument();
            kml.inside("kml", () -> {
                kml.xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
                kml.inside("Document", () -> kml.document(title, layers, colours));
            });
            kml.xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void document(String title, List<Export> layers, ToIntFunction<String> colours) throws XMLStreamException {
        text("name", title);
        for (Export layer : layers) {
            String blueGreenRed = HexFormat.of()
                    .toHexDigits(Integer.reverseBytes(colours.applyAsInt(layer.theme())))
                    .substring(0, 6);
            inside("Style", () -> {
                xml.writeAttribute("id", layer.name());
                inside("LineStyle", () -> {
                    text("color", "ff" + blueGreenRed);
                    text("width", "2");
                });
                inside("PolyStyle", () -> text("color", "99" + blueGreenRed));
            });
        }
        for (Export layer : layers) {
            inside("Folder", () -> {
                text("name", layer.name());
                for (Export.Item item : layer.items()) {
                    inside("Placemark", () -> placemark(layer, item));
                }
            });
        }
    }

    private void placemark(Export layer, Export.Item item) throws XMLStreamException {
        text("name", Integer.toString(item.row() + 1));
        text("styleUrl", "#" + layer.name());
        inside("ExtendedData", () -> {
            for (Column column : layer.columns()) {
                Object value = Export.value(column, item.row());
                inside("Data", () -> {
                    xml.writeAttribute("name", column.key());
                    // Google Earth shows a value as HTML.
                    text(
                            "value",
                            value instanceof Double number
                                    ? Export.number(number)
                                    : Objects.toString(value, "").replace('<', '‹'));
                });
            }
        });
        inside("MultiGeometry", () -> {
            for (Geometry part : Export.members(item.geometry())) {
                inside(part.getGeometryType(), () -> geometry(part));
            }
        });
    }

    private void geometry(Geometry part) throws XMLStreamException {
        if (part instanceof Polygon polygon) {
            for (Geometry ring : Export.members(polygon)) {
                inside(
                        ring == polygon.getExteriorRing() ? "outerBoundaryIs" : "innerBoundaryIs",
                        () -> inside("LinearRing", () -> geometry(ring)));
            }
            return;
        }
        if (!(part instanceof Point)) {
            text("tessellate", "1");
        }
        StringBuilder positions = new StringBuilder();
        Arrays.stream(part.getCoordinates())
                .forEach(point -> Export.position(point, positions).append(' '));
        inside("coordinates", () -> xml.writeCharacters(positions.toString()));
    }

    private void text(String element, String text) throws XMLStreamException {
        inside(
                element,
                () -> xml.writeCharacters(
                        text.chars().anyMatch(letter -> letter < ' ') ? text.replaceAll("\\p{Cntrl}", " ") : text));
    }

    private void inside(String element, Content content) throws XMLStreamException {
        xml.writeStartElement(element);
        content.write();
        xml.writeEndElement();
    }
}
