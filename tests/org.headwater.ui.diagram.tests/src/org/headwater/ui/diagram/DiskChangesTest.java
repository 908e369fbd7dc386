package org.headwater.ui.diagram;

import static org.headwater.testing.Texts.assertContains;
import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headwater.model.device.Battery;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;

class DiskChangesTest extends Workbench {
    private static void checkOut(Path model, String from, String to) throws IOException {
        Files.writeString(model, Files.readString(model).replace(from, to));
    }

    private static double capacity() {
        return ((Battery) element("battery")).getCapacity();
    }

    @Test
    void aCleanEditorFollowsTheFileAndADirtyOneLosesNothing() throws Exception {
        Result first = openIsland();
        Path model = session().document().file();
        checkOut(model, "capacity=\"1200\"", "capacity=\"600\"");
        until("it is loaded again", () -> capacity() == 600);
        assertTrue(Models.figure(shownResult(first), "fuel") > Models.figure(first, "fuel"));

        Robot.click(at("battery"));
        Robot.fill("Capacity", "777");
        until("it is edited", () -> capacity() == 777);
        checkOut(model, "capacity=\"600\"", "capacity=\"50\"");
        untilBannerSays("you have unsaved edits");
        Robot.photograph("changed-on-disk");
        assertEquals(777, ask(DiskChangesTest::capacity));
        Robot.click("Load it, and save mine beside it");
        until("theirs is loaded", () -> capacity() == 50);
        assertContains(Files.readString(model.resolveSibling("island-mine.headwater")), "capacity=\"777\"");

        checkOut(model, "<sites", "<<<<<<< HEAD\n<sites");
        untilBannerSays("conflict markers");
        assertEquals(50, ask(DiskChangesTest::capacity));
    }
}
