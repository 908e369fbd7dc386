package org.headwater.ui.forms;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.project.Element;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.SessionView;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** The form of the selected element, with help on the field that has the cursor. */
public final class PropertiesView extends SessionView {
    @Override
    protected void fill(Composite parent, Session session) {
        Composite body = Controls.panel(parent, 1, 0);
        ScrolledComposite scroller = Controls.filling(new ScrolledComposite(body, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        Composite helpArea = Controls.across(Controls.panel(body, 1, 7));
        helpArea.setBackground(SwtSurface.colour(Palette.WASH));
        Label help = Controls.paragraph(helpArea, "", Palette.MUTED);
        help.setFont(SwtSurface.font(TextStyle.LABEL));
        ((GridData) help.getLayoutData()).heightHint = 58;
        Forms forms = new Forms(scroller, session, text -> {
            Controls.setText(help, text);
            help.setToolTipText(text);
        });
        session.listen(scroller, forms::follow);
        forms.follow(Session.Change.SELECTION);
    }

    /** Swaps the form as the selection changes. */
    private static final class Forms {
        private final ScrolledComposite scroller;
        private final Session session;
        private final Consumer<String> help;
        private @Nullable Form form;

        Forms(ScrolledComposite scroller, Session session, Consumer<String> help) {
            this.scroller = scroller;
            this.session = session;
            this.help = help;
            scroller.addListener(SWT.Resize, event -> fit());
        }

        void follow(Session.Change change) {
            if (change == Session.Change.MODEL
                    && form != null
                    && session.selection().contains(form.element())) {
                form.refresh();
            } else if (change == Session.Change.SELECTION) {
                showSelection();
            }
        }

        private void showSelection() {
            List<Element> selection = session.selection();
            if (form == null || !selection.equals(List.of(form.element()))) {
                Control old = scroller.getContent();
                Composite panel = Controls.panel(scroller, 3, 8);
                scroller.setContent(panel);
                if (old != null) {
                    // Its own combo or button may be what is calling.
                    old.setVisible(false);
                    old.getDisplay().asyncExec(old::dispose);
                }
                form = selection.size() == 1 ? new Form(panel, session, selection.get(0), help, this::fit) : null;
                if (form == null) {
                    Controls.paragraph(
                            panel,
                            selection.isEmpty()
                                    ? "Select something in the diagram or the outline."
                                    : selection.size() + " elements are selected.",
                            Palette.MUTED);
                    help.accept("");
                }
                fit();
                scroller.setOrigin(0, 0);
            }
            if (form != null) {
                session.selectedFeature().ifPresent(form::focus);
            }
        }

        private void fit() {
            if (scroller.getContent() instanceof Composite panel) {
                panel.layout(true, true);
                scroller.setMinHeight(panel.computeSize(Math.max(120, scroller.getClientArea().width), SWT.DEFAULT).y);
            }
        }
    }
}
