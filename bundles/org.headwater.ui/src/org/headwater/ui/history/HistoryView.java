package org.headwater.ui.history;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.SessionView;

/** The commits of the model on the left, and what has changed since the chosen one on the right. */
public final class HistoryView extends SessionView {
    @Override
    protected void fill(Composite parent, Session session) {
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
        new CommitsPane(halves, session);
        new ChangesPane(halves, session);
        halves.setWeights(38, 62);
    }
}
