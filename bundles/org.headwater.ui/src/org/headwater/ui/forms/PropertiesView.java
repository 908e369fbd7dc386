package org.headwater.ui.forms;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.headwater.drawing.Palette;
import org.headwater.model.project.Element;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.SessionView;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** The form of the selected element, with help on the field that has the cursor. */
public final class PropertiesView extends SessionView {
    @Override
    protected void fill(Composite parent, Session session) {
        Composite body = Controls.panel(parent, 1, 0);
        Forms forms = new Forms(new FormPane(body), session);
        session.listen(body, forms::follow);
        forms.follow(Session.Change.SELECTION);
    }

    /** Swaps the form as the selection changes. */
    private static final class Forms {
        private final FormPane pane;
        private final Session session;
        private @Nullable Form form;

        Forms(FormPane pane, Session session) {
            this.pane = pane;
            this.session = session;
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
                Composite panel = pane.newPanel();
                form = selection.size() == 1
                        ? Form.of(panel, session, selection.get(0), pane::explain, pane::fit)
                        : null;
                if (form == null) {
                    Controls.paragraph(
                            panel,
                            selection.isEmpty()
                                    ? "Select something in the diagram or the outline."
                                    : selection.size() + " elements are selected.",
                            Palette.MUTED);
                    pane.explain("");
                }
                pane.fit();
            }
            if (form != null) {
                session.selectedFeature().ifPresent(form::focus);
            }
        }
    }
}
