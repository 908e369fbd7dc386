package org.headwater.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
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

    /** The core's types, and a submenu for each other package. */
    public static void fill(Menu menu, Session session) {
        for (EPackage home : Meta.packages()) {
            List<EClass> types = ProjectPackage.Literals.PROJECT.getEAllContainments().stream()
                    .flatMap(list -> Meta.concreteTypes(list.getEReferenceType()).stream())
                    .filter(type -> type.getEPackage() == home)
                    .toList();
            Menu target =
                    types.isEmpty() || Meta.corePackages().contains(home) ? menu : submenu(menu, Meta.label(home));
            types.forEach(type -> item(target, session, type, Meta.label(type)));
            if (target == menu && !types.isEmpty()) {
                new MenuItem(menu, SWT.SEPARATOR);
            }
        }
    }

    private static Menu submenu(Menu menu, String label) {
        MenuItem item = new MenuItem(menu, SWT.CASCADE);
        item.setText(label);
        item.setMenu(new Menu(item));
        return item.getMenu();
    }

    private static void item(Menu menu, Session session, EClass type, String label) {
        MenuItem item = Controls.item(menu, label, () -> add(menu.getShell(), session, type, created -> {}));
        item.setImage(Icons.of(type));
        item.setToolTipText(Meta.documentation(type));
    }

    /**
     * Adds an element and selects it. A data file starts with choosing the file.
     *
     * @param also part of the same step of undo
     */
    public static void add(Shell shell, Session session, EClass type, Consumer<Element> also) {
        if (ProjectPackage.Literals.DATA_FILE.isSuperTypeOf(type)) {
            Dialogs.dataFile(shell, type, session.folder()).ifPresent(file -> add(session, type, file, also));
        } else {
            create(session, type, also);
        }
    }

    /** Adds a data element for a file, and shows how the file is read. */
    static void add(Session session, EClass type, Path file, Consumer<Element> also) {
        create(session, type, created -> {
            ((DataFile) created).setFile(Elements.relativePath(session.folder(), file));
            created.setName(String.valueOf(file.getFileName()));
            also.accept(created);
        });
        session.selection().forEach(created -> Imports.open(session, created));
    }

    private static void create(Session session, EClass type, Consumer<Element> also) {
        session.editAndSelect("Add " + Meta.noun(type), () -> {
            Element created = Edits.create(session.project(), type);
            also.accept(created);
            return List.of(created);
        });
    }
}
