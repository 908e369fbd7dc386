package org.headwater.ui.diagram;

import static org.headwater.testing.Texts.assertContains;
import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.headwater.diagram.DiagramPainter;
import org.headwater.model.ModelFiles;
import org.headwater.model.system.EnergySystem;
import org.headwater.ui.editor.Page;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Dialogs;
import org.junit.jupiter.api.Test;

class DiagramEditingTest extends Workbench {
    @Test
    void everyEditOfTheDiagramCanBeUndone() {
        openIsland();
        Session session = session();
        EnergySystem system = (EnergySystem) element("hybrid");
        byte[] original = ask(() -> ModelFiles.content(session.project()));
        Point pv = at("pv");
        Point dc = at("dc");

        Robot.drag(new Point(pv.x - 30, pv.y - 50), new Point(dc.x + 12, dc.y + 90));
        until("three nodes are selected", () -> session.selection().size() == 3);
        Robot.press("ctrl+c", "ctrl+v");
        until(
                "they are pasted with their connections",
                () -> system.getBuses().size() == 3 && system.getConnections().size() == 12);
        Robot.press("Delete");
        until(
                "they are deleted",
                () -> system.getBuses().size() == 2 && system.getConnections().size() == 10);

        Robot.drag(pv, new Point(pv.x + 3, pv.y - 63));
        assertEquals(pv.x, at("pv").x, "It snaps in line with the battery");
        assertTrue(at("pv").y < pv.y - 50);
        Robot.press("Up", "Up", "F2");
        Robot.find("New name", Text.class);
        Robot.type("Roof & shed");
        Robot.photograph("rename");
        Robot.press("Return");
        until("it is renamed", () -> "Roof & shed".equals(element("pv").getName()));
        Robot.press("ctrl+l");
        until("it is arranged", () -> at("pv").equals(pv));

        Robot.press("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z");
        until("all is undone", () -> !session.document().isDirty());
        assertArrayEquals(original, ask(() -> ModelFiles.content(session.project())));
    }

    @Test
    void alternatingCurrentIsNotWiredToDirect() {
        openIsland();
        DiagramSheet sheet = diagram();
        Robot.dragOver(handle("battery"), at("ac"));
        until("it is refused", () -> sheet.refusal().contains("need a converter"));
        Robot.release();
        assertFalse(ask(session().document()::isDirty));
    }

    @Test
    void theViewZoomsAndPansAndIsExported() throws Exception {
        openIsland();
        DiagramSheet sheet = diagram();
        double zoom = ask(sheet::viewport).zoom();
        Point wind = at("wind");
        Robot.click(wind);
        Robot.send("keydown", "ctrl", "click", 4, "keyup", "ctrl");
        until("it zooms in", () -> sheet.viewport().zoom() > zoom);
        assertEquals(wind.x, at("wind").x, 1);
        Robot.send("mousedown", 2, "mousemove_relative", 40, 20, "sleep", 0.1, "mouseup", 2);
        until("it pans", () -> Math.abs(at("wind").x - wind.x - 40) <= 1);
        Robot.press("ctrl+0");
        until("it shows all", () -> sheet.viewport().zoom() == zoom);

        DiagramPage page = (DiagramPage)
                ask(() -> window().getActivePage().getActiveEditor().getAdapter(Page.class));
        for (String name : List.of("system.svg", "system.png")) {
            assertTrue(ask(() -> Dialogs.attempt(window().getShell(), name, () -> page.export(folder.resolve(name)))));
        }
        assertEquals(
                ask(() -> DiagramPainter.svg(
                        (EnergySystem) element("hybrid"), sheet.drawing().flows())),
                Files.readString(folder.resolve("system.svg")));
        assertContains(Files.readString(folder.resolve("system.svg")), "GWh");
        assertEquals(
                2 * ask(sheet.drawing()::scene).bounds().width(),
                new ImageData(folder.resolve("system.png").toString()).width,
                1);
    }
}
