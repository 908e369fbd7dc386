package org.headwater.ui.widgets;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.headwater.model.InputException;
import org.headwater.ui.session.Session;
import org.jspecify.annotations.Nullable;

/** Work off the window's thread, of which only the latest request counts. */
public final class Background<T> {
    /** The work. */
    @FunctionalInterface
    public interface Task<T> {
        T call() throws InputException;
    }

    private final Widget owner;
    private @Nullable Job latest;

    public Background(Widget owner) {
        this.owner = owner;
    }

    /** Both callbacks run in the window's thread, unless the owner is gone or a later request was made. */
    public void start(String name, Task<T> task, Consumer<T> done, Consumer<String> failed) {
        Display display = owner.getDisplay();
        if (latest != null) {
            latest.cancel();
        }
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Runnable reply = outcome(task, done, failed);
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (latest == this && !owner.isDisposed()) {
                            reply.run();
                        }
                    });
                }
                return Status.OK_STATUS;
            }
        };
        latest = job;
        job.setSystem(true);
        job.schedule();
    }

    private Runnable outcome(Task<T> task, Consumer<T> done, Consumer<String> failed) {
        try {
            T value = task.call();
            return () -> done.accept(value);
        } catch (InputException e) {
            return () -> failed.accept(Session.describe(e));
        }
    }
}
