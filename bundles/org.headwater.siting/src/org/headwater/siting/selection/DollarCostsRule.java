package org.headwater.siting.selection;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Elements;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.headwater.siting.model.siting.FarmCosts;
import org.headwater.siting.model.siting.SiteSelection;
import org.headwater.siting.model.siting.SitingPackage;
import org.osgi.service.component.annotations.Component;

/** A farm's default costs are in US dollars, and do not pass for those of another currency. */
@Component
public final class DollarCostsRule implements Rule {
    private static final Set<String> DOLLARS = Set.of("USD", "US$", "$");

    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof FarmCosts farm) {
            String currency = Elements.project(farm).getCurrency();
            for (EAttribute price : prices()) {
                if (currency != null && !DOLLARS.contains(currency) && !farm.eIsSet(price)) {
                    problems.warning(
                            farm,
                            price,
                            price.getName() + " is the default, which is in US dollars and was not converted",
                            "Enter it in " + currency + ".");
                }
            }
        }
    }

    /** The currency that a study's costs are in: the project's, unless they are all the defaults. */
    static String currency(SiteSelection study) {
        boolean anyEntered =
                study.getFarms().stream().anyMatch(farm -> prices().stream().anyMatch(farm::eIsSet));
        return anyEntered ? Elements.project(study).getCurrency() : "USD";
    }

    private static List<EAttribute> prices() {
        return List.of(
                SitingPackage.Literals.FARM_COSTS__CAPITAL_COST, SitingPackage.Literals.FARM_COSTS__OPERATING_COST);
    }
}
