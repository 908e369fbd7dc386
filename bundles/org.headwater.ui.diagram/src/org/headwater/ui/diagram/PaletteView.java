package org.headwater.ui.diagram;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.headwater.ui.editor.Page;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.SessionView;

/** The devices and buses, to drag into the diagram. A double click or Enter adds one too. */
public final class PaletteView extends SessionView {
    @Override
    protected void fill(Composite parent, Session session) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        PaletteSheet sheet = new PaletteSheet(scroller, this::diagram);
        scroller.setContent(sheet);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight(sheet.contentHeight());
        scroller.getVerticalBar().setIncrement(22);
    }

    private Optional<DiagramSheet> diagram() {
        return Optional.ofNullable(getSite().getPage().getActiveEditor())
                .map(editor -> editor.getAdapter(Page.class))
                .filter(DiagramPage.class::isInstance)
                .map(page -> ((DiagramPage) page).sheet());
    }
}
