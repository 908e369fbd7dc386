package org.headwater.ui.session;

import java.time.LocalTime;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.model.project.Study;
import org.headwater.study.ExtensionFailure;
import org.headwater.study.Progress;
import org.headwater.study.StudyRunner;
import org.jspecify.annotations.Nullable;

/** Runs one study on a copy of the model. */
final class StudyJob extends Job implements Progress {
    private final Study study;
    private final Consumer<StudyJob> onProgress;
    private volatile IProgressMonitor monitor = new NullProgressMonitor();
    private volatile String task = "Starting";
    private volatile double shareDone;
    private volatile @Nullable Run run;
    private volatile String failure = "";
    private volatile long elapsedMillis;
    private long reportedNanos = System.nanoTime();

    /** @param study of a copy */
    StudyJob(Study study, Consumer<StudyJob> onProgress) {
        super("Running " + Elements.label(study));
        this.study = study;
        this.onProgress = onProgress;
        setPriority(Job.SHORT);
    }

    @Override
    protected IStatus run(IProgressMonitor jobMonitor) {
        monitor = jobMonitor;
        long start = System.nanoTime();
        try {
            run = new Run(Services.get(StudyRunner.class).run(study, this), Elements.project(study), LocalTime.now());
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (InputException e) {
            boolean ofModel = e.file().equals(Elements.modelFile(study));
            // Lines are those of the file as it was opened, and mean nothing in a window.
            failure = ofModel
                    ? (e.place() + ": " + e.problem()).replaceAll("(line \\d+, )?element (\"[^\"]*\": )", "$2")
                    : Session.describe(e);
        } catch (ExtensionFailure e) {
            failure = String.valueOf(e.getMessage());
            ILog.of(StudyJob.class).error(failure, e);
        } catch (OutOfMemoryError e) {
            failure = "There is not enough memory. Start Headwater with HEADWATER_JAVA_OPTS=-Xmx8g, or use less data.";
        }
        elapsedMillis = (System.nanoTime() - start) / 1_000_000;
        return Status.OK_STATUS;
    }

    @Override
    public synchronized void report(String nextTask, double nextShare) {
        task = nextTask;
        shareDone = nextShare;
        if (System.nanoTime() - reportedNanos > 150_000_000) {
            reportedNanos = System.nanoTime();
            onProgress.accept(this);
        }
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }

    Runs.Activity activity() {
        return new Runs.Activity(task, shareDone);
    }

    Optional<Run> finishedRun() {
        return Optional.ofNullable(run);
    }

    /** Empty if it finished or was cancelled. */
    String failure() {
        return failure;
    }

    long elapsedMillis() {
        return elapsedMillis;
    }
}
