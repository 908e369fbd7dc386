package org.headwater.model.rules;

import org.eclipse.emf.ecore.EObject;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Load;
import org.headwater.model.device.StoragePump;
import org.headwater.model.meta.Wiring;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** Energy can reach every load from something that makes or buys it. */
@Component
public final class UnsuppliedLoadRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof Load load && !Wiring.buses(load).isEmpty() && !isSupplied(load)) {
            problems.warning(
                    load,
                    null,
                    "no source can reach the load",
                    "Connect a source, generator or grid to its bus, or through a converter that passes that way.");
        }
    }

    private static boolean isSupplied(Load load) {
        return Reach.upstream(load)
                .anyMatch(node -> !(node instanceof Load || node instanceof Battery || node instanceof StoragePump));
    }
}
