package org.headwater.offgrid.costing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EAttribute;
import org.headwater.model.Elements;
import org.headwater.model.project.Element;
import org.headwater.offgrid.model.offgrid.DesignBasis;
import org.headwater.offgrid.model.offgrid.HydroDesign;
import org.headwater.offgrid.model.offgrid.QuickDesign;
import org.headwater.offgrid.model.offgrid.SourceDesign;
import org.headwater.study.StudyContext;
import org.jspecify.annotations.Nullable;

/** Finds the prices of a study that are still the defaults, which are in one currency and are never converted. */
public final class DefaultPrices {
    private static final List<String> THEIR_CURRENCY = List.of("NZD", "NZ$");

    private final QuickDesign study;
    private final List<String> found = new ArrayList<>();

    public DefaultPrices(QuickDesign study) {
        this.study = study;
    }

    /** Those of a battery, an inverter and a cable. */
    public DefaultPrices ofBalance() {
        DesignBasis basis = study.getBasis();
        return of(basis, "batteryPrice", "inverterPrice").ofIf(basis.getCableLength() > 0, basis, "cablePrice");
    }

    public DefaultPrices ofSource(@Nullable SourceDesign design) {
        return design == null
                ? this
                : of(design, "price", "upkeep").ofIf(design instanceof HydroDesign, design, "penstockPrice");
    }

    public DefaultPrices ofIf(boolean used, Element element, String... prices) {
        return used ? of(element, prices) : this;
    }

    public DefaultPrices of(Element element, String... prices) {
        for (String price : prices) {
            EAttribute attribute = (EAttribute) element.eClass().getEStructuralFeature(price);
            if (attribute.getDefaultValue().equals(element.eGet(attribute))) {
                found.add(element.getId() + "." + price);
            }
        }
        return this;
    }

    /** Warns if any would be added up as the money of another currency. */
    public void warn(StudyContext context) {
        String currency = Elements.project(study).getCurrency();
        if (!found.isEmpty() && !THEIR_CURRENCY.contains(currency.strip().toUpperCase(Locale.ROOT))) {
            context.warn("These prices are still the illustrative defaults in NZD, and are counted as " + currency
                    + " without conversion: " + String.join(", ", found) + ". Enter your own.");
        }
    }
}
