package org.headwater.model.rules;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.meta.Meta;
import org.headwater.model.storage.Origin;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Every feature that the metamodel requires has a value. */
@Component
public final class RequiredValueRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            boolean reportedAsUnread =
                    Origin.of(object).filter(origin -> origin.isUnread(feature)).isPresent();
            if (feature.isRequired() && !reportedAsUnread && isEmpty(object.eGet(feature))) {
                String verb = feature instanceof EReference ? "Choose" : "Give";
                problems.error(
                        object,
                        feature,
                        "it has no " + Meta.noun(feature),
                        verb + " one in \"" + feature.getName() + "\".");
            }
        }
    }

    private static boolean isEmpty(@Nullable Object value) {
        return value == null
                || (value instanceof String text && text.isBlank())
                || (value instanceof List<?> list && list.isEmpty());
    }
}
