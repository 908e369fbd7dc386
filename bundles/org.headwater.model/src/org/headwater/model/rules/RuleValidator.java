package org.headwater.model.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Project;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.headwater.model.validation.Validator;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Applies the installed rules. One that fails is reported by name, and the others still run. */
@Component
public final class RuleValidator implements Validator {
    @Reference
    private volatile List<Rule> rules = List.of();

    @Override
    public List<Problem> validate(Project project) {
        Problems problems = new Problems();
        List<EObject> objects = Contents.of(project, EObject.class);
        List<Rule> inOrder = new ArrayList<>(rules);
        inOrder.sort(Comparator.comparing(rule -> rule.getClass().getName()));
        for (Rule rule : inOrder) {
            for (EObject object : objects) {
                try {
                    rule.check(object, problems);
                } catch (RuntimeException | LinkageError e) {
                    problems.error(
                            object,
                            null,
                            "the rule " + rule.getClass().getName() + " failed: " + e,
                            "Tell whoever supplied its bundle.");
                }
            }
        }
        return problems.list();
    }
}
