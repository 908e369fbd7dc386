package org.headwater.model.rules;

import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Decimals;
import org.headwater.model.device.Appliance;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** An appliance's running hours fit into its hours of use. */
@Component
public final class ApplianceHoursRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof Appliance appliance) {
            double span = appliance.getUntilHour() - appliance.getFromHour();
            double windowHours = span > 0 ? span : span + 24;
            if (appliance.getHoursPerDay() > windowHours + 1e-9) {
                problems.error(
                        appliance,
                        DevicePackage.Literals.APPLIANCE__HOURS_PER_DAY,
                        "it runs longer than the " + Decimals.format(windowHours) + " h between fromHour and untilHour",
                        "Shorten its running time or widen its hours of use.");
            }
        }
    }
}
