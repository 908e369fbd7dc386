package org.headwater.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.headwater.model.ModelFiles;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.UserState;
import org.headwater.ui.widgets.Dialogs;

/** Opens models, in the perspective for working on them. */
public final class Opening {
    public static final String DESIGN = "org.headwater.ui.design";
    public static final String WELCOME = "org.headwater.ui.welcome";

    private Opening() {}

    /** Empty, once the user has been told why, if the file cannot be read. */
    public static Optional<Session> open(IWorkbenchWindow window, Path file) {
        if (!Dialogs.attempt(window.getShell(), "Open", () -> ModelFiles.load(file))) {
            return Optional.empty();
        }
        ModelInput input = new ModelInput(file);
        UserState.opened(input.file());
        show(window, DESIGN);
        try {
            // So that its tab counts the problems before anyone has looked at it.
            window.getActivePage().showView("org.headwater.ui.problems", null, IWorkbenchPage.VIEW_CREATE);
            return Optional.ofNullable(
                    window.getActivePage().openEditor(input, ModelEditor.ID).getAdapter(Session.class));
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void show(IWorkbenchWindow window, String perspective) {
        window.getActivePage()
                .setPerspective(window.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(perspective));
    }

    /** Brings a view forward and leaves the keyboard where it is. */
    public static void reveal(IWorkbenchPage page, String viewId) {
        try {
            page.showView(viewId, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
