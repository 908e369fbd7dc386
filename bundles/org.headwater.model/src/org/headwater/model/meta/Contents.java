package org.headwater.model.meta;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.model.project.Element;

/** Walks over the elements of a model. */
public final class Contents {
    private Contents() {}

    /** The object and everything that it contains, of one type, in file order. */
    public static <T> List<T> of(EObject root, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Iterator<EObject> all = EcoreUtil.getAllContents(List.of(root)); all.hasNext(); ) {
            EObject next = all.next();
            if (type.isInstance(next)) {
                found.add(type.cast(next));
            }
        }
        return found;
    }

    /** Where an id is used twice, the first element has it. */
    public static Map<String, Element> byId(EObject root) {
        Map<String, Element> elements = new LinkedHashMap<>();
        for (Element element : of(root, Element.class)) {
            if (element.getId() != null) {
                elements.putIfAbsent(element.getId(), element);
            }
        }
        return elements;
    }

    /** The object and all that it contains or refers to, however indirectly. */
    public static Set<EObject> neededBy(EObject start) {
        Set<EObject> needed = new LinkedHashSet<>();
        Deque<EObject> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            EObject next = waiting.remove();
            if (needed.add(next)) {
                waiting.addAll(next.eContents());
                waiting.addAll(next.eCrossReferences());
            }
        }
        return needed;
    }
}
