package org.headwater.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.headwater.model.Elements;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Values;
import org.headwater.model.project.ProjectPackage;
import org.headwater.ui.editor.Additions;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** One of a few values, or another element, which may be made on the spot. */
final class ChoiceField extends Field {
    private record Choice(String label, boolean chosen, Runnable take) {}

    private final Combo combo;
    private List<Choice> choices = List.of();

    ChoiceField(Form form, EStructuralFeature feature) {
        super(form, feature);
        combo = Controls.wide(new Combo(form.panel(), SWT.READ_ONLY));
        ((GridData) combo.getLayoutData()).horizontalSpan = 2;
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                choices.get(combo.getSelectionIndex()).take().run();
            }
            if (!combo.isDisposed()) {
                showValue();
            }
        });
        finish(combo);
    }

    @Override
    boolean showValue() {
        choices = new ArrayList<>();
        String written = Edits.text(form.element(), feature);
        if (!written.equals(Values.text(form.element(), feature))) {
            // What could not be read shows as the file has it, and not as the default that stands in for it.
            choices.add(new Choice(written, true, () -> {}));
        }
        if (feature instanceof EReference reference) {
            addElements(reference);
        } else if (feature.getEType() instanceof EEnum values) {
            values.getELiterals().forEach(literal -> add(Meta.label(literal), literal.getInstance()));
        } else {
            add("Yes", true);
            add("No", false);
        }
        Controls.setChoices(
                combo,
                choices.stream().map(Choice::label).toList(),
                IntStream.range(0, choices.size())
                        .filter(i -> choices.get(i).chosen())
                        .findFirst()
                        .orElse(-1));
        return false;
    }

    private void addElements(EReference reference) {
        if (!reference.isRequired()) {
            add("None", null);
        }
        Edits.candidates(form.element(), reference).forEach(candidate -> add(Elements.label(candidate), candidate));
        for (EClass type : Meta.concreteTypes(reference.getEReferenceType())) {
            if (Edits.listFor(ProjectPackage.Literals.PROJECT, type).isPresent()) {
                choices.add(new Choice(
                        "New " + Meta.noun(type) + "…",
                        false,
                        () -> Additions.add(
                                combo.getShell(),
                                form.session(),
                                type,
                                made -> form.element().eSet(feature, made))));
            }
        }
    }

    private void add(String label, @Nullable Object value) {
        choices.add(new Choice(label, Objects.equals(value, form.element().eGet(feature)), () -> set(value, null)));
    }
}
