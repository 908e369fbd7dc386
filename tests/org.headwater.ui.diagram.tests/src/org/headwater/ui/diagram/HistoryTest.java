package org.headwater.ui.diagram;

import static org.headwater.testing.Texts.assertContains;
import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Optional;
import org.headwater.testing.Program;
import org.headwater.versions.compare.Difference;
import org.junit.jupiter.api.Test;

class HistoryTest extends Workbench {
    @Test
    void aVersionIsCommittedAndLaterChangesAreMarkedOnTheDiagram() throws Exception {
        openIsland();
        Robot.clickTab("History");
        Robot.fill("Commit message", "First sketch");
        Robot.click("Commit");
        org.eclipse.swt.widgets.Table commits = Robot.find("Commits", org.eclipse.swt.widgets.Table.class);
        until("the commit is listed", () -> commits.getItemCount() == 1);
        assertContains(
                Program.git(folder.resolve("island"), "log", "--stat").succeeded(), "First sketch", "island.headwater");

        Robot.click(at("battery"));
        Robot.fill("Capacity", "999");
        Robot.click(at("pv"));
        Robot.press("Delete");
        Robot.clickRow("Commits", "First");
        DiagramSheet diagram = diagram();
        until(
                "the changes are marked",
                () -> diagram.drawing().changes().kind("battery").isPresent());
        assertEquals(
                Optional.of(Difference.Kind.REMOVED),
                ask(() -> diagram.drawing().changes().kind("pv")));
        Robot.click("Figures");
        org.eclipse.swt.widgets.Table changes = Robot.find("Changes", org.eclipse.swt.widgets.Table.class);
        until(
                "the figures are compared",
                () -> Arrays.stream(changes.getItems())
                        .anyMatch(row -> row.getText().equals("Net present cost")));
        assertContains(ask(() -> changes.getItem(0).getText(1)), "capacity", "→ 999 kWh");
        Robot.photograph("history");
        Robot.click("Done");
        until(
                "the marks are gone",
                () -> diagram.drawing().changes().kind("battery").isEmpty());
        Robot.clickTab("Results");
    }
}
