package org.headwater.siting.selection;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.meta.DollarDefaults;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.headwater.siting.model.siting.FarmCosts;
import org.headwater.siting.model.siting.SiteSelection;
import org.headwater.siting.model.siting.SitingPackage;
import org.osgi.service.component.annotations.Component;

/** A farm's default costs are in US dollars, and do not pass for those of another currency. */
@Component
public final class DollarCostsRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof FarmCosts) {
            costs().check(object, problems);
        }
    }

    static String currency(SiteSelection study) {
        return costs().currency(study, study.getFarms());
    }

    private static DollarDefaults costs() {
        return new DollarDefaults(List.of(
                SitingPackage.Literals.FARM_COSTS__CAPITAL_COST, SitingPackage.Literals.FARM_COSTS__OPERATING_COST));
    }
}
