package org.headwater.ui.forms;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.meta.Meta;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Controls;

/** Why a file is refused or doubted, with a button to each setting that would settle it; then what was found. */
final class ConcernsList {
    private final ScrolledComposite scroller;
    private final Composite panel;
    private final Consumer<EStructuralFeature> goTo;

    ConcernsList(Composite parent, Consumer<EStructuralFeature> goTo) {
        this.goTo = goTo;
        scroller = Controls.filling(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        panel = Controls.named(Controls.panel(scroller, 1, 0), "Doubts");
        ((GridLayout) panel.getLayout()).verticalSpacing = 5;
        scroller.setContent(panel);
        scroller.addListener(SWT.Resize, event -> fit());
        Controls.paragraph(panel, "Reading…", Palette.MUTED);
    }

    void show(Reading reading) {
        Arrays.stream(panel.getChildren()).forEach(Control::dispose);
        if (reading.concerns.isEmpty()) {
            Controls.paragraph(
                    strip(Palette.GOOD, 1), "The file was read, and the checks raise no doubt.", Palette.INK);
        }
        for (Reading.Concern concern : reading.concerns) {
            Composite strip = strip(concern.isRefusal() ? Palette.ERROR : Palette.WARNING, 3);
            new Label(strip, SWT.NONE).setImage(Icons.of(concern.isRefusal() ? "error" : "warning"));
            Controls.wide(Controls.label(strip, concern.text(), Palette.INK));
            Composite buttons = new Composite(strip, SWT.NONE);
            buttons.setLayout(new FillLayout(SWT.VERTICAL));
            Controls.setShown(buttons, !concern.settings().isEmpty());
            concern.settings()
                    .forEach(
                            setting -> Controls.button(buttons, Meta.label(setting) + "…", () -> goTo.accept(setting)));
        }
        reading.findings.forEach(
                finding -> Controls.paragraph(panel, finding, Palette.MUTED).setFont(SwtSurface.font(TextStyle.LABEL)));
        fit();
    }

    private Composite strip(int colour, int columns) {
        Composite strip = Controls.across(Controls.panel(panel, columns, 6));
        strip.setBackground(SwtSurface.colour(Palette.mix(Palette.PAPER, colour, 0.13)));
        return strip;
    }

    private void fit() {
        scroller.setMinHeight(panel.computeSize(Math.max(120, scroller.getClientArea().width), SWT.DEFAULT).y);
        panel.layout(true, true);
    }
}
