package org.headwater.versions.compare;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.storage.Part;
import org.headwater.model.system.Connection;
import org.headwater.report.Quantities;
import org.jspecify.annotations.Nullable;

/** Says what a part of one version is, in the metamodel's words where its bundle is installed. */
final class Wording {
    private static final int LONGEST_VALUE = 60;
    private static final int WORDS_OF_A_LONG_VALUE = 8;

    private final Project project;
    private final Map<String, Element> elements;

    Wording(Project project) {
        this.project = project;
        elements = Contents.byId(project);
    }

    String id(Part part) {
        return part.key().equals(Part.ROOT) ? Objects.toString(project.getId(), "project") : part.key();
    }

    /** Such as "battery (capacity 20 kWh)". */
    String summary(Part part) {
        Element element = element(part);
        if (element == null) {
            return part.attributes().getOrDefault(Part.TYPE, part.feature());
        }
        if (element instanceof Connection) {
            return "connection from " + part.value("from") + " to " + part.value("to");
        }
        return Meta.noun(element.eClass())
                + (element instanceof DataFile
                        ? " " + part.value("file")
                        : Meta.size(element.eClass())
                                .map(size -> " (" + Meta.noun(size) + " "
                                        + withUnit(part.value(size.getName()), Meta.unit(element, size)) + ")")
                                .orElse(""));
    }

    Difference change(Part part, String attribute, String before, String after) {
        Element element = element(part);
        EStructuralFeature feature = element == null ? null : element.eClass().getEStructuralFeature(attribute);
        String unit = element == null || feature == null ? "" : Meta.unit(element, feature);
        String values = Math.max(before.length(), after.length()) > LONGEST_VALUE
                ? differingWords(before, after)
                : orNone(before) + " → " + orNone(after);
        return new Difference(
                Difference.Kind.CHANGED,
                id(part),
                attribute,
                before,
                after,
                unit,
                (feature == null ? attribute : Meta.noun(feature)) + " "
                        + (after.isEmpty() ? values : withUnit(values, unit)));
    }

    private @Nullable Element element(Part part) {
        return part.key().equals(Part.ROOT) ? project : elements.get(part.key());
    }

    private static String withUnit(String value, String unit) {
        return unit.isEmpty() || unit.equals("fraction") ? value : value + " " + Quantities.unit(unit);
    }

    private static String orNone(String value) {
        return value.isEmpty() ? "none" : value;
    }

    /** Of a long list or text, the stretch that differs, with one word either side to find it by. */
    private static String differingWords(String before, String after) {
        List<String> old = List.of(before.split("\\s+"));
        List<String> now = List.of(after.split("\\s+"));
        int shortest = Math.min(old.size(), now.size());
        int head = (int) IntStream.range(0, shortest)
                .takeWhile(i -> old.get(i).equals(now.get(i)))
                .count();
        int tail = (int) IntStream.rangeClosed(1, shortest - head)
                .takeWhile(i -> old.get(old.size() - i).equals(now.get(now.size() - i)))
                .count();
        return excerpt(old, head, tail) + " → " + excerpt(now, head, tail);
    }

    private static String excerpt(List<String> words, int head, int tail) {
        int from = Math.max(0, head - 1);
        int to = Math.min(Math.min(words.size(), words.size() - tail + 1), from + WORDS_OF_A_LONG_VALUE);
        return orNone(
                (from > 0 ? "… " : "") + String.join(" ", words.subList(from, to)) + (to < words.size() ? " …" : ""));
    }
}
