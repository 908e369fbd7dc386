package org.headwater.model.rules;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.meta.Limits;
import org.headwater.model.meta.Meta;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** Every value lies within the limits that the metamodel declares. */
@Component
public final class RangeRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            Limits.fault(attribute, object.eGet(attribute)).ifPresent(fault -> {
                String unit = Meta.unit(object, attribute);
                String inUnit = unit.isEmpty() || unit.equals("fraction") ? "" : " It is in " + unit + ".";
                problems.error(object, attribute, attribute.getName() + " " + fault, "Correct the value." + inUnit);
            });
        }
    }
}
