package org.headwater.model.rules;

import java.util.Arrays;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Numbers;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.ProfileLoad;
import org.headwater.model.site.MonthlySeries;
import org.headwater.model.site.SitePackage;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** A profile that only gives a shape is not zero throughout, which could hold no energy. */
@Component
public final class ProfileRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof ProfileLoad load) {
            if (load.getWeekendProfile() == null || isZero(load.getWeekendProfile())) {
                requireShape(load, DevicePackage.Literals.PROFILE_LOAD__WEEKDAY_PROFILE, problems);
            }
            requireShape(load, DevicePackage.Literals.PROFILE_LOAD__MONTHLY_FACTORS, problems);
        } else if (object instanceof MonthlySeries) {
            requireShape(object, SitePackage.Literals.MONTHLY_SERIES__DAILY_PROFILE, problems);
        }
    }

    private static void requireShape(EObject object, EAttribute profile, Problems problems) {
        if (object.eGet(profile) instanceof Numbers numbers && isZero(numbers)) {
            problems.error(
                    object, profile, profile.getName() + " is zero throughout", "Give at least one value above 0.");
        }
    }

    private static boolean isZero(Numbers numbers) {
        return Arrays.stream(numbers.toArray()).allMatch(value -> value == 0);
    }
}
