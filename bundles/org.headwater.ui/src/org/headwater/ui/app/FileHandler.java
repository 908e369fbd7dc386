package org.headwater.ui.app;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.headwater.ui.editor.Opening;
import org.headwater.ui.session.UserState;
import org.headwater.ui.widgets.Dialogs;
import org.jspecify.annotations.Nullable;

/** New project and Open, by the last part of the command's id. */
public final class FileHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        if (event.getCommand().getId().endsWith("open")) {
            open(window);
        } else {
            newProject(window);
        }
        return null;
    }

    static void open(IWorkbenchWindow window) {
        Path folder =
                UserState.recent().stream().findFirst().map(Path::getParent).orElse(null);
        Dialogs.open(window.getShell(), "Open a model", folder, SWT.MULTI, "*.headwater")
                .forEach(model -> Opening.open(window, model));
    }

    static void newProject(IWorkbenchWindow window) {
        NewProjectWizard wizard = new NewProjectWizard();
        wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(window.getShell(), wizard).open();
    }
}
