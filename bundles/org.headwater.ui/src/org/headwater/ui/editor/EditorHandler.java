package org.headwater.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.headwater.ui.session.SessionView;
import org.jspecify.annotations.Nullable;

/** Every command on the model in the front editor, told apart by the last part of its id. */
public final class EditorHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        String command = event.getCommand().getId().replaceFirst(".*\\.", "");
        SessionView.front(page).ifPresent(session -> {
            switch (command) {
                case "close" -> page.closeEditor(page.getActiveEditor(), true);
                case "undo" -> session.document().undo();
                case "redo" -> session.document().redo();
                case "run" -> StudyCommands.run(session, page);
                case "runAll" -> StudyCommands.runAll(session, page);
                case "cancel" -> session.runs().cancel();
                case "exportReport" ->
                    StudyCommands.exportReport(
                            session, page.getWorkbenchWindow().getShell());
                case "deleteElements" -> session.deleteSelection();
                default -> ((ModelEditor) page.getActiveEditor()).perform(command);
            }
        });
        return null;
    }
}
