package org.headwater.versions.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectPackage;

/** Finds elements whose id was changed, alone or with their name, which would otherwise look removed and added. */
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
            match(gone, come, element -> likeness(element, true), renames);
            match(gone, come, element -> likeness(element, false), renames);
        }
        return renames;
    }

    private static void match(
            List<Element> gone,
            List<Element> come,
            Function<Element, List<Object>> likeness,
            Map<String, String> renames) {
        Map<List<Object>, List<Element>> arrivals = come.stream()
                .filter(each -> !renames.containsValue(each.getId()))
                .collect(Collectors.groupingBy(likeness));
        gone.stream()
                .collect(Collectors.groupingBy(likeness, LinkedHashMap::new, Collectors.toList()))
                .forEach((alike, leavers) -> {
                    List<Element> twins = arrivals.getOrDefault(alike, List.of());
                    if (leavers.size() == 1 && twins.size() == 1) {
                        renames.put(leavers.get(0).getId(), twins.get(0).getId());
                        leavers.get(0).setId(twins.get(0).getId());
                        gone.removeAll(leavers);
                    }
                });
    }

    private static List<Object> likeness(Element element, boolean withName) {
        return List.of(
                element.eClass(),
                element.eContainer() instanceof Project
                        ? ""
                        : Objects.toString(((Element) element.eContainer()).getId()),
                Meta.storedFeatures(element.eClass()).stream()
                        .filter(feature ->
                                !Meta.isContainment(feature) && feature != ProjectPackage.Literals.ELEMENT__ID)
                        .filter(feature -> withName || feature != ProjectPackage.Literals.ELEMENT__NAME)
                        .map(feature -> Values.text(element, feature))
                        .toList());
    }
}
