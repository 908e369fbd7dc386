package org.headwater.model.rules;

import org.eclipse.emf.ecore.EObject;
import org.headwater.model.project.Position;
import org.headwater.model.project.Project;
import org.headwater.model.storage.Origin;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** Reports what the file holds and the model does not: mistakes, and the content of missing bundles. */
@Component
public final class UnreadContentRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        Origin.of(object).ifPresent(origin -> report(object, origin, problems));
    }

    private static void report(EObject object, Origin origin, Problems problems) {
        for (Origin.Unread unread : origin.unread()) {
            // Any other element would be computed without one of its parts.
            boolean harmless = unread.bundleMissing() && (object instanceof Project || object instanceof Position);
            String remedy = unread.bundleMissing()
                    ? "Install the bundle; until then this content is kept as it is."
                    : origin.isValue(unread) ? "Correct the value." : "Correct the model file.";
            problems.add(new Problem(
                    harmless ? Problem.Severity.WARNING : Problem.Severity.ERROR,
                    object,
                    null,
                    unread.line(),
                    unread.problem(),
                    remedy));
        }
    }
}
