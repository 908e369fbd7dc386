package org.headwater.ui.forms;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Meta;
import org.headwater.model.validation.Problem;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** One feature in a form: its label, its control, and below them whatever is wrong with it. */
abstract class Field {
    final Form form;
    final EStructuralFeature feature;
    private @Nullable Control control;
    private @Nullable Label message;
    private String typingFault = "";
    private Optional<Problem> problem = Optional.empty();

    Field(Form form, EStructuralFeature feature) {
        this.form = form;
        this.feature = feature;
        Label label = Controls.label(form.panel(), Meta.label(feature), Palette.INK);
        label.setToolTipText(Meta.documentation(feature));
        GridDataFactory.swtDefaults().hint(126, SWT.DEFAULT).applyTo(label);
    }

    /** Shows the model's value. Returns whether the field's size may have changed. */
    abstract boolean showValue();

    /** Call once the controls of the row are made, with the one that takes the cursor. */
    final void finish(Control main) {
        control = Controls.named(main, Meta.label(feature));

        main.addListener(SWT.FocusIn, event -> form.explain(feature));
        // Scrolling the form must not change the value that passes under the pointer.
        main.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            ScrolledComposite scroller = (ScrolledComposite) form.panel().getParent();
            scroller.setOrigin(0, scroller.getOrigin().y - 15 * event.count);
        });
        message = Controls.named(Controls.paragraph(form.panel(), "", Palette.ERROR), Meta.label(feature) + " problem");
        message.setFont(SwtSurface.font(TextStyle.LABEL));
    }

    final void set(@Nullable Object value, @Nullable Object mergeKey) {
        if (!Objects.equals(value, form.element().eGet(feature))
                || problem.isPresent()
                || Edits.isUnread(form.element(), feature)) {
            form.session()
                    .document()
                    .edit(
                            "Set " + Meta.noun(feature),
                            mergeKey,
                            () -> form.element().eSet(feature, value));
        }
    }

    /** A fault in what is being typed, which has not reached the model. Empty clears it. */
    final void complain(String fault) {
        typingFault = fault.isEmpty() ? "" : Character.toUpperCase(fault.charAt(0)) + fault.substring(1) + ".";
        if (showMessage()) {
            form.resized();
        }
    }

    final boolean refresh(Optional<Problem> current) {
        problem = current;
        return showValue() | showMessage();
    }

    final void focus() {
        requireNonNull(control).setFocus();
        if (control instanceof Text text) {
            text.selectAll();
        }
    }

    private boolean showMessage() {
        return typingFault.isEmpty()
                ? setMessage(
                        requireNonNull(message),
                        problem.map(Problem::sentence).orElse(""),
                        problem.filter(Problem::isError).isPresent())
                : setMessage(requireNonNull(message), typingFault, true);
    }

    static boolean setMessage(Label label, String text, boolean error) {
        String before = label.getText();
        Controls.setText(label, text);
        label.setForeground(SwtSurface.colour(error ? Palette.ERROR : Palette.WARNING));
        return Controls.setShown(label, !text.isEmpty()) || !before.equals(label.getText());
    }
}
