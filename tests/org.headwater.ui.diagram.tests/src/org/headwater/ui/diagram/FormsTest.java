package org.headwater.ui.diagram;

import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Text;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.edit.Edits;
import org.headwater.model.site.SitePackage;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.headwater.ui.editor.Opening;
import org.headwater.ui.editor.StudyCommands;
import org.headwater.ui.paint.ChartSheet;
import org.headwater.ui.session.Session;
import org.junit.jupiter.api.Test;

class FormsTest extends Workbench {
    @Test
    void aValueOutOfRangeIsExplainedAndKeptFromTheModel() {
        openIsland();
        Robot.click(at("battery"));
        Robot.fill("Charge efficiency", "95");
        untilBannerSays("95 % is 0.95");
        Robot.photograph("range");
        assertFalse(ask(session().document()::isDirty));
    }

    @Test
    void aProblemLeadsToItsElementAndField() {
        openIsland();
        Robot.click(at("battery"));
        Robot.fill("Maximum state of charge", "0.05");
        untilBannerSays("The study cannot run");
        Robot.photograph("cannot-run");
        Robot.click(at("wind"));
        Robot.tell(() -> Opening.reveal(window().getActivePage(), "org.headwater.ui.problems"));
        Robot.clickRow("Problems", "Battery");
        until(
                "the field has the cursor",
                () -> Robot.look("Minimum state of charge", Text.class)
                        .filter(Text::isFocusControl)
                        .isPresent());
        Robot.photograph("problems");
        Robot.tell(() -> Opening.reveal(window().getActivePage(), StudyCommands.RESULTS_VIEW));
    }

    @Test
    void aCurveIsEditedAsATableAndTheCatalogueFillsADeviceIn() {
        openIsland();
        WindTurbine turbine = (WindTurbine) element("wind");
        Robot.click(at("wind"));
        Robot.click("Power curve");
        until(
                "a cell has the cursor",
                () -> Robot.look("Cell", Text.class)
                        .filter(Text::isFocusControl)
                        .isPresent());
        Robot.press("Tab", "Down");
        Robot.type("7");
        Robot.photograph("curve");
        Robot.click("OK");
        until("the curve has the value", () -> turbine.getPowerCurve().at(4) == 7);
        Robot.photograph("turbine");

        Robot.click("Catalogue…");
        Robot.clickRow("Entries", "Generic 3000");
        untilDialogSays("USD/kW");
        Robot.photograph("catalogue");
        Robot.click("Fill in");
        until("the turbine is filled in", () -> turbine.getTurbineRating() == 3000 && turbine.getHubHeight() == 90);
    }

    @Test
    void anEntryOfOnesOwnShowsTheCurrencyOfTheProjectThatItCameFrom() {
        openIsland();
        Robot.click(at("battery"));
        Robot.click("Catalogue…");
        Robot.click("Add this device");
        Robot.clickRow("Entries", "Battery");
        untilDialogSays("750 NZD/kWh");
        Robot.photograph("catalogue-own");
        Robot.click("Remove");
    }

    @Test
    void appliancesAreEditedAsATable() {
        Robot.click("Solar home");
        Result before = shownResult(null);
        Robot.click(at("house"));
        Robot.click("Appliances");
        until(
                "a cell has the cursor",
                () -> Robot.look("Cell", Text.class)
                        .filter(Text::isFocusControl)
                        .isPresent());
        Robot.press("Down", "Down", "Down", "Down", "Down", "Down", "Down");
        Robot.type("Kettle\t2000");
        Robot.photograph("appliances");
        Robot.click("OK");
        assertEquals(
                2 * 365,
                Models.figure(shownResult(before), "served_energy") - Models.figure(before, "served_energy"),
                0.2);
        assertEquals("Fridge-freezer", element("fridge").getName());
    }

    @Test
    void aDataFileIsPreviewedAndItsColumnAndUnitCorrected() throws IOException {
        openIsland();
        Session session = session();
        Files.writeString(
                session.folder().resolve("meter.csv"),
                "time,North,South\n"
                        + IntStream.range(0, 2000)
                                .mapToObj(hour -> LocalDateTime.of(2024, 5, 1, 0, 0)
                                                .plusHours(hour) + "," + hour % 24 + "," + (hour % 2 * 10) + "\n")
                                .collect(Collectors.joining()));
        Robot.tell(() -> session.editAndSelect(
                "Add", () -> List.of(Edits.create(session.project(), SitePackage.Literals.SERIES_FILE))));
        Robot.fill("File", "meter.csv");
        untilBannerSays("which one to use: North, South");
        Robot.fill("Column", "South");
        Robot.fill("Unit", "kWh");
        untilBannerSays("South: mean 5 kWh");
        Robot.find("Preview", ChartSheet.class);
        Robot.photograph("preview");
        Robot.fill("Time zone", "Europe/Paris");
        untilBannerSays("Europe/Paris as given");
    }
}
