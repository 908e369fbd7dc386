package org.headwater.ui.editor;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;

/** One tab of the editor. */
public interface Page {
    /** Makes the page's control, and adds its tools to the bar. */
    Control create(Composite parent, ToolBar tools);

    /** Whether the other panes give way while the page is in front. */
    default boolean fillsWindow() {
        return false;
    }

    /** Carries out one of the page commands of {@code plugin.xml}, by its last name, if it has a use for it. */
    void perform(String command);
}
