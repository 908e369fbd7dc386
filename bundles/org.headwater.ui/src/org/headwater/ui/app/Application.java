package org.headwater.ui.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.ui.session.UserState;
import org.osgi.framework.FrameworkUtil;

/** Starts the stand-alone workbench. */
public final class Application implements IApplication {
    private static final int NO_DISPLAY = 69;

    @Override
    public Object start(IApplicationContext context) throws IOException {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        List<Path> models = Stream.ofNullable(arguments)
                .flatMap(Arrays::stream)
                .filter(argument -> argument.endsWith(".headwater"))
                .map(Path::of)
                .toList();
        try {
            for (Path model : models) {
                ModelFiles.load(model);
            }
        } catch (InputException e) {
            System.err.println("headwater: " + e.getMessage());
            return 1;
        }
        useCompactControls();
        // Without a desktop session, SWT's attempts to join one only print errors.
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        Display display;
        try {
            Display.setAppName("Headwater");
            display = PlatformUI.createDisplay();
        } catch (SWTError | UnsatisfiedLinkError e) {
            System.err.println(
                    "headwater: the window cannot open. It needs a display and GTK 3 (on Debian: apt-get install libgtk-3-0). For the commands, try \"headwater --help\".");
            return NO_DISPLAY;
        }
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor(models));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** GTK's own controls are so tall that a form would show half as many fields. */
    private static void useCompactControls() throws IOException {
        Path style = UserState.file("gtk.css");
        try (InputStream in = FrameworkUtil.getBundle(Application.class)
                .getEntry("css/gtk.css")
                .openStream()) {
            Files.copy(in, style, StandardCopyOption.REPLACE_EXISTING);
        }
        System.setProperty("org.eclipse.swt.internal.gtk.cssFile", style.toString());
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }
}
