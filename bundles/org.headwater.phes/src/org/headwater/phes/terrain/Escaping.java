package org.headwater.phes.terrain;

import org.headwater.model.InputException;

/** Carries a fault in the user's input out of the work on tiles, which knows nothing of models. */
public final class Escaping extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Work that may find fault. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws InputException;
    }

    private final InputException fault;

    private Escaping(InputException fault) {
        super(fault);
        this.fault = fault;
    }

    public static <T> T from(Work<T> work) {
        try {
            return work.run();
        } catch (InputException e) {
            throw new Escaping(e);
        }
    }

    InputException fault() {
        return fault;
    }
}
