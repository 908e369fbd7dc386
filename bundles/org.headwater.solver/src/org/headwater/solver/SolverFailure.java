package org.headwater.solver;

import org.jspecify.annotations.Nullable;

/** The solver could not be loaded, or could not finish. The message is for the user. */
public final class SolverFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
