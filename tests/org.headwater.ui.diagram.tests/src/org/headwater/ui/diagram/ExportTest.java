package org.headwater.ui.diagram;

import static org.headwater.testing.Texts.assertContains;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headwater.model.project.Study;
import org.headwater.testing.Models;
import org.headwater.ui.session.Session;
import org.junit.jupiter.api.Test;

class ExportTest extends Workbench {
    private static void export() {
        Robot.acceptSystemDialog("ctrl+e", "Choose a folder");
        untilDialogSays("Written to");
    }

    @Test
    void anExportKeepsTheOtherResultsInItsFolderAndSaysSo() throws IOException {
        openIsland();
        Session session = session();
        Robot.press("shift+F5");
        until(
                "every study has run",
                () -> session.project().getStudies().stream()
                        .allMatch(study -> session.runs().latest(study).isPresent()));
        export();
        Robot.click("Close");
        Path results = session.folder().resolve("results");
        String figures = Files.readString(results.resolve("baseline/figures.csv"));

        Study baseline = (Study) element("baseline");
        // A value out of range, since a valid one would be rerun before the export, or not, as the machine is fast or
        // slow.
        Robot.tell(() -> session.document().edit("Set", () -> Models.set(session.project(), "baseline.projectLife=0")));
        until("its result is outdated", () -> session.runs().isOutdated(baseline));
        export();
        untilDialogSays("Kept in that folder from earlier runs: " + baseline.getName());
        Robot.photograph("export-kept");
        Robot.click("Close");
        assertEquals(figures, Files.readString(results.resolve("baseline/figures.csv")));
        assertContains(Files.readString(results.resolve("report.html")), "Kept from an earlier run");
    }
}
