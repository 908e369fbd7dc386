package org.headwater.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a model.
 *
 * @param line in the file as it was loaded; 0 if unknown
 * @param cause a clause in lower case
 * @param remedy a sentence; may be empty where the cause says it all
 */
public record Problem(
        Severity severity,
        EObject element,
        @Nullable EStructuralFeature feature,
        int line,
        String cause,
        String remedy) {
    /** An error stops the studies that depend on its element. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Such as {@code line 12, element "battery"}. */
    public String place() {
        String id = element instanceof Element named ? named.getId() : null;
        String what = id == null ? Meta.noun(element.eClass()) : "element \"" + id + "\"";
        return line > 0 ? "line " + line + ", " + what : what;
    }

    /** The cause and the remedy. */
    public String message() {
        return remedy.isEmpty() ? cause : cause + ". " + remedy;
    }

    /** The message with a capital, to stand alone. */
    public String sentence() {
        boolean startsWithFeature = feature != null && cause.startsWith(feature.getName() + " ");
        String text = startsWithFeature && feature != null
                ? Meta.label(feature) + message().substring(feature.getName().length())
                : message();
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
