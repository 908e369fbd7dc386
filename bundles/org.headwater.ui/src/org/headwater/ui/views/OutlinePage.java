package org.headwater.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.IColorProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.headwater.drawing.Palette;
import org.headwater.model.Elements;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Lists;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.ProjectPackage;
import org.headwater.model.project.Study;
import org.headwater.model.system.Connection;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.validation.Problem;
import org.headwater.ui.editor.Additions;
import org.headwater.ui.editor.StudyCommands;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** The model as a tree: its studies, systems, sites and data. */
public final class OutlinePage extends ContentOutlinePage {
    private static final List<EReference> GROUPS = List.of(
            ProjectPackage.Literals.PROJECT__STUDIES,
            ProjectPackage.Literals.PROJECT__SYSTEMS,
            ProjectPackage.Literals.PROJECT__SITES,
            ProjectPackage.Literals.PROJECT__DATA);

    private final Session session;
    private Map<EObject, Problem> problems = Map.of();
    private boolean following;

    public OutlinePage(Session session) {
        this.session = session;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        Tree tree = Controls.named(viewer.getTree(), "Outline");
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Branches());
        viewer.setLabelProvider(new Labels());
        viewer.setAutoExpandLevel(2);
        viewer.setInput(session);
        viewer.addSelectionChangedListener(event -> {
            if (!following) {
                session.select(Arrays.stream(event.getStructuredSelection().toArray())
                        .filter(Element.class::isInstance)
                        .map(Element.class::cast)
                        .toList());
            }
        });
        viewer.addDoubleClickListener(event -> session.selection().stream()
                .filter(Study.class::isInstance)
                .forEach(study -> StudyCommands.run(session, getSite().getPage())));
        tree.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                session.deleteSelection();
            } else if (event.keyCode == SWT.F2) {
                rename();
            }
        });
        tree.setMenu(Controls.menu(tree, this::fillMenu));
        session.listen(tree, this::update);
        update(Session.Change.MODEL);
    }

    private void update(Session.Change change) {
        following = true;
        if (change == Session.Change.MODEL) {
            problems = session.worstProblems();
            List<Object> before = Arrays.stream(getTreeViewer().getTree().getItems())
                    .map(Widget::getData)
                    .toList();
            getTreeViewer().refresh();
            GROUPS.stream()
                    .filter(group -> !before.contains(group))
                    .forEach(group -> getTreeViewer().setExpandedState(group, true));
        } else if (change == Session.Change.SELECTION
                && !getTreeViewer().getStructuredSelection().toList().equals(session.selection())) {
            getTreeViewer().setSelection(new StructuredSelection(session.selection()), true);
        }
        following = false;
    }

    private void rename() {
        session.select(session.selection(), ProjectPackage.Literals.ELEMENT__NAME);
    }

    private void fillMenu(Menu menu) {
        if (session.selection().size() == 1 && session.selection().get(0) != session.project()) {
            Element element = session.selection().get(0);
            if (element instanceof Study) {
                Controls.item(
                        menu,
                        "Run\tF5",
                        () -> StudyCommands.run(session, getSite().getPage()));
            }
            for (EReference list : element instanceof EnergySystem
                    ? List.<EReference>of()
                    : element.eClass().getEAllContainments()) {
                EClass type = list.getEReferenceType();
                if (!type.isAbstract()) {
                    Controls.item(
                            menu,
                            "Add " + Meta.noun(type),
                            () -> session.editAndSelect(
                                    "Add " + Meta.noun(type), () -> List.of(Edits.create(element, type))));
                }
            }
            Controls.item(menu, "Rename\tF2", this::rename);
            Controls.item(
                    menu,
                    "Duplicate",
                    () -> session.editAndSelect("Duplicate", () -> List.of(Edits.duplicate(element))));
            Controls.item(menu, "Delete\tDel", session::deleteSelection);
            new MenuItem(menu, SWT.SEPARATOR);
        }
        MenuItem add = new MenuItem(menu, SWT.CASCADE);
        add.setText("Add");
        add.setMenu(new Menu(add));
        Additions.fill(add.getMenu(), session);
    }

    private final class Branches implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return Stream.concat(Stream.of(session.project()), GROUPS.stream().filter(session.project()::eIsSet))
                    .toArray();
        }

        /** Connections are left to the diagram. */
        @Override
        public Object[] getChildren(Object parent) {
            if (parent instanceof EReference group) {
                return Lists.of(session.project(), group).toArray();
            }
            return parent instanceof Project
                    ? new Object[0]
                    : ((EObject) parent)
                            .eContents().stream()
                                    .filter(child -> child instanceof Element && !(child instanceof Connection))
                                    .toArray();
        }

        @Override
        public @Nullable Object getParent(Object child) {
            EObject parent = ((EObject) child).eContainer();
            return parent instanceof Project
                    ? ((EObject) child).eContainmentFeature()
                    : child instanceof Element ? parent : null;
        }

        @Override
        public boolean hasChildren(Object parent) {
            return getChildren(parent).length > 0;
        }
    }

    private final class Labels extends LabelProvider implements IColorProvider {
        @Override
        public String getText(Object element) {
            return element instanceof EReference group ? Meta.label(group) : Elements.label((Element) element);
        }

        @Override
        public @Nullable Color getForeground(Object element) {
            return element instanceof EReference ? SwtSurface.colour(Palette.MUTED) : null;
        }

        @Override
        public @Nullable Color getBackground(Object element) {
            return null;
        }

        @Override
        public @Nullable Image getImage(Object element) {
            if (element instanceof EReference) {
                return null;
            }
            Problem problem = element instanceof Project ? null : problems.get(element);
            return problem == null
                    ? Icons.of(((EObject) element).eClass())
                    : Icons.of(problem.isError() ? "error" : "warning");
        }
    }
}
