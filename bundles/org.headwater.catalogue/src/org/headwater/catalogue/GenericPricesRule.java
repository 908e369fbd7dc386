package org.headwater.catalogue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.Elements;
import org.headwater.model.device.Device;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** The prices of a generic device are in US dollars, and do not pass for those of another currency. */
@Component
public final class GenericPricesRule implements Rule {
    private static final Set<String> DOLLARS = Set.of("USD", "US$", "$");

    /** A device keeps the description of the entry that it was made from. */
    private static final String GENERIC = "Generic values with illustrative prices";

    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof Device device)
                || device.getDescription() == null
                || !device.getDescription().startsWith(GENERIC)) {
            return;
        }
        String currency = Elements.project(device).getCurrency();
        if (currency == null || DOLLARS.contains(currency)) {
            return;
        }
        List<EAttribute> unchanged = Catalogue.prices(device).stream()
                .filter(price -> Catalogue.builtIn().stream()
                        .anyMatch(entry -> entry.eClass() == device.eClass()
                                && device.eGet(price).equals(entry.eGet(price))))
                .toList();
        if (!unchanged.isEmpty()) {
            problems.warning(
                    device,
                    unchanged.get(0),
                    "it has the catalogue's prices, which are in US dollars and were not converted",
                    "Enter " + unchanged.stream().map(EAttribute::getName).collect(Collectors.joining(", ")) + " in "
                            + currency + ", or clear its description if they are right.");
        }
    }
}
