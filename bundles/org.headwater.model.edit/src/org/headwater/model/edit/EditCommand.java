package org.headwater.model.edit;

import java.util.Optional;
import org.eclipse.emf.common.command.AbortExecutionException;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.headwater.model.project.Project;
import org.headwater.model.storage.Origin;
import org.jspecify.annotations.Nullable;

/** One step of undo. Besides the values, it restores what the file holds beyond them: unread content and comments. */
final class EditCommand extends ChangeCommand {
    private final Project project;
    private final Runnable change;
    /** From before the edit while it is done, and from after it while it is undone. */
    private Origin.Snapshot otherOrigins;

    private @Nullable RuntimeException failure;

    EditCommand(String label, Project project, Runnable change) {
        super(project);
        setLabel(label);
        this.project = project;
        this.change = change;
        otherOrigins = new Origin.Snapshot(project);
    }

    /** What the change threw. The command stack would only log it. */
    Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    /** A change that fails is taken back, and stays off the command stack. */
    @Override
    public void execute() {
        super.execute();
        if (failure != null) {
            undo();
            throw new AbortExecutionException();
        }
    }

    @Override
    protected void doExecute() {
        try {
            change.run();
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    @Override
    public void undo() {
        swapOriginsAround(super::undo);
    }

    @Override
    public void redo() {
        swapOriginsAround(super::redo);
    }

    private void swapOriginsAround(Runnable changeValues) {
        Origin.Snapshot present = new Origin.Snapshot(project);
        changeValues.run();
        otherOrigins.restore();
        otherOrigins = present;
    }
}
