package org.headwater.ui.forms;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Controls;

/** Room for a form that scrolls, with help at its foot. */
final class FormPane {
    private final ScrolledComposite scroller;
    private final Label help;

    FormPane(Composite parent) {
        scroller = Controls.filling(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fit());
        Composite helpArea = Controls.across(Controls.panel(parent, 1, 7));
        helpArea.setBackground(SwtSurface.colour(Palette.WASH));
        help = Controls.paragraph(helpArea, "", Palette.MUTED);
        help.setFont(SwtSurface.font(TextStyle.LABEL));
        ((GridData) help.getLayoutData()).heightHint = 58;
    }

    /** An empty panel for a form, in place of the last. */
    Composite newPanel() {
        Control old = scroller.getContent();
        Composite panel = Controls.panel(scroller, 3, 8);
        scroller.setContent(panel);
        if (old != null) {
            // Its own combo or button may be what is calling.
            old.setVisible(false);
            old.getDisplay().asyncExec(old::dispose);
        }
        scroller.setOrigin(0, 0);
        return panel;
    }

    void explain(String text) {
        Controls.setText(help, text);
        help.setToolTipText(text);
    }

    void fit() {
        if (scroller.getContent() instanceof Composite panel) {
            panel.layout(true, true);
            scroller.setMinHeight(panel.computeSize(Math.max(120, scroller.getClientArea().width), SWT.DEFAULT).y);
        }
    }
}
