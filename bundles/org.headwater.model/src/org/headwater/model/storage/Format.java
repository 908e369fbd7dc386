package org.headwater.model.storage;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.InputException;

/** The markup of a model file, and its version. */
final class Format {
    /** Raise it, with a migration of the tags, when a file of the last version would no longer mean the same. */
    static final int CURRENT = 1;

    static final String VERSION = "formatVersion";
    static final String TYPE = "xsi:type";
    static final String NAMESPACE = "xmlns:";

    private Format() {}

    static void requireReadable(Path file, Tag root) throws InputException {
        String version = root.attributes.getOrDefault(VERSION, "1").strip();
        String place = "line " + root.lineOf(VERSION);
        if (!version.matches("[1-9]\\d{0,8}")) {
            throw new InputException(file, place, VERSION + " must be a whole number from 1, not \"" + version + "\"");
        }
        if (Integer.parseInt(version) > CURRENT) {
            throw new InputException(
                    file,
                    place,
                    "it is in format " + version + ", and this Headwater reads up to format " + CURRENT
                            + "; open it with a newer release");
        }
    }

    static boolean isMarkup(String attribute) {
        return attribute.equals(VERSION)
                || attribute.equals(TYPE)
                || attribute.equals("xmi:version")
                || attribute.startsWith(NAMESPACE);
    }

    /** What a tag declares, by prefix. */
    static Map<String, String> namespaces(Tag tag) {
        Map<String, String> declared = new TreeMap<>();
        tag.attributes.forEach((name, uri) -> {
            if (name.startsWith(NAMESPACE)) {
                declared.put(name.substring(NAMESPACE.length()), uri);
            }
        });
        return declared;
    }

    static String typeName(EClass type) {
        return type.getEPackage().getNsPrefix() + ":" + type.getName();
    }
}
