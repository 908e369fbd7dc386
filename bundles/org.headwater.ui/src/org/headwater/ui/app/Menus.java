package org.headwater.ui.app;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.headwater.ui.editor.Opening;
import org.osgi.framework.FrameworkUtil;

/** The menu bar's standard items. Our own commands join them from {@code plugin.xml}. */
final class Menus extends ActionBarAdvisor {
    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = menu(bar, "&File", IWorkbenchActionConstants.M_FILE);
        file.add(new GroupMarker(IWorkbenchActionConstants.FILE_START));
        add(file, ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.CLOSE);
        file.add(new Separator(IWorkbenchActionConstants.IMPORT_EXT));
        add(file, ActionFactory.QUIT);
        MenuManager edit = menu(bar, "&Edit", IWorkbenchActionConstants.M_EDIT);
        add(edit, ActionFactory.UNDO, ActionFactory.REDO);
        add(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL);
        edit.add(new Separator(IWorkbenchActionConstants.EDIT_END));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        MenuManager window = menu(bar, "&Window", IWorkbenchActionConstants.M_WINDOW);
        window.add(action("Reset the &layout", () -> window().getActivePage().resetPerspective()));
        window.add(action(
                "&Maximise or restore this pane",
                () -> window().getActivePage()
                        .toggleZoom(window().getActivePage().getActivePartReference())));
        MenuManager help = menu(bar, "&Help", IWorkbenchActionConstants.M_HELP);
        help.add(action("&Welcome and examples", () -> Opening.show(window(), Opening.WELCOME)));
        help.add(action(
                "&About Headwater",
                () -> MessageDialog.openInformation(
                        window().getShell(),
                        "About Headwater",
                        "Headwater " + FrameworkUtil.getBundle(Menus.class).getVersion()
                                + "\n\nA workbench for planning renewable energy.\nEclipse Public License 2.0.")));
    }

    private IWorkbenchWindow window() {
        return getActionBarConfigurer().getWindowConfigurer().getWindow();
    }

    private static MenuManager menu(IMenuManager bar, String label, String id) {
        MenuManager menu = new MenuManager(label, id);
        bar.add(menu);
        return menu;
    }

    private void add(MenuManager menu, ActionFactory... factories) {
        menu.add(new Separator());
        for (ActionFactory factory : factories) {
            IAction action = factory.create(window());
            action.setImageDescriptor(null);
            action.setDisabledImageDescriptor(null);
            register(action);
            menu.add(action);
        }
    }

    private static IAction action(String label, Runnable run) {
        return new Action(label) {
            @Override
            public void run() {
                run.run();
            }
        };
    }
}
