package org.headwater.gis.gdal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.headwater.gis.XmlFiles;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;

/** The files that a VRT draws on. Each must be a file of this computer. */
final class VrtSources {
    private static final int LIMIT_MEGABYTES = 100;
    private static final int MOST_LEVELS = 16;

    private VrtSources() {}

    /** With the VRT itself, and the sources of any VRT among them. */
    static Set<Path> of(Path vrt) throws InputException, IOException {
        Set<Path> found = new LinkedHashSet<>(Set.of(vrt));
        collect(vrt, found, 1);
        return found;
    }

    private static void collect(Path vrt, Set<Path> found, int level) throws InputException, IOException {
        if (level > MOST_LEVELS) {
            throw new InputException(vrt, "", "VRTs within VRTs are read only " + MOST_LEVELS + " deep");
        }
        try {
            XMLStreamReader xml = XmlFiles.open(vrt, UserFiles.read(vrt, LIMIT_MEGABYTES));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT
                        && XmlFiles.name(xml).matches("(?i)Source(Filename|Dataset)")) {
                    Path source = source(vrt, xml);
                    if (found.add(source) && GdalFormat.of(source).equals(Optional.of(GdalFormat.VRT))) {
                        collect(source, found, level + 1);
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw XmlFiles.malformed(vrt, e);
        }
    }

    private static Path source(Path vrt, XMLStreamReader xml) throws XMLStreamException, InputException, IOException {
        String place = "line " + xml.getLocation().getLineNumber();
        boolean besideVrt = IntStream.range(0, xml.getAttributeCount())
                .anyMatch(i -> xml.getAttributeLocalName(i).equalsIgnoreCase("relativeToVRT")
                        && xml.getAttributeValue(i).equals("1"));
        String name = xml.getElementText().strip().replaceFirst("^NETCDF:\"?([^\"]+)\"?:[^:]+$", "$1");
        if (name.matches("(?s)(/vsi|[/\\\\]{2}|\\w{2,}:|<).*")) {
            throw new InputException(
                    vrt,
                    place,
                    "its source " + name + " is not a plain file of this computer, and nothing is fetched;"
                            + " download or unpack the source, and name that file");
        }
        File source = new File(name);
        if (!source.isAbsolute() && !besideVrt) {
            throw new InputException(
                    vrt, place, "its source " + name + " depends on the working folder; set relativeToVRT=\"1\"");
        }
        source = source.isAbsolute()
                ? source
                : new File(vrt.toRealPath().toFile().getParent(), name);
        if (!source.isFile()) {
            throw new InputException(vrt, place, "its source " + name + " is missing");
        }
        return source.toPath().toRealPath();
    }
}
