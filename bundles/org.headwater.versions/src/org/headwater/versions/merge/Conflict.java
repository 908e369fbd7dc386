package org.headwater.versions.merge;

import org.headwater.model.storage.ConflictNote;

/** Something that both sides changed in different ways. */
public record Conflict(String elementId, ConflictNote note) {
    public String sentence() {
        return "element \"" + elementId + "\"" + (note.attribute().isEmpty() ? "" : ", attribute " + note.attribute())
                + ": " + note.account();
    }
}
