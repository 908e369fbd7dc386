package org.headwater.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.study.ExtensionFailure;
import org.headwater.study.Progress;

/** Runs studies one by one, so that the failure of one is told at once and does not discard the work of the others. */
final class Attempts {
    /** What is computed for one study. */
    @FunctionalInterface
    interface Work<T> {
        T run(Progress progress) throws InputException;
    }

    private final PrintWriter err;
    private final Map<String, String> failures = new LinkedHashMap<>();
    private int count;
    private int exitCode;

    Attempts(PrintWriter err) {
        this.err = err;
    }

    /** Empty if it failed. */
    <T> Optional<T> attempt(Study study, Work<T> work) {
        count++;
        try {
            return Optional.of(work.run(new ConsoleProgress(err, Elements.label(study))));
        } catch (InputException | ExtensionFailure | OutOfMemoryError fault) {
            String message = Commands.message(fault);
            // One mistake in the model often stops several studies.
            if (!failures.containsValue(message)) {
                exitCode = Math.max(exitCode, Commands.failed(fault, err));
                err.flush();
            }
            failures.put(Objects.toString(study.getId(), Elements.label(study)), message);
            return Optional.empty();
        }
    }

    /** The cause of each, by the id of its study. */
    Map<String, String> failures() {
        return failures;
    }

    /** Says which studies did not finish, and returns the exit code. */
    int conclude() {
        if (!failures.isEmpty() && count > 1) {
            err.println(Terminal.plain("headwater: " + failures.size() + " of " + count + " studies did not finish: "
                    + String.join(", ", failures.keySet())));
        }
        return exitCode;
    }
}
