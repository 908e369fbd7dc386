package org.headwater.ui.app;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The welcome page, alone in the window. */
public final class WelcomePerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.setFixed(true);
        layout.addStandaloneView(
                "org.headwater.ui.welcomeView", false, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
    }
}
