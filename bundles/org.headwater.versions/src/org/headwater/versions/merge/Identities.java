package org.headwater.versions.merge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.headwater.model.ModelFiles;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.storage.Part;
import org.headwater.versions.compare.Renames;

/** Makes an id mean the same element in all three versions, so that they can be merged by id. */
final class Identities {
    private Identities() {}

    /** An id that one side changed is changed in the others too. */
    static void followRenames(Project base, Project renaming, Project other) {
        Project renamed = ModelFiles.copy(base);
        Map<String, Element> inBase = Contents.byId(base);
        Map<String, Element> inOther = Contents.byId(other);
        Renames.follow(renamed, renaming).forEach((from, to) -> {
            if (inOther.containsKey(from) && !inOther.containsKey(to)) {
                requireNonNull(inBase.get(from)).setId(to);
                inOther.get(from).setId(to);
            }
        });
    }

    /**
     * The editor gives the first new battery the same id on every branch, so two additions that differ are two elements.
     *
     * @return a sentence for each of theirs that got a new id
     */
    static List<String> separateAdditions(Project base, Project ours, Project theirs) {
        Set<String> known = Part.allOf(base).keySet();
        Map<String, Part> ourParts = Part.allOf(ours);
        Ids fresh = new Ids(theirs);
        List<String> notices = new ArrayList<>();
        for (int count = -1; count < notices.size(); ) {
            count = notices.size();
            Map<String, Part> theirParts = Part.allOf(theirs);
            for (Element element : Contents.byId(theirs).values()) {
                String id = element.getId();
                if (!known.contains(id)
                        && ourParts.containsKey(id)
                        && theirParts.containsKey(id)
                        && !isAlike(id, ourParts, theirParts)) {
                    element.setId(Stream.generate(() -> fresh.fresh(id))
                            .filter(each -> !ourParts.containsKey(each) && !known.contains(each))
                            .findFirst()
                            .orElseThrow());
                    notices.add("both sides added an element \"" + id + "\", and they differ; theirs is now \""
                            + element.getId() + "\"");
                }
            }
        }
        return notices;
    }

    private static boolean isAlike(String key, Map<String, Part> ours, Map<String, Part> theirs) {
        Part our = ours.get(key);
        Part their = theirs.get(key);
        return our != null
                && their != null
                && our.meansTheSame(their)
                && Stream.concat(ours.values().stream(), theirs.values().stream())
                        .filter(part -> part.parentKey().equals(key))
                        .allMatch(child -> isAlike(child.key(), ours, theirs));
    }
}
