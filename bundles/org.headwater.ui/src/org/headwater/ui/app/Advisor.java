package org.headwater.ui.app;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.headwater.ui.editor.Imports;
import org.headwater.ui.editor.Opening;

/** Shapes the workbench: one plain window, on the welcome page whenever no model is open. */
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> models;

    Advisor(List<Path> models) {
        this.models = models;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Opening.WELCOME;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(new Point(Math.min(1920, screen.width), Math.min(1200, screen.height)));
                configurer.setTitle("Headwater");
                configurer.setShowCoolBar(false);
                configurer.setShowStatusLine(false);
            }

            @Override
            public void postWindowCreate() {
                Imports.acceptDrops(configurer.getWindow());
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }
        };
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partClosed(IWorkbenchPartReference part) {
                if (part instanceof IEditorReference) {
                    Display.getCurrent().asyncExec(() -> welcomeIfEmpty(window));
                }
            }
        });
        models.forEach(model -> Opening.open(window, model));
        welcomeIfEmpty(window);
    }

    private static void welcomeIfEmpty(IWorkbenchWindow window) {
        IWorkbenchPage page = window.getActivePage();
        if (page != null && !window.getWorkbench().isClosing() && page.getEditorReferences().length == 0) {
            Opening.show(window, Opening.WELCOME);
        }
    }
}
