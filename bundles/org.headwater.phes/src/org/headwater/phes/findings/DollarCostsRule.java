package org.headwater.phes.findings;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.meta.DollarDefaults;
import org.headwater.model.meta.Meta;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.headwater.phes.model.phes.PhesPackage;
import org.headwater.phes.model.phes.SiteSearch;
import org.osgi.service.component.annotations.Component;

/** A search's default costs and class limits are in US dollars, and do not pass for those of another currency. */
@Component
public final class DollarCostsRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (object instanceof SiteSearch) {
            moneyOf(object.eClass()).check(object, problems);
        }
    }

    /** Class limits only sort the pairs, so they have no say in it. */
    public static String currency(SiteSearch search) {
        return plantCosts().currency(search, List.of(search));
    }

    static DollarDefaults plantCosts() {
        return moneyOf(PhesPackage.Literals.SITE_SEARCH);
    }

    private static DollarDefaults moneyOf(EClass type) {
        return new DollarDefaults(type.getEAllAttributes().stream()
                .filter(attribute -> Meta.get(attribute, "unit").contains("{currency}"))
                .toList());
    }
}
