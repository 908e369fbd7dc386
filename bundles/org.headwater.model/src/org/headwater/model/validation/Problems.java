package org.headwater.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.storage.Origin;
import org.jspecify.annotations.Nullable;

/** Where a rule puts what it finds. */
public final class Problems {
    private final List<Problem> found = new ArrayList<>();

    public void error(EObject element, @Nullable EStructuralFeature feature, String cause, String remedy) {
        add(new Problem(Problem.Severity.ERROR, element, feature, line(element, feature), cause, remedy));
    }

    public void warning(EObject element, @Nullable EStructuralFeature feature, String cause, String remedy) {
        add(new Problem(Problem.Severity.WARNING, element, feature, line(element, feature), cause, remedy));
    }

    public void add(Problem problem) {
        found.add(problem);
    }

    /** Errors first, then by line. */
    public List<Problem> list() {
        return found.stream()
                .sorted(Comparator.comparing(Problem::severity).thenComparingInt(Problem::line))
                .toList();
    }

    private static int line(EObject element, @Nullable EStructuralFeature feature) {
        return Origin.of(element).map(origin -> origin.line(feature)).orElse(0);
    }
}
