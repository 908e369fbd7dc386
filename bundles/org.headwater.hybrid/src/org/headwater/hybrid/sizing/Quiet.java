package org.headwater.hybrid.sizing;

import java.nio.file.Path;
import org.headwater.model.InputException;
import org.headwater.model.project.DataFile;
import org.headwater.study.StudyContext;

/** A context that drops notes and warnings, since only those about the best design concern the user. */
final class Quiet implements StudyContext {
    private final StudyContext context;
    private volatile String task = "Reading data";
    private volatile double shareDone;

    Quiet(StudyContext context) {
        this.context = context;
    }

    @Override
    public Path resolve(DataFile data) throws InputException {
        return context.resolve(data);
    }

    @Override
    public void warn(String warning) {
        // Said again for the best design, if it applies there.
    }

    @Override
    public void note(String note) {
        // As for a warning.
    }

    @Override
    public void progress(String now, double any) {
        report(now, 0);
    }

    void report(String now, double share) {
        task = now;
        shareDone = share;
        checkpoint();
    }

    /** Where the run can be cancelled. */
    void checkpoint() {
        context.progress(task, shareDone);
    }
}
