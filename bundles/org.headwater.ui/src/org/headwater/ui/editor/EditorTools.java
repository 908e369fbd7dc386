package org.headwater.ui.editor;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPartSite;
import org.headwater.model.edit.Document;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;

/** The tools that every page of the editor has. */
final class EditorTools {
    private EditorTools() {}

    static void create(Composite parent, Session session, IWorkbenchPartSite site) {
        Document document = session.document();
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        Controls.tool(bar, "run", "Run", "Run the study (F5)", () -> StudyCommands.run(session, site.getPage()));
        Menu additions = Controls.menu(bar, menu -> Additions.fill(menu, session));
        Controls.tool(
                bar,
                "add",
                "Add",
                "Add data, a site, a system or a study",
                () -> Controls.dropDown(bar.getItem(1), additions));
        new ToolItem(bar, SWT.SEPARATOR);
        ToolItem save = Controls.tool(
                bar, "save", "", "Save (Ctrl+S)", () -> site.getPage().saveEditor((IEditorPart) site.getPart(), false));
        ToolItem undo = Controls.tool(bar, "undo", "", "", document::undo);
        ToolItem redo = Controls.tool(bar, "redo", "", "", document::redo);
        new ToolItem(bar, SWT.SEPARATOR);
        Consumer<Session.Change> update = change -> {
            if (change == Session.Change.MODEL) {
                save.setEnabled(document.isDirty());
                undo.setEnabled(document.undoLabel().isPresent());
                undo.setToolTipText("Undo " + document.undoLabel().orElse("") + " (Ctrl+Z)");
                redo.setEnabled(document.redoLabel().isPresent());
                redo.setToolTipText("Redo " + document.redoLabel().orElse("") + " (Ctrl+Y)");
            }
        };
        session.listen(bar, update);
        update.accept(Session.Change.MODEL);
    }
}
