package org.headwater.ui.results;

import org.eclipse.swt.widgets.Composite;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.SessionView;

/** The result of the chosen study, alone or beside another run. */
public final class ResultsView extends SessionView {
    @Override
    protected void fill(Composite parent, Session session) {
        new ResultsPane(parent, session, getSite().getPage());
    }
}
