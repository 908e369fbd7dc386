package org.headwater.versions.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.headwater.model.project.Project;
import org.headwater.model.storage.ConflictNote;
import org.headwater.model.storage.Part;
import org.headwater.model.storage.Renaming;
import org.headwater.model.storage.UnreadContent;
import org.headwater.model.storage.UnreadContent.Mention;

/** Changes ids for a merge, and accounts for each unread value that named one, since it may or may not be a reference. */
final class UnreadReferences {
    /** @param index among the mentions of that version, whose order no rename changes */
    private record Use(Project version, int index, String oldId, String newId) {}

    private final Project ours;
    private final Project theirs;
    private final Set<Mention> ourMentions;
    private final Set<Mention> theirMentions;
    private final List<Use> uses = new ArrayList<>();

    UnreadReferences(Project ours, Project theirs) {
        this.ours = ours;
        this.theirs = theirs;
        ourMentions = new HashSet<>(UnreadContent.mentions(ours));
        theirMentions = new HashSet<>(UnreadContent.mentions(theirs));
    }

    void rename(Project version, String oldId, String newId) {
        if (oldId.equals(newId)) {
            return;
        }
        if (version == ours || version == theirs) {
            List<Mention> mentions = UnreadContent.mentions(version);
            IntStream.range(0, mentions.size())
                    .filter(index -> mentions.get(index).words().contains(oldId))
                    .forEach(index -> uses.add(new Use(version, index, oldId, newId)));
        }
        Renaming.apply(version, Map.of(oldId, newId), Set.of());
    }

    /** Adds a notice for each merged value that followed a rename, and a conflict, with its comment, for each that did not. */
    void report(List<Part> merged, List<String> notices, List<Conflict> conflicts) {
        for (Use use : uses) {
            Mention mention = UnreadContent.mentions(use.version()).get(use.index());
            int index = indexOf(mention, merged);
            // What the other side has in the same words is no guess.
            if (index < 0 || (use.version() == ours ? theirMentions : ourMentions).contains(mention)) {
                continue;
            }
            String rename = "\"" + use.oldId() + "\" is now \"" + use.newId() + "\"";
            if (mention.words().contains(use.oldId())) {
                ConflictNote note = new ConflictNote(
                        mention.attribute(),
                        rename + ", and there is no telling whether \"" + mention.text()
                                + "\" refers to it; it is kept as it was");
                merged.set(index, merged.get(index).withComment(note.comment()));
                conflicts.add(new Conflict(mention.holder(), note));
            } else {
                notices.add("element \"" + mention.holder() + "\", attribute " + mention.attribute() + ": " + rename
                        + " here too; this content could not be read, so check that the value is a reference");
            }
        }
    }

    /** The key of a part without an id starts with that of the element around it. */
    private static int indexOf(Mention mention, List<Part> parts) {
        return IntStream.range(0, parts.size())
                .filter(index -> {
                    Part part = parts.get(index);
                    return part.value(mention.attribute()).equals(mention.text())
                            && (part.value("id").equals(mention.holder())
                                    || part.key().startsWith(mention.holder() + "/")
                                    || (part.key().startsWith(Part.ROOT + "/")));
                })
                .findFirst()
                .orElse(-1);
    }
}
