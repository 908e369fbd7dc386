package org.headwater.versions.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.model.storage.Part;

/** Compares two versions of a model by element. Order, layout of the text and comments do not count. */
public final class Differences {
    private final List<Difference> found = new ArrayList<>();
    private final Map<String, Part> old;
    private final Map<String, Part> now;
    private final Wording then;
    private final Wording wording;

    private Differences(Project before, Project after) {
        Renames.follow(before, after)
                .forEach((from, to) -> found.add(
                        new Difference(Difference.Kind.CHANGED, to, "id", from, to, "", "id " + from + " → " + to)));
        old = Part.allOf(before);
        now = Part.allOf(after);
        then = new Wording(before);
        wording = new Wording(after);
    }

    public static List<Difference> between(Project before, Project after) {
        return new Differences(ModelFiles.copy(before), after).find();
    }

    private List<Difference> find() {
        for (Part part : now.values()) {
            Part was = old.get(part.key());
            if (was == null && !part.isPosition()) {
                found.add(Difference.whole(
                        Difference.Kind.ADDED, part.key(), "added " + wording.summary(part) + place(" to ", part)));
            } else if (was != null && !part.isPosition()) {
                compare(was, part);
            }
        }
        old.values().stream()
                .filter(part -> !now.containsKey(part.key()) && !part.isPosition())
                .forEach(part -> found.add(Difference.whole(
                        Difference.Kind.REMOVED, part.key(), "removed " + then.summary(part) + place(" from ", part))));
        long moved = now.values().stream()
                .filter(part -> part.isPosition()
                        && old.containsKey(part.value("element"))
                        && Stream.ofNullable(old.get(part.key())).noneMatch(part::meansTheSame))
                .map(part -> part.value("element"))
                .distinct()
                .count();
        if (moved > 0) {
            found.add(Difference.whole(
                    Difference.Kind.LAYOUT, "", moved + (moved == 1 ? " element" : " elements") + " moved"));
        }
        return found;
    }

    private void compare(Part was, Part part) {
        boolean retyped = !was.value(Part.TYPE).equals(part.value(Part.TYPE));
        if (retyped) {
            found.add(Difference.whole(
                    Difference.Kind.CHANGED, part.key(), then.summary(was) + " → " + wording.summary(part)));
        }
        if (!was.parentKey().equals(part.parentKey())) {
            found.add(Difference.whole(
                    Difference.Kind.CHANGED, part.key(), "moved from " + was.parentKey() + " to " + part.parentKey()));
        }
        Stream.concat(
                        part.attributes().keySet().stream(),
                        retyped ? Stream.empty() : was.attributes().keySet().stream())
                .distinct()
                .filter(name -> !Part.isMarkup(name) && !was.value(name).equals(part.value(name)))
                .forEach(name -> found.add(wording.change(part, name, was.value(name), part.value(name))));
        if (!was.text().equals(part.text())) {
            found.add(wording.change(part, "text", was.text(), part.text()));
        }
    }

    private static String place(String preposition, Part part) {
        return part.parentKey().equals(Part.ROOT) || part.feature().equals("connections")
                ? ""
                : preposition + part.parentKey();
    }
}
