package org.headwater.model.rules;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.storage.ConflictNote;
import org.headwater.model.storage.Origin;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** A merge has left a choice to the user. */
@Component
public final class ConflictRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        for (ConflictNote note : Origin.of(object).map(Origin::conflicts).orElse(List.of())) {
            problems.warning(
                    object,
                    object.eClass().getEStructuralFeature(note.attribute()),
                    "a merge conflict" + (note.attribute().isEmpty() ? "" : " in " + note.attribute()) + " is open: "
                            + note.account(),
                    "Edit it in the workbench, or delete the comment above it in the file.");
        }
    }
}
