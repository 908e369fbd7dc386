package org.headwater.study.result;

import org.headwater.model.InputException;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;

/**
 * Something that a row of a table can become in the model: this is how one study feeds the next.
 *
 * @param label such as "Create scheme"
 */
public record Proposal(String tableKey, String label, Change change) {
    /** The edit. */
    @FunctionalInterface
    public interface Change {
        /** Returns what it made or altered, for the user to see. */
        Element apply(Project project, int row) throws InputException;
    }
}
