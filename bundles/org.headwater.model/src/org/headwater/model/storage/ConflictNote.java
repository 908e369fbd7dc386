package org.headwater.model.storage;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * What a merge could not settle, kept as a comment before the element so that the file still opens.
 *
 * @param attribute empty where the conflict is about the element as a whole
 */
public record ConflictNote(String attribute, String account) {
    private static final Pattern COMMENT = Pattern.compile(" Merge conflict(?: in (\\S+))?: (.*) ", Pattern.DOTALL);

    public String comment() {
        // XML allows no two hyphens in a row inside a comment.
        return " Merge conflict" + (attribute.isEmpty() ? "" : " in " + attribute) + ": "
                + account.replaceAll("-(?=-)", "- ") + " ";
    }

    static Optional<ConflictNote> in(String comment) {
        Matcher match = COMMENT.matcher(comment);
        return match.matches()
                ? Optional.of(new ConflictNote(Objects.toString(match.group(1), ""), match.group(2)))
                : Optional.empty();
    }

    boolean isSettledBy(EStructuralFeature edited) {
        return attribute.isEmpty() || attribute.equals(edited.getName());
    }
}
