package org.headwater.hybrid.sizing;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.headwater.hybrid.model.hybrid.Choice;
import org.headwater.hybrid.model.hybrid.HybridPackage;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** Each choice of a sizing names a number of a device in its system, once, with values that it can take. */
@Component
public final class ChoiceRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof Sizing sizing)) {
            return;
        }
        if (sizing.getChoices().isEmpty()) {
            problems.error(
                    sizing,
                    HybridPackage.Literals.SIZING__CHOICES,
                    "it has nothing to vary",
                    "Add a choice for each device to size.");
        }
        Set<String> varied = new HashSet<>();
        for (Choice choice : sizing.getChoices()) {
            if (choice.getDevice() != null && choice.getDevice().eContainer() != sizing.getSystem()) {
                problems.error(
                        choice,
                        HybridPackage.Literals.CHOICE__DEVICE,
                        "its device is not in the system that the study sizes",
                        "");
            } else if (choice.getDevice() != null) {
                try {
                    if (!varied.add(Axis.of(choice).key())) {
                        problems.error(
                                choice,
                                null,
                                "an earlier choice varies the same attribute",
                                "Put the values in one list.");
                    }
                } catch (IllegalArgumentException e) {
                    problems.error(choice, null, String.valueOf(e.getMessage()), "");
                }
            }
        }
    }
}
