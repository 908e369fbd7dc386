package org.headwater.ui.editor;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.headwater.drawing.Palette;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.edit.Document;
import org.headwater.ui.session.Session;
import org.headwater.ui.views.OutlinePage;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** The editor of one model file. */
public final class ModelEditor extends EditorPart {
    public static final String ID = "org.headwater.ui.editor";

    private @Nullable Session session;
    private @Nullable Pages pages;
    private @Nullable DiskWatch watch;
    private String failure = "";

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        try {
            IPathEditorInput file = Adapters.adapt(input, IPathEditorInput.class);
            if (file == null) {
                throw new InputException(Path.of(input.getName()), "", "it is not a file on this machine");
            }
            session = new Session(
                    new Document(file.getPath().toPath()), site.getShell().getDisplay());
        } catch (InputException e) {
            failure = String.valueOf(e.getMessage());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite body = Controls.panel(parent, 1, session == null ? 20 : 0);
        if (session == null) {
            Controls.paragraph(body, failure, Palette.ERROR);
            return;
        }
        Composite bar = Controls.across(Controls.panel(body, 2, 2));
        EditorTools.create(bar, session, getSite());
        Composite pageTools = Controls.wide(new Composite(bar, SWT.NONE));
        pageTools.setLayout(new StackLayout());
        Controls.across(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
        watch = new DiskWatch(body, session);
        pages = new Pages(body, pageTools, session, this::fillWindow);
        session.listen(body, change -> {
            if (change == Session.Change.MODEL) {
                firePropertyChange(PROP_DIRTY);
            }
        });
    }

    private void fillWindow(boolean fill) {
        IWorkbenchPage page = getSite().getPage();
        IWorkbenchPartReference editor = page.getReference(this);
        if (editor != null) {
            page.setPartState(editor, fill ? IWorkbenchPage.STATE_MAXIMIZED : IWorkbenchPage.STATE_RESTORED);
            page.activate(this);
            setFocus();
        }
    }

    public void perform(String command) {
        if (pages != null) {
            pages.perform(command);
        }
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Session open = requireNonNull(session);
        boolean allowed = open.document().disk() != Document.Disk.CHANGED
                || MessageDialog.openConfirm(
                        getSite().getShell(),
                        "Save",
                        open.document().file().getFileName() + " has changed on disk. Save your version over it?");
        if (!allowed || !Dialogs.attempt(getSite().getShell(), "Save", open.document()::save)) {
            monitor.setCanceled(true);
        }
    }

    /** Opens the new file in place of this one, which stays as it was last saved. */
    @Override
    public void doSaveAs() {
        Session open = requireNonNull(session);
        Shell shell = getSite().getShell();
        Dialogs.save(shell, "Save as", open.document().file()).ifPresent(file -> {
            if (file.toAbsolutePath().normalize().equals(open.document().file())) {
                doSave(new NullProgressMonitor());
            } else if (Dialogs.attempt(shell, "Save as", () -> ModelFiles.save(open.project(), file))) {
                Opening.open(getSite().getWorkbenchWindow(), file);
                getSite().getPage().closeEditor(this, false);
            }
        });
    }

    @Override
    public boolean isDirty() {
        return session != null && session.document().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return session != null;
    }

    @Override
    public void setFocus() {
        if (pages != null) {
            pages.setFocus();
        }
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type == Session.class) {
            return type.cast(session);
        }
        if (type == Page.class && pages != null) {
            return type.cast(pages.frontPage().orElse(null));
        }
        return type == IContentOutlinePage.class && session != null
                ? type.cast(new OutlinePage(session))
                : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        if (session != null && watch != null) {
            session.runs().cancel();
            watch.closed();
        }
        super.dispose();
    }
}
