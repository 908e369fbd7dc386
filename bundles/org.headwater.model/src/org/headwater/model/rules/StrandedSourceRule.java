package org.headwater.model.rules;

import org.eclipse.emf.ecore.EObject;
import org.headwater.model.device.GridConnection;
import org.headwater.model.device.Load;
import org.headwater.model.device.Source;
import org.headwater.model.device.StoragePump;
import org.headwater.model.meta.Wiring;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** In a system with a load, each source can reach a load or a grid. */
@Component
public final class StrandedSourceRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof Source source
                && source.eContainer() instanceof EnergySystem system
                && !Wiring.buses(source).isEmpty()
                && system.getDevices().stream()
                        .anyMatch(device ->
                                device instanceof Load && !Wiring.buses(device).isEmpty())
                && Reach.downstream(source)
                        .noneMatch(node -> node instanceof Load
                                || node instanceof GridConnection
                                || node instanceof StoragePump)) {
            problems.warning(
                    source,
                    null,
                    "its output can reach no load or grid",
                    "Join its bus to theirs, through a converter that passes that way.");
        }
    }
}
