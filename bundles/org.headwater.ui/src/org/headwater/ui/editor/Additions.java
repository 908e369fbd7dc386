package org.headwater.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.headwater.model.Elements;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Element;
import org.headwater.model.project.ProjectPackage;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;
import org.headwater.ui.widgets.Dialogs;

/** The menu of all that a project can hold, from the metamodel. */
public final class Additions {
    private Additions() {}

    public static void fill(Menu menu, Session session) {
        for (EReference list : ProjectPackage.Literals.PROJECT.getEAllContainments()) {
            if (menu.getItemCount() > 0 && !Meta.isHidden(list)) {
                new MenuItem(menu, SWT.SEPARATOR);
            }
            fill(menu, session, list, "");
        }
    }

    public static void fill(Menu menu, Session session, EReference list, String prefix) {
        for (EClass type : Meta.concreteTypes(list.getEReferenceType())) {
            String label = prefix.isEmpty() ? Meta.label(type) : prefix + Meta.noun(type);
            MenuItem item = Controls.item(menu, label, () -> add(menu.getShell(), session, type, created -> {}));
            item.setImage(Icons.of(type));
            item.setToolTipText(Meta.documentation(type));
        }
    }

    /**
     * Adds an element and selects it. A data file starts with choosing the file.
     *
     * @param also part of the same step of undo
     */
    public static void add(Shell shell, Session session, EClass type, Consumer<Element> also) {
        boolean needsFile = ProjectPackage.Literals.DATA_FILE.isSuperTypeOf(type);
        List<Path> files = needsFile
                ? Dialogs.dataFile(shell, type, session.folder()).stream().toList()
                : List.of();
        if (needsFile && files.isEmpty()) {
            return;
        }
        session.editAndSelect("Add " + Meta.noun(type), () -> {
            Element created = Edits.create(session.project(), type);
            if (created instanceof DataFile data) {
                data.setFile(Elements.relativePath(session.folder(), files.get(0)));
                data.setName(files.get(0).getFileName().toString());
            }
            also.accept(created);
            return List.of(created);
        });
    }
}
