package org.headwater.model.meta;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Elements;
import org.headwater.model.validation.Problems;
import org.jspecify.annotations.Nullable;

/** Prices whose defaults are in US dollars. No rate is known, so they are named and never converted. */
public record DollarDefaults(List<EAttribute> prices) {
    private static final Set<String> DOLLARS = Set.of("USD", "US$", "$");

    public static boolean isOtherCurrency(@Nullable String currency) {
        return currency != null && !DOLLARS.contains(currency);
    }

    /** The prices that the element leaves at their defaults. */
    public List<EAttribute> leftIn(EObject element) {
        return prices.stream().filter(price -> !element.eIsSet(price)).toList();
    }

    /** The currency of costs that follow from these elements' prices: the project's, unless all are the defaults. */
    public String currency(EObject study, List<? extends EObject> priced) {
        String currency = Elements.project(study).getCurrency();
        boolean allDefaults = priced.stream().allMatch(each -> leftIn(each).equals(prices));
        return allDefaults && isOtherCurrency(currency) ? "USD" : currency;
    }

    /** Warns once of all the defaults that are left, if the project has another currency. */
    public void check(EObject element, Problems problems) {
        String currency = Elements.project(element).getCurrency();
        List<EAttribute> left = leftIn(element);
        if (isOtherCurrency(currency) && !left.isEmpty()) {
            problems.warning(
                    element,
                    left.get(0),
                    "default costs are in US dollars and were not converted",
                    "Enter " + left.stream().map(EAttribute::getName).collect(Collectors.joining(", ")) + " in "
                            + currency + ".");
        }
    }
}
