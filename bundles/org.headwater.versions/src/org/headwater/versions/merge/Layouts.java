package org.headwater.versions.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.headwater.model.Decimals;
import org.headwater.model.storage.Part;

/** Merges diagram positions. They hold no engineering, so they never conflict: ours wins. */
final class Layouts {
    private static final double CARD_WIDTH_PX = 160;
    private static final double CARD_HEIGHT_PX = 52;

    private Layouts() {}

    static List<Part> merged(Sides<Map<String, Part>> versions, List<Part> elements) {
        Map<String, String> parents = elements.stream().collect(Collectors.toMap(Part::key, Part::parentKey));
        Sides<Map<String, List<Part>>> places = versions.map(parts -> parts.values().stream()
                .filter(Part::isPosition)
                .collect(
                        Collectors.groupingBy(part -> part.value("element"), LinkedHashMap::new, Collectors.toList())));
        List<Part> merged = new ArrayList<>();
        for (String id : Sides.union(places.map(each -> List.copyOf(each.keySet())))) {
            List<Part> spots =
                    places.map(each -> each.getOrDefault(id, List.of())).merged();
            // With no position it is drawn below the rest, which is better than on top of another.
            boolean hidden = !versions.ours().containsKey(id)
                    && places.ours().entrySet().stream()
                            .anyMatch(our -> !versions.theirs().containsKey(our.getKey())
                                    && Objects.equals(parents.get(our.getKey()), parents.get(id))
                                    && spots.stream()
                                            .anyMatch(spot ->
                                                    overlap(spot, our.getValue().get(0))));
            if (parents.containsKey(id) && !hidden) {
                merged.addAll(spots);
            }
        }
        return merged;
    }

    private static boolean overlap(Part one, Part other) {
        try {
            return Math.abs(Decimals.parse(one.value("x")) - Decimals.parse(other.value("x"))) < CARD_WIDTH_PX
                    && Math.abs(Decimals.parse(one.value("y")) - Decimals.parse(other.value("y"))) < CARD_HEIGHT_PX;
        } catch (IllegalArgumentException mistyped) {
            return false;
        }
    }
}
