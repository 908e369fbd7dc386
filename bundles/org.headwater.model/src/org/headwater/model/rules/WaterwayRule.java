package org.headwater.model.rules;

import java.util.HashSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Elements;
import org.headwater.model.device.Reservoir;
import org.headwater.model.device.WaterMachine;
import org.headwater.model.meta.Waterway;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** A pump or turbine stands between a reservoir and one lower body of water. */
@Component
public final class WaterwayRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof WaterMachine machine && machine.eContainer() instanceof EnergySystem system)) {
            return;
        }
        Waterway way = Waterway.of(machine).orElse(null);
        if (way == null) {
            problems.warning(
                    machine,
                    null,
                    "it does not stand between two bodies of water, so studies leave it out",
                    "Connect one side to a reservoir and the other to a reservoir or intake, through any tunnels.");
        } else if (!(way.upper() instanceof Reservoir)
                || Waterway.lowestLevelM(way.upper()) <= Waterway.highestLevelM(way.lower())) {
            problems.error(
                    machine,
                    null,
                    "\"" + Elements.label(way.upper()) + "\" must be a reservoir that always stands above \""
                            + Elements.label(way.lower()) + "\"",
                    "Correct their levels.");
        } else if (Waterway.all(system).stream().anyMatch(other -> sharesOneEnd(way, other))) {
            problems.error(
                    machine,
                    null,
                    "one of its bodies of water also belongs to another scheme, and cascades are not simulated",
                    "Give each scheme its own two bodies.");
        }
    }

    private static boolean sharesOneEnd(Waterway one, Waterway other) {
        return new HashSet<>(List.of(one.upper(), one.lower(), other.upper(), other.lower())).size() == 3;
    }
}
