package org.headwater.model.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.FileStamp;
import org.headwater.model.io.UserFiles;
import org.headwater.model.project.Project;
import org.jspecify.annotations.Nullable;

/** A model file being edited. Every change is an EMF command. Use it from one thread. */
public final class Document {
    /** How the file compares with what was last loaded or saved. */
    public enum Disk {
        SAME,
        CHANGED,
        MISSING
    }

    private final BasicCommandStack commands = new BasicCommandStack();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Path file;
    private Project project;
    private byte[] knownBytes;
    private @Nullable FileStamp knownStamp;
    private @Nullable Object mergeKey;
    private boolean detached;

    public Document(Path file) throws InputException {
        this.file = file.toAbsolutePath().normalize();
        knownBytes = UserFiles.read(file, ModelFiles.LIMIT_MEGABYTES);
        project = ModelFiles.parse(file, knownBytes);
    }

    public Path file() {
        return file;
    }

    /** Another object after a reload. */
    public Project project() {
        return project;
    }

    /** Called after every edit, undo, redo, save and reload. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Records whatever {@code change} does to the model as one step of undo. */
    public void edit(String label, Runnable change) {
        edit(label, null, change);
    }

    /** @param key edits in a row with an equal key, such as the keystrokes of one value, become one step */
    public void edit(String label, @Nullable Object key, Runnable change) {
        boolean merging = key != null && key.equals(mergeKey);
        if (merging) {
            commands.undo();
        }
        EditCommand command = new EditCommand(label, project, change);
        commands.execute(command);
        Optional<RuntimeException> failure = command.failure();
        if (failure.isEmpty()) {
            mergeKey = key;
        } else if (merging) {
            commands.redo();
        }
        changed();
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    /** The next edit is a step of its own, whatever its key. */
    public void endMerging() {
        mergeKey = null;
    }

    public Optional<String> undoLabel() {
        return Optional.ofNullable(commands.getUndoCommand()).map(Command::getLabel);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(commands.getRedoCommand()).map(Command::getLabel);
    }

    public void undo() {
        endMerging();
        commands.undo();
        changed();
    }

    public void redo() {
        endMerging();
        commands.redo();
        changed();
    }

    public boolean isDirty() {
        return detached || commands.isSaveNeeded();
    }

    public void save() throws InputException {
        byte[] bytes = ModelFiles.content(project);
        UserFiles.replace(file, bytes);
        knownBytes = bytes;
        knownStamp = null;
        detached = false;
        endMerging();
        commands.saveIsDone();
        changed();
    }

    /** Cheap while the file keeps its size and time. */
    public Disk disk() {
        try {
            FileStamp stamp = FileStamp.of(file);
            if (stamp.equals(knownStamp)
                    || Arrays.equals(knownBytes, UserFiles.read(file, ModelFiles.LIMIT_MEGABYTES))) {
                knownStamp = stamp;
                return Disk.SAME;
            }
            return Disk.CHANGED;
        } catch (IOException | InputException e) {
            return Files.exists(file) ? Disk.CHANGED : Disk.MISSING;
        }
    }

    /** Takes the file as it now is, dropping edits and their history. If it cannot be read, nothing changes. */
    public void reload() throws InputException {
        byte[] bytes = UserFiles.read(file, ModelFiles.LIMIT_MEGABYTES);
        replace(bytes);
        knownBytes = bytes;
        detached = false;
        changed();
    }

    /** Takes other content, such as a recovered draft, as unsaved work. */
    public void restore(byte[] content) throws InputException {
        replace(content);
        keepMine();
    }

    /** Accepts that the file has changed, and leaves the model to be saved over it. */
    public void keepMine() {
        try {
            knownBytes = UserFiles.read(file, ModelFiles.LIMIT_MEGABYTES);
        } catch (InputException e) {
            knownBytes = new byte[0];
        }
        detached = true;
        changed();
    }

    private void replace(byte[] content) throws InputException {
        project = ModelFiles.parse(file, content);
        endMerging();
        commands.flush();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
