package org.headwater.ui.app;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.headwater.ui.editor.StudyCommands;

/** The model on the left, its picture above its results in the middle, and the form on the right. */
public final class DesignPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        // The side columns need the same room on any screen.
        float width = Math.min(1920, Display.getDefault().getPrimaryMonitor().getClientArea().width);
        float left = (130 + 0.06f * width) / width;
        float right = (190 + 0.105f * width) / width;
        String editor = layout.getEditorArea();
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.LEFT, left, editor);
        layout.addView("org.headwater.ui.properties", IPageLayout.RIGHT, 1 - right / (1 - left), editor);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.53f, editor);
        bottom.addView(StudyCommands.RESULTS_VIEW);
        bottom.addView("org.headwater.ui.problems");
        bottom.addView("org.headwater.ui.history");
        for (String view : List.of(
                IPageLayout.ID_OUTLINE,
                "org.headwater.ui.properties",
                StudyCommands.RESULTS_VIEW,
                "org.headwater.ui.problems",
                "org.headwater.ui.history")) {
            layout.getViewLayout(view).setCloseable(false);
        }
    }
}
