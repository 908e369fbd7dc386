package org.headwater.ui.session;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.headwater.drawing.Palette;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** A view that shows something of the model in the front editor, and a hint while there is none. */
public abstract class SessionView extends ViewPart {
    private @Nullable Composite holder;
    private @Nullable Session session;

    private final IPartListener2 editors = new IPartListener2() {
        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            follow();
        }
    };

    public static Optional<Session> front(@Nullable IWorkbenchPage page) {
        return Optional.ofNullable(page)
                .map(IWorkbenchPage::getActiveEditor)
                .map(editor -> editor.getAdapter(Session.class));
    }

    /** Makes the content anew for each model. It should listen through a control that it owns. */
    protected abstract void fill(Composite parent, Session shown);

    @Override
    public final void createPartControl(Composite parent) {
        holder = Controls.panel(parent, 1, 0);
        holder.setLayout(new FillLayout());
        getSite().getPage().addPartListener(editors);
        follow();
    }

    @Override
    public final void setFocus() {
        if (holder != null) {
            holder.setFocus();
        }
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(editors);
        super.dispose();
    }

    private void follow() {
        Session next = front(getSite().getPage()).orElse(null);
        if (holder == null || holder.isDisposed() || (next == session && holder.getChildren().length > 0)) {
            return;
        }
        session = next;
        Arrays.stream(holder.getChildren()).forEach(Control::dispose);
        if (next == null) {
            Controls.paragraph(Controls.panel(holder, 1, 10), "No model is open.", Palette.MUTED);
        } else {
            fill(holder, next);
        }
        holder.layout(true, true);
    }
}
