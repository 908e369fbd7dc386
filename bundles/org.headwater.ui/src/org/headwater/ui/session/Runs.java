package org.headwater.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.swt.widgets.Display;
import org.headwater.model.ModelFiles;
import org.headwater.model.edit.Document;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Study;
import org.jspecify.annotations.Nullable;

/** The studies of one open model: which are running, their results, and whether those are still current. */
public final class Runs {
    private static final int MOST_KEPT = 8;
    /** A quick study that took longer than this, on fine steps or many years, waits to be asked. */
    private static final int SLOWEST_RERUN_MILLIS = 4000;

    /** How far a running study has come. */
    public record Activity(String task, double shareDone) {}

    private static final class State {
        private @Nullable StudyJob job;
        private @Nullable Basis tried;
        private @Nullable Basis ofRun;
        private @Nullable Run run;
        private String failure = "";
        private boolean reruns;
        private boolean outdated;
    }

    private final Document document;
    private final Display display;
    private final Consumer<Session.Change> tell;
    private final Map<String, State> states = new HashMap<>();
    private final Deque<Run> kept = new ArrayDeque<>();
    private String chosenId = "";

    Runs(Document document, Display display, Consumer<Session.Change> tell) {
        this.document = document;
        this.display = display;
        this.tell = tell;
    }

    /** Whether it may be run without being asked for. */
    public static boolean isQuick(Study study) {
        return Meta.inherited(study.eClass(), "quick").equals("true");
    }

    /** The study that the results show and that Run runs. */
    public Optional<Study> chosen() {
        List<Study> studies = document.project().getStudies();
        return studies.stream()
                .filter(study -> chosenId.equals(study.getId()))
                .findFirst()
                .or(() -> studies.stream().findFirst());
    }

    public void choose(@Nullable String studyId) {
        chosenId = Objects.toString(studyId, "");
        tell.accept(Session.Change.RESULTS);
    }

    public Optional<Run> latest(Study study) {
        return Optional.ofNullable(state(study).run);
    }

    public boolean isOutdated(Study study) {
        return state(study).outdated;
    }

    /** Why the last try gave no result; empty if it did. */
    public String failure(Study study) {
        return state(study).failure;
    }

    public Optional<Activity> activity(Study study) {
        return Optional.ofNullable(state(study).job).map(StudyJob::activity);
    }

    /** What a run can be compared with: the latest of every study, and those that the user asked for, newest first. */
    public List<Run> comparable() {
        return Stream.concat(
                        kept.stream(),
                        document.project().getStudies().stream().flatMap(study -> latest(study).stream()))
                .distinct()
                .toList();
    }

    /** A run that the user asked for, which is kept for comparison. */
    public void start(Study study) {
        start(study, true);
    }

    public void cancel() {
        for (State state : states.values()) {
            if (state.job != null) {
                // It is let go at once, since a library may keep it from noticing for some seconds.
                state.job.cancel();
                state.job = null;
                state.failure = "";
                state.reruns = false;
            }
        }
        tell.accept(Session.Change.RESULTS);
        tell.accept(Session.Change.PROGRESS);
    }

    /** Also call this now and then, since a data file may have changed. */
    public void modelChanged() {
        boolean changed = false;
        for (Study study : document.project().getStudies()) {
            State state = state(study);
            if (state.tried != null) {
                Basis now = Basis.of(study);
                boolean outdated = state.run != null && !now.equals(state.ofRun);
                changed |= outdated != state.outdated;
                state.outdated = outdated;
                if (state.reruns && !now.equals(state.tried)) {
                    start(study, false);
                }
            }
        }
        if (changed) {
            tell.accept(Session.Change.RESULTS);
        }
    }

    private void start(Study study, boolean asked) {
        State state = state(study);
        if (state.job != null) {
            state.job.cancel();
        }
        Study copy = ModelFiles.copy(document.project())
                .getStudies()
                .get(document.project().getStudies().indexOf(study));
        StudyJob job = new StudyJob(copy, running -> later(() -> tell.accept(Session.Change.PROGRESS)));
        job.addJobChangeListener(IJobChangeListener.onDone(event -> later(() -> finished(copy, job, asked))));
        state.job = job;
        state.tried = Basis.of(study);
        job.schedule();
        if (asked) {
            tell.accept(Session.Change.PROGRESS);
        }
    }

    private void finished(Study study, StudyJob job, boolean asked) {
        State state = state(study);
        if (state.job != job) {
            return;
        }
        state.job = null;
        state.failure = job.failure();
        job.finishedRun().ifPresent(run -> {
            state.run = run;
            state.ofRun = state.tried;
            if (asked) {
                kept.addFirst(run);
            }
        });
        if (kept.size() > MOST_KEPT) {
            kept.removeLast();
        }
        boolean cancelled = job.finishedRun().isEmpty() && job.failure().isEmpty();
        state.reruns = !cancelled && isQuick(study) && job.elapsedMillis() < SLOWEST_RERUN_MILLIS;
        state.outdated = state.run != null && !Objects.equals(state.ofRun, state.tried);
        modelChanged();
        tell.accept(Session.Change.RESULTS);
    }

    private void later(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(action);
        }
    }

    private State state(Study study) {
        return states.computeIfAbsent(Objects.toString(study.getId(), ""), id -> new State());
    }
}
