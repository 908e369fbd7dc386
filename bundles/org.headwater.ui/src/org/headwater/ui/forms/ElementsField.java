package org.headwater.ui.forms;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.headwater.drawing.TextStyle;
import org.headwater.model.Elements;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Lists;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.Element;
import org.headwater.model.project.ProjectPackage;
import org.headwater.ui.editor.Additions;
import org.headwater.ui.widgets.Controls;

/** Any number of other elements, ticked in a menu. */
final class ElementsField extends Field {
    private final Button button;

    ElementsField(Form form, EStructuralFeature feature) {
        super(form, feature);
        button = Controls.wide(new Button(form.panel(), SWT.PUSH));
        ((GridData) button.getLayoutData()).horizontalSpan = 2;
        Menu menu = Controls.menu(button, this::fill);
        button.addListener(SWT.Selection, event -> menu.setVisible(true));
        finish(button);
    }

    @Override
    boolean showValue() {
        String names = chosen().stream()
                .map(element -> Elements.label((Element) element))
                .collect(Collectors.joining(", "));
        button.setText(
                TextStyle.LABEL.fitted(names.isEmpty() ? "None" : names, 130).replace("&", "&&") + " ▾");
        return false;
    }

    private List<Object> chosen() {
        return List.copyOf(Lists.of(form.element(), feature));
    }

    private void fill(Menu menu) {
        EReference reference = (EReference) feature;
        for (Element candidate : Edits.candidates(form.element(), reference)) {
            MenuItem item = new MenuItem(menu, SWT.CHECK);
            item.setText(Elements.label(candidate).replace("&", "&&"));
            item.setSelection(chosen().contains(candidate));
            item.addListener(
                    SWT.Selection,
                    event -> set(
                            Stream.concat(
                                            chosen().stream().filter(each -> each != candidate),
                                            Stream.of(candidate).filter(each -> item.getSelection()))
                                    .toList(),
                            null));
        }
        for (EClass type : Meta.concreteTypes(reference.getEReferenceType())) {
            if (Edits.listFor(ProjectPackage.Literals.PROJECT, type).isPresent()) {
                Controls.item(
                        menu,
                        "New " + Meta.noun(type) + "…",
                        () -> Additions.add(
                                button.getShell(),
                                form.session(),
                                type,
                                made -> Lists.of(form.element(), feature).add(made)));
            }
        }
    }
}
