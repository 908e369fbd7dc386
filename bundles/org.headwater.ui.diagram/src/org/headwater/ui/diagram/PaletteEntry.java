package org.headwater.ui.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headwater.catalogue.Catalogue;
import org.headwater.model.device.Current;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.Node;
import org.headwater.model.meta.Meta;
import org.headwater.model.system.Bus;
import org.headwater.model.system.SystemPackage;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the palette makes.
 *
 * @param busCurrent for a bus; null for a device
 */
record PaletteEntry(String label, EClass type, @Nullable Current busCurrent) {
    private static final List<String> FIRST_CATEGORIES = List.of("Sources", "Storage", "Loads", "Network");

    /** Every installed type of node, by the category that the metamodel gives it. */
    static Map<String, List<PaletteEntry>> byCategory() {
        Map<String, List<PaletteEntry>> categories = new LinkedHashMap<>();
        FIRST_CATEGORIES.forEach(category -> categories.put(category, new ArrayList<>()));
        for (EClass type : Meta.concreteTypes(DevicePackage.Literals.NODE)) {
            String category = Meta.inherited(type, "category");
            List<PaletteEntry> entries =
                    categories.computeIfAbsent(category.isEmpty() ? "Other" : category, name -> new ArrayList<>());
            if (type == SystemPackage.Literals.BUS) {
                entries.addAll(
                        0,
                        Current.VALUES.stream()
                                .map(current -> new PaletteEntry(current.name() + " bus", type, current))
                                .toList());
            } else {
                entries.add(new PaletteEntry(Meta.label(type), type, null));
            }
        }
        return categories;
    }

    /** Filled in from the first generic device of its type, so that a sketch runs and has a price. */
    Node create() {
        Node node = Catalogue.builtIn().stream()
                .filter(entry -> entry.eClass() == type && entry.eContents().isEmpty())
                .findFirst()
                .<Node>map(EcoreUtil::copy)
                .orElseGet(() -> (Node) EcoreUtil.create(type));
        node.setId(null);
        node.setName(label);
        if (node instanceof Bus bus && busCurrent != null) {
            bus.setCurrent(busCurrent);
        }
        return node;
    }
}
