package org.headwater.versions.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.headwater.model.Elements;
import org.headwater.model.ModelFiles;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.storage.Part;
import org.headwater.model.storage.UnreadContent;
import org.headwater.versions.compare.Renames;

/** Makes an id mean the same element in all three versions, so that they can be merged by id. */
final class Identities {
    private Identities() {}

    /**
     * An id that a side changed is changed in the others too; where both changed it, to ours.
     *
     * @return by its new id, what each element was called if the other side renamed it differently or removed it
     */
    static Map<String, Sides<String>> followRenames(
            Project base, Project ours, Project theirs, UnreadReferences unread) {
        Map<String, String> byUs = Renames.follow(ModelFiles.copy(base), ours);
        Map<String, String> byThem = Renames.follow(ModelFiles.copy(base), theirs);
        Sides<Map<String, Element>> elements = new Sides<>(base, ours, theirs).map(Contents::byId);
        Map<String, Sides<String>> disputed = new HashMap<>();
        elements.base().forEach((old, element) -> {
            Sides<String> ids = new Sides<>(old, byUs.getOrDefault(old, old), byThem.getOrDefault(old, old));
            String id = ids.merged();
            Element our = elements.ours().get(ids.ours());
            Element their = elements.theirs().get(ids.theirs());
            boolean free = elements.ours().getOrDefault(id, our) == our
                    && elements.theirs().getOrDefault(id, their) == their;
            if (free && !id.equals(old)) {
                Stream.of(element, our, their)
                        .filter(Objects::nonNull)
                        .forEach(each -> unread.rename(Elements.project(each), each.getId(), id));
                if (ids.conflicts() || our == null || their == null) {
                    disputed.put(id, ids);
                }
            }
        });
        return disputed;
    }

    /** Puts the disputed ids back as values, under the one key, so that they conflict as any other change would. */
    static void restoreDisputed(Map<String, Sides<String>> disputed, Sides<Map<String, Part>> versions) {
        disputed.forEach((key, ids) -> {
            versions.base().computeIfPresent(key, (any, part) -> part.withValue("id", ids.base()));
            versions.theirs().computeIfPresent(key, (any, part) -> part.withValue("id", ids.theirs()));
        });
    }

    /**
     * The editor gives the first new battery the same id on every branch, so two additions that differ are two elements.
     *
     * @return a sentence for each of theirs that got a new id
     */
    static List<String> separateAdditions(Project base, Project ours, Project theirs, UnreadReferences unread) {
        Set<String> known = Part.allOf(base).keySet();
        Map<String, Part> ourParts = Part.allOf(ours);
        Ids fresh = new Ids(theirs);
        List<String> notices = new ArrayList<>();
        for (int count = -1; count < notices.size(); ) {
            count = notices.size();
            Map<String, Part> theirParts = Part.allOf(theirs);
            for (String id : UnreadContent.allIds(theirs)) {
                if (!known.contains(id)
                        && ourParts.containsKey(id)
                        && theirParts.containsKey(id)
                        && !isAlike(id, ourParts, theirParts)) {
                    String newId = Stream.generate(() -> fresh.fresh(id))
                            .filter(each -> !ourParts.containsKey(each) && !known.contains(each))
                            .findFirst()
                            .orElseThrow();
                    unread.rename(theirs, id, newId);
                    notices.add("both sides added an element \"" + id + "\", and they differ; theirs is now \"" + newId
                            + "\"");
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
