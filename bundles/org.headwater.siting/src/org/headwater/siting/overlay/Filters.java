package org.headwater.siting.overlay;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.gis.vector.Feature;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Spelling;
import org.headwater.siting.model.siting.Criterion;

/** Which features of a layer a criterion takes. */
final class Filters {
    private static final Pattern CONDITION = Pattern.compile("\\s*([^<>=!]+?)\\s*(<=|>=|!=|=|<|>)\\s*(.*?)\\s*");

    private Filters() {}

    static List<Feature> apply(Criterion criterion, List<Feature> features) throws InputException {
        List<Feature> kept = features;
        for (String text : criterion.getFilter() == null
                ? new String[0]
                : criterion.getFilter().split(";")) {
            Matcher condition = CONDITION.matcher(text);
            if (!condition.matches()) {
                throw Elements.fault(
                        criterion,
                        "\"" + text.strip()
                                + "\" is no condition; write it as \"status = active|pending\" or \"rank >= 7\"");
            }
            require(criterion, features, condition.group(1));
            try {
                kept = kept.stream()
                        .filter(feature -> holds(feature, condition.group(1), condition.group(2), condition.group(3)))
                        .toList();
            } catch (IllegalArgumentException e) {
                throw Elements.fault(criterion, "in its filter, " + e.getMessage());
            }
        }
        return kept;
    }

    static void require(Criterion criterion, List<Feature> features, String attribute) throws InputException {
        List<String> names = features.stream()
                .flatMap(feature -> feature.attributes().keySet().stream())
                .distinct()
                .toList();
        if (!features.isEmpty() && names.stream().noneMatch(attribute::equalsIgnoreCase)) {
            throw Elements.fault(
                    criterion, "its layer has no attribute \"" + attribute + "\"" + Spelling.hint(attribute, names));
        }
    }

    private static boolean holds(Feature feature, String name, String relation, String wanted) {
        double value = feature.number(name);
        String text = feature.attribute(name).map(Object::toString).orElse("").strip();
        return switch (relation) {
            case "<" -> value < Decimals.parse(wanted);
            case "<=" -> value <= Decimals.parse(wanted);
            case ">" -> value > Decimals.parse(wanted);
            case ">=" -> value >= Decimals.parse(wanted);
            default ->
                relation.equals("=")
                        == Arrays.stream(wanted.split("\\s*\\|\\s*"))
                                .anyMatch(each -> each.equalsIgnoreCase(text)
                                        || (each.matches("-?\\d+(\\.\\d+)?") && Double.parseDouble(each) == value));
        };
    }
}
