package org.headwater.versions.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectPackage;

/** Finds elements whose id alone was changed, which would otherwise look removed and added. */
public final class Renames {
    private Renames() {}

    /** Gives the elements of {@code before} their new ids, and returns each new id by the old. */
    public static Map<String, String> follow(Project before, Project after) {
        Map<String, String> renames = new LinkedHashMap<>();
        Map<String, Element> old = Contents.byId(before);
        Map<String, Element> now = Contents.byId(after);
        List<Element> gone = old.values().stream()
                .filter(each -> each != before && !now.containsKey(each.getId()))
                .collect(Collectors.toCollection(ArrayList::new));
        List<Element> come = now.values().stream()
                .filter(each -> each != after && !old.containsKey(each.getId()))
                .toList();
        // One rename can reveal the next, as that of a device does that of its connection.
        for (int known = -1; known < renames.size(); ) {
            known = renames.size();
            Map<List<Object>, List<Element>> arrivals = come.stream()
                    .filter(each -> !renames.containsValue(each.getId()))
                    .collect(Collectors.groupingBy(Renames::likeness));
            gone.stream()
                    .collect(Collectors.groupingBy(Renames::likeness, LinkedHashMap::new, Collectors.toList()))
                    .forEach((likeness, leavers) -> {
                        List<Element> twins = arrivals.getOrDefault(likeness, List.of());
                        if (leavers.size() == 1 && twins.size() == 1) {
                            renames.put(leavers.get(0).getId(), twins.get(0).getId());
                            leavers.get(0).setId(twins.get(0).getId());
                            gone.removeAll(leavers);
                        }
                    });
        }
        return renames;
    }

    private static List<Object> likeness(Element element) {
        return List.of(
                element.eClass(),
                element.eContainer() instanceof Project
                        ? ""
                        : Objects.toString(((Element) element.eContainer()).getId()),
                Meta.storedFeatures(element.eClass()).stream()
                        .filter(feature ->
                                !Meta.isContainment(feature) && feature != ProjectPackage.Literals.ELEMENT__ID)
                        .map(feature -> Values.text(element, feature))
                        .toList());
    }
}
