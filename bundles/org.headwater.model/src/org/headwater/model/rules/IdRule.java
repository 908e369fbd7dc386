package org.headwater.model.rules;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** Ids are well formed and unique. */
@Component
public final class IdRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof Project)) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (Element element : Contents.of(object, Element.class)) {
            String id = element.getId();
            if (id == null || id.isEmpty()) {
                continue;
            }
            if (!Ids.isWellFormed(id)) {
                problems.error(
                        element, ProjectPackage.Literals.ELEMENT__ID, "\"" + id + "\" is not a valid id", Ids.FORM);
            } else if (!seen.add(id)) {
                problems.error(
                        element,
                        ProjectPackage.Literals.ELEMENT__ID,
                        "the id \"" + id + "\" is used twice",
                        "Give one of the two another id.");
                // A reference may have been meant for either, so no study can be trusted.
                problems.error(object, null, "two elements have the id \"" + id + "\"", "");
            }
        }
    }
}
