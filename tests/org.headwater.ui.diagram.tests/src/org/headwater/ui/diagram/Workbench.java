package org.headwater.ui.diagram;

import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.headwater.diagram.Spot;
import org.headwater.drawing.Box;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.results.Headlines;
import org.headwater.ui.session.Runs;
import org.headwater.ui.session.Session;
import org.headwater.ui.session.SessionView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What every window test shares: a folder for projects, a clean log, and ways to find things on the screen. */
abstract class Workbench {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> logged.add(status);

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        System.setProperty("headwater.projects", folder.toString());
        Platform.addLogListener(listener);
        Robot.find("New project…", Button.class);
        Robot.tell(() -> window().getShell().forceActive());
    }

    @AfterEach
    void stop() throws IOException {
        Robot.tell(() -> {
            Arrays.stream(window().getShell().getShells())
                    .filter(Shell::isVisible)
                    .forEach(Shell::close);
            window().getActivePage().closeAllEditors(false);
        });
        Platform.removeLogListener(listener);
        assertEquals(
                List.of(),
                logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
        Path log = Platform.getLogFileLocation().toPath();
        assertFalse(
                Files.exists(log)
                        && Pattern.compile("(?m)^!ENTRY \\S+ 4 ")
                                .matcher(Files.readString(log))
                                .find(),
                "The platform log has errors");
    }

    static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    static Session session() {
        until(
                "a model is open",
                () -> SessionView.front(window().getActivePage()).isPresent());
        return ask(() -> SessionView.front(window().getActivePage()).orElseThrow());
    }

    static DiagramSheet diagram() {
        return Robot.find("Diagram", DiagramSheet.class);
    }

    static Element element(String id) {
        Session session = session();
        until(
                "there is an element " + id,
                () -> Contents.byId(session.project()).containsKey(id));
        return ask(() -> Models.element(session.project(), id));
    }

    /** Where a node's centre is on the screen. */
    static Point at(String id) {
        return onScreen(id, box -> new Spot(box.centreX(), box.centreY()));
    }

    static Point handle(String id) {
        return onScreen(id, box -> new Spot(box.right() + 10, box.centreY()));
    }

    private static Point onScreen(String id, Function<Box, Spot> where) {
        DiagramSheet sheet = diagram();
        Element element = element(id);
        return ask(() -> {
            Spot spot = sheet.viewport()
                    .toScreen(where.apply(sheet.drawing().scene().boxes().get(element)));
            return sheet.toDisplay((int) spot.x(), (int) spot.y());
        });
    }

    static Point palette(String label) {
        PaletteSheet palette = Robot.find("Palette", PaletteSheet.class);
        return ask(() -> Robot.middle(palette, SwtSurface.rectangle(palette.reveal(label))));
    }

    /** Waits until the results view shows a result that is current and is not the one before. */
    static Result shownResult(Result before) {
        Headlines headlines = Robot.find("Headlines", Headlines.class);
        Runs runs = session().runs();
        until(
                "the result is current",
                () -> headlines.result().filter(result -> result != before).isPresent()
                        && runs.chosen()
                                .filter(study -> !runs.isOutdated(study)
                                        && runs.activity(study).isEmpty())
                                .isPresent());
        return ask(() -> headlines.result().orElseThrow());
    }

    static Result openIsland() {
        Robot.click("Southern island");
        return shownResult(null);
    }

    static void untilDialogSays(String text) {
        until(
                "a dialog says \"" + text + "\"",
                () -> Arrays.stream(window().getShell().getShells())
                        .anyMatch(dialog -> Robot.words(dialog).contains(text)));
    }

    static void untilBannerSays(String text) {
        until(
                "a banner says \"" + text + "\"",
                () -> Robot.words(window().getShell()).contains(text));
    }
}
