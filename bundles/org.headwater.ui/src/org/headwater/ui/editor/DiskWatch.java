package org.headwater.ui.editor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Composite;
import org.headwater.drawing.Palette;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.edit.Document;
import org.headwater.model.io.UserFiles;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.UserState;
import org.headwater.ui.widgets.Banner;
import org.headwater.ui.widgets.Dialogs;

/** Notices when the file changes under the editor, and keeps a draft of unsaved work in case of a crash. */
final class DiskWatch {
    private static final int INTERVAL_MILLIS = 1000;

    private final Session session;
    private final Document document;
    private final Composite parent;
    private final Banner banner;
    private final Path draft;
    private boolean draftIsBehind;
    private boolean offeringDraft;

    DiskWatch(Composite parent, Session session) {
        this.session = session;
        this.parent = parent;
        document = session.document();
        banner = new Banner(parent);
        draft = UserState.file(
                "draft-" + UUID.nameUUIDFromBytes(document.file().toString().getBytes(StandardCharsets.UTF_8)));
        document.onChange(() -> draftIsBehind = true);
        if (Files.exists(draft)) {
            offerDraft();
        }
        parent.getDisplay().timerExec(INTERVAL_MILLIS, this::tick);
    }

    /** The user has saved, or has chosen not to. */
    void closed() {
        if (!offeringDraft) {
            draft.toFile().delete();
        }
    }

    private void tick() {
        if (parent.isDisposed()) {
            return;
        }
        if (!offeringDraft) {
            compareWithDisk();
            keepDraft();
        }
        session.runs().modelChanged();
        parent.getDisplay().timerExec(INTERVAL_MILLIS, this::tick);
    }

    private void compareWithDisk() {
        Document.Disk disk = document.disk();
        Banner.Choice keep = new Banner.Choice("Keep mine", document::keepMine);
        if (disk == Document.Disk.SAME) {
            banner.hide();
        } else if (disk == Document.Disk.MISSING) {
            banner.show(
                    "The file is no longer on disk. The model here is whole.",
                    Palette.WARNING,
                    new Banner.Choice(
                            "Save it again", () -> Dialogs.attempt(parent.getShell(), "Save", document::save)));
        } else if (document.isDirty()) {
            banner.show(
                    "The file has changed on disk, and you have unsaved edits.",
                    Palette.WARNING,
                    keep,
                    new Banner.Choice("Load it, and save mine beside it", this::loadTheirs));
        } else {
            try {
                document.reload();
            } catch (InputException e) {
                banner.show(
                        "The file has changed on disk, and cannot be read: " + Session.describe(e) + ".",
                        Palette.ERROR,
                        keep);
            }
        }
    }

    private void loadTheirs() {
        String stem = String.valueOf(document.file().getFileName()).replaceFirst("\\.headwater$", "");
        Path mine = IntStream.iterate(1, count -> count + 1)
                .mapToObj(count ->
                        session.folder().resolve(stem + "-mine" + (count > 1 ? "-" + count : "") + ".headwater"))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
        Dialogs.attempt(parent.getShell(), "Load", () -> {
            ModelFiles.save(document.project(), mine);
            document.reload();
        });
    }

    private void keepDraft() {
        try {
            if (draftIsBehind && document.isDirty()) {
                UserFiles.replace(draft, ModelFiles.content(document.project()));
            } else if (draftIsBehind) {
                closed();
            }
        } catch (InputException e) {
            ILog.of(DiskWatch.class).warn("No draft is kept: " + e.getMessage());
        }
        draftIsBehind = false;
    }

    private void offerDraft() {
        offeringDraft = true;
        banner.show(
                "Headwater stopped while this model had unsaved edits.",
                Palette.WARNING,
                new Banner.Choice(
                        "Restore them",
                        () -> offeringDraft = !Dialogs.attempt(
                                parent.getShell(),
                                "Restore",
                                () -> document.restore(UserFiles.read(draft, ModelFiles.LIMIT_MEGABYTES)))),
                new Banner.Choice("Discard them", () -> {
                    offeringDraft = false;
                    closed();
                }));
    }
}
