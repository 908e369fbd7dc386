package org.headwater.model;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A fault in a user's file. The message names file, place and cause, and is fit to show as it is. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Path file;
    private final String place;
    private final String problem;

    /**
     * @param place where in the file, such as "line 12"; empty for the file as a whole
     * @param problem what is wrong and, where known, how to mend it
     */
    public InputException(Path file, String place, String problem) {
        this(file, place, problem, null);
    }

    public InputException(Path file, String place, String problem, @Nullable Throwable cause) {
        super(file + (place.isEmpty() ? "" : ", " + place) + ": " + problem, cause);
        this.file = file;
        this.place = place;
        this.problem = problem;
    }

    public Path file() {
        return file;
    }

    public String place() {
        return place;
    }

    public String problem() {
        return problem;
    }
}
