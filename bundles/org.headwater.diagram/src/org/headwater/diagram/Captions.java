package org.headwater.diagram;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.drawing.DisplayUnit;
import org.headwater.model.Elements;
import org.headwater.model.device.ApplianceLoad;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.Node;
import org.headwater.model.device.Reservoir;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Waterway;
import org.headwater.model.storage.Origin;
import org.headwater.model.system.Bus;
import org.jspecify.annotations.Nullable;

/** The short texts of a diagram. */
public final class Captions {
    private static final List<EStructuralFeature> LAKE_SIZE =
            List.of(DevicePackage.Literals.RESERVOIR__VOLUME_CURVE, DevicePackage.Literals.RESERVOIR__MAXIMUM_LEVEL);

    private Captions() {}

    /** A device's size with its unit, or else its type. */
    public static String rating(Node node) {
        EStructuralFeature size = Meta.size(node.eClass()).orElse(null);
        if (isUnread(node, size)
                || (node instanceof Reservoir && LAKE_SIZE.stream().anyMatch(each -> isUnread(node, each)))) {
            return "Size unreadable";
        }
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

    /** The model then holds the default, which is not what the user wrote. */
    private static boolean isUnread(Node node, @Nullable EStructuralFeature feature) {
        return feature != null
                && Origin.of(node).filter(origin -> origin.isUnread(feature)).isPresent();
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
