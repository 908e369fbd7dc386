package org.headwater.ui.diagram;

import static org.headwater.testing.Texts.assertContains;
import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.headwater.model.device.Source;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.headwater.ui.session.Session;
import org.junit.jupiter.api.Test;

/** Each study feeds the next, from a terrain to a commit, with the mouse and the keyboard alone. */
class ChainTest extends Workbench {
    @Test
    void fromTerrainToACommittedSystem() throws Exception {
        Robot.click("Pumped hydro");
        Result found = shownResult(null);
        Robot.clickRow("Table", "4");
        Robot.click("Create scheme");
        element("upper");
        Result earned = shownResult(found);
        assertTrue(Models.figure(earned, "storage_revenue") > 0);
        Robot.photograph("chain-1-scheme");

        Robot.pick("Dispatch", "Load following");
        Robot.click(at("market"));
        Robot.press("Delete");
        addSourcesAndATown();
        assertEquals(List.of(), ask(session()::problems));
        Robot.photograph("chain-2-system");

        Robot.choose("Add", "Simulation and sizing", "Sizing");
        Robot.press("F5");
        Result sized = shownResult(earned);
        Robot.clickRow("Sections", "The best design of each");
        Robot.photograph("chain-3-sized");
        Robot.click("Apply");
        until(
                "the design is in the model",
                () -> ((Source) element("wind")).getRatedPower() == Models.figure(sized, "wind_rated_power"));

        Robot.choose("Add", "Energy return", "System return");
        Robot.press("F5");
        assertTrue(Models.figure(shownResult(sized), "eroi") > 1);
        Robot.photograph("chain-4-return");

        Robot.press("shift+F5");
        Session session = session();
        until(
                "every study has run",
                () -> session.project().getStudies().stream()
                        .allMatch(study -> session.runs().latest(study).isPresent()
                                && !session.runs().isOutdated(study)));
        Robot.acceptSystemDialog("ctrl+e", "Choose a folder");
        Robot.click("Close");
        assertContains(
                Files.readString(folder.resolve("pumped-hydro/results/report.html")),
                "Net present cost",
                "Closed-loop pairs",
                "Energy return");

        commitChangeAndCompare();
    }

    private static void addSourcesAndATown() {
        for (String device : List.of("Wind turbine", "Wave generator", "Profile load")) {
            Robot.drag(palette(device), at("bus"));
        }
        Robot.fill("Name", "Town");
        Robot.fill("Daily energy", "900000");
        Robot.click(at("wind"));
        Robot.fill("Rated power", "90000");
        Robot.fill("Capital cost", "1800");
        Robot.fill("Embodied energy", "6");
        Robot.fill("Embodied carbon", "450");
        Robot.click(at("wave"));
        Robot.fill("Rated power", "20000");
        Robot.fill("Capital cost", "6000");
        Robot.photograph("chain-2-waves");
        Robot.pick("Sea", "New synthetic sea");
        Robot.click(at("wave"));
        Robot.pick("Converter", "New wave converter");
        Robot.clickTab("Problems");
        Robot.photograph("chain-2-problems");
        Robot.clickOutline("Site of");
        Robot.pick("Weather", "New monthly weather");
        Robot.click("Wind speed");
        Robot.pasteRows("8\n".repeat(12));
        Robot.photograph("chain-2-weather");
        Robot.click("OK");
    }

    private static void commitChangeAndCompare() {
        Robot.clickTab("History");
        Robot.fill("Commit message", "Sized");
        Robot.click("Commit");
        org.eclipse.swt.widgets.Table commits = Robot.find("Commits", org.eclipse.swt.widgets.Table.class);
        until("the commit is listed", () -> commits.getItemCount() == 1);
        Robot.click(at("load"));
        Robot.fill("Daily energy", "1200000");
        Robot.clickRow("Commits", "Sized");
        Robot.click("Figures");
        org.eclipse.swt.widgets.Table changes = Robot.find("Changes", org.eclipse.swt.widgets.Table.class);
        until("the figures are compared", () -> changes.getItemCount() > 1);
        assertEquals(
                "daily energy 900000 → 1200000 kWh/d",
                ask(() -> changes.getItem(0).getText(1)));
        Robot.photograph("chain-5-compared");
        Robot.clickTab("Results");
    }
}
