package org.headwater.versions.merge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.model.storage.ConflictNote;
import org.headwater.model.storage.Part;

/** Merges the parts of three versions whose ids agree. Where there is doubt, nothing is dropped. */
final class PartMerge {
    private final Sides<Map<String, Part>> versions;
    private final Map<String, Part> merged = new HashMap<>();
    private final List<Conflict> conflicts = new ArrayList<>();

    PartMerge(Sides<Map<String, Part>> versions) {
        this.versions = versions;
    }

    /** @param needs the keys of what a part refers to */
    List<Part> parts(Function<Part, Stream<String>> needs) {
        List<String> keys = Sides.union(versions.map(parts -> parts.values().stream()
                .filter(part -> !part.isPosition())
                .map(Part::key)
                .toList()));
        keys.forEach(this::merge);
        Deque<Part> unchecked = keys.stream()
                .map(merged::get)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!unchecked.isEmpty()) {
            Part part = unchecked.remove();
            Stream.concat(Stream.of(part.parentKey()), needs.apply(part))
                    .forEach(key -> restore(key, part).ifPresent(unchecked::add));
        }
        keys.stream().filter(key -> !merged.containsKey(key)).forEach(this::reconnect);
        return keys.stream().map(merged::get).filter(Objects::nonNull).toList();
    }

    List<Conflict> conflicts() {
        return conflicts;
    }

    private void merge(String key) {
        Part base = versions.base().get(key);
        Part ours = versions.ours().get(key);
        Part theirs = versions.theirs().get(key);
        if (ours != null && theirs != null) {
            mergeValues(new Sides<>(
                    requireNonNullElse(base, new Part(key, "/", "", Map.of(), List.of(), List.of(), "")),
                    ours,
                    theirs));
        } else if (base == null || !base.meansTheSame(requireNonNullElse(ours, theirs))) {
            Part kept = requireNonNullElse(ours, theirs);
            merged.put(key, kept);
            if (base != null) {
                String changed = Stream.concat(kept.attributes().keySet().stream(), base.attributes().keySet().stream())
                        .distinct()
                        .filter(name -> !base.value(name).equals(kept.value(name)))
                        .collect(Collectors.joining(", "));
                conflict(
                        key,
                        "",
                        (ours == null ? "we removed it and they" : "they removed it and we") + " changed "
                                + (changed.isEmpty() ? "it" : changed) + "; it is kept");
            }
        }
    }

    private void mergeValues(Sides<Part> part) {
        String key = part.ours().key();
        if (!part.ours().value(Part.TYPE).equals(part.theirs().value(Part.TYPE))) {
            merged.put(key, part.ours().meansTheSame(part.base()) ? part.theirs() : part.ours());
            if (!part.ours().meansTheSame(part.base()) && !part.theirs().meansTheSame(part.base())) {
                conflict(
                        key,
                        "",
                        "ours is a " + part.ours().value(Part.TYPE) + " and theirs is "
                                + part.theirs().attributes() + "; ours is kept");
            }
            return;
        }
        List<String> names =
                Sides.union(part.map(each -> List.copyOf(each.attributes().keySet())));
        Map<String, String> values = new LinkedHashMap<>();
        for (String name : names) {
            Sides<Optional<String>> value =
                    part.map(each -> Optional.ofNullable(each.attributes().get(name)));
            // A namespace that one side no longer needs may be needed by the other.
            (Part.isMarkup(name) ? value.ours().or(value::theirs) : value.merged())
                    .ifPresent(text -> values.put(name, text));
        }
        merged.put(
                key,
                new Part(
                        key,
                        part.map(Part::parentKey).merged(),
                        part.ours().feature(),
                        values,
                        comments(part.map(Part::comments)),
                        comments(part.map(Part::closingComments)),
                        part.map(Part::text).merged()));
        names.forEach(name -> noteIfConflicting(key, name, part.map(each -> each.value(name))));
        noteIfConflicting(key, "container", part.map(Part::parentKey));
        noteIfConflicting(key, "text", part.map(Part::text));
    }

    private static List<String> comments(Sides<List<String>> comments) {
        return Sides.union(comments).stream()
                .filter(each -> comments.map(list -> list.contains(each)).merged())
                .toList();
    }

    private void noteIfConflicting(String key, String attribute, Sides<String> value) {
        if (value.conflicts()) {
            conflict(
                    key,
                    attribute,
                    "it was \"" + value.base() + "\", ours is \"" + value.ours() + "\" and theirs is \""
                            + value.theirs() + "\"; ours is kept");
        }
    }

    /** A connection that went only because its device was removed comes back with that device. */
    private void reconnect(String key) {
        boolean ours = versions.ours().containsKey(key);
        Part part = requireNonNull((ours ? versions.ours() : versions.theirs()).get(key));
        List<String> ends = List.of(part.value("from"), part.value("to"));
        if (part.feature().equals("connections")
                && merged.containsKey(part.parentKey())
                && ends.stream().allMatch(merged::containsKey)
                && !ends.stream().allMatch((ours ? versions.theirs() : versions.ours())::containsKey)) {
            merged.put(key, part);
        }
    }

    /** Brings back what one side removed and the other has come to depend on. */
    private Optional<Part> restore(String key, Part user) {
        Part kept = versions.ours().getOrDefault(key, versions.theirs().get(key));
        if (kept == null || merged.containsKey(key)) {
            return Optional.empty();
        }
        merged.put(key, kept);
        conflict(
                key,
                "",
                (versions.ours().containsKey(key) ? "they" : "we") + " removed it, but \"" + user.key()
                        + "\" needs it; it is kept");
        return Optional.of(kept);
    }

    private void conflict(String key, String attribute, String account) {
        Part part = requireNonNull(merged.get(key));
        ConflictNote note = new ConflictNote(attribute, account);
        merged.put(key, part.withComment(note.comment()));
        conflicts.add(new Conflict(key.equals(Part.ROOT) ? part.value("id") : key, note));
    }
}
