package org.headwater.model.meta;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.storage.UnreadContent;

/** The form of ids, and fresh ones. */
public final class Ids {
    public static final String FORM = "Use a letter from a to z, then letters, digits, \"-\" or \"_\".";

    private static final Pattern WELL_FORMED = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");

    private final Set<String> taken;
    /** Unread content may still refer to a deleted element, and must not find a new one in its place. */
    private final Set<String> mentioned = new HashSet<>();

    /** Hands out ids that the project does not use. */
    public Ids(Project project) {
        taken = UnreadContent.allIds(project);
        UnreadContent.mentions(project).stream()
                .map(UnreadContent.Mention::words)
                .forEach(mentioned::addAll);
    }

    public static boolean isWellFormed(String id) {
        return WELL_FORMED.matcher(id).matches();
    }

    public boolean isTaken(String id) {
        return taken.contains(id);
    }

    /** An id made of the words of {@code wish}, numbered if need be, and never given twice. */
    public String fresh(String wish) {
        String plain = Normalizer.normalize(wish, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        String stem = plain.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^[^A-Za-z]+|-$", "");
        String id = stem.isEmpty() ? "element" : stem;
        String unnumbered = id.replaceAll("\\d+$", "");
        for (int count = 2; mentioned.contains(id) || !taken.add(id); count++) {
            id = unnumbered + count;
        }
        return id;
    }

    public String fresh(EClass type) {
        // Most studies share one symbol, and their ids are typed on the command line.
        String symbol = ProjectPackage.Literals.STUDY.isSuperTypeOf(type) ? "" : Meta.inherited(type, "symbol");
        return fresh(symbol.isEmpty() ? Meta.label(type).toLowerCase(Locale.ROOT) : symbol);
    }
}
