package org.headwater.diagram;

import java.util.Locale;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.drawing.DisplayUnit;
import org.headwater.model.Elements;
import org.headwater.model.device.ApplianceLoad;
import org.headwater.model.device.Node;
import org.headwater.model.device.Reservoir;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Waterway;
import org.headwater.model.system.Bus;

/** The short texts of a diagram. */
public final class Captions {
    private Captions() {}

    /** A device's size with its unit, or else its type. */
    public static String rating(Node node) {
        EStructuralFeature size = Meta.size(node.eClass()).orElse(null);
        if (size != null && node.eGet(size) instanceof Number value) {
            return brief(value.doubleValue(), Meta.unit(node, size));
        }
        if (node instanceof Reservoir lake && lake.getVolumeCurve() != null) {
            return brief(lake.getVolumeCurve().at(Waterway.highestLevelM(lake)), "GL") + ", "
                    + Math.round(Waterway.highestLevelM(lake)) + " m";
        }
        if (node instanceof ApplianceLoad load) {
            return load.getAppliances().size() + (load.getAppliances().size() == 1 ? " appliance" : " appliances");
        }
        return Meta.label(node.eClass());
    }

    /** A bus's name, which also says its current. */
    static String of(Bus bus) {
        String name = Elements.label(bus);
        return name.toUpperCase(Locale.ROOT).contains(bus.getCurrent().name())
                ? name
                : name + " (" + bus.getCurrent().name() + ")";
    }

    static String brief(double value, String unit) {
        return DisplayUnit.of(unit).multipleFor(value).format(value);
    }
}
