package org.headwater.model.rules;

import org.eclipse.emf.ecore.EObject;
import org.headwater.model.device.Battery;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** A battery's window is the right way round, and it starts inside it. */
@Component
public final class StorageWindowRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof Battery battery)) {
            return;
        }
        double lowest = battery.getMinimumStateOfCharge();
        double highest = battery.getMaximumStateOfCharge();
        Double initial = battery.getInitialStateOfCharge();
        if (lowest > highest) {
            problems.error(
                    battery,
                    DevicePackage.Literals.BATTERY__MINIMUM_STATE_OF_CHARGE,
                    "the minimum state of charge lies above the maximum",
                    "Lower the one or raise the other.");
        } else if (initial != null && (initial < lowest || initial > highest)) {
            problems.error(
                    battery,
                    DevicePackage.Literals.BATTERY__INITIAL_STATE_OF_CHARGE,
                    "the initial state of charge lies outside the minimum and maximum",
                    "Change it, or leave it empty to start at the minimum.");
        }
    }
}
