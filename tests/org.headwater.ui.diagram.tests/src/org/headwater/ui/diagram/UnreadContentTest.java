package org.headwater.ui.diagram;

import static org.headwater.testing.Texts.assertContains;
import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.headwater.diagram.Captions;
import org.headwater.model.device.Battery;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.meta.Contents;
import org.headwater.ui.session.Session;
import org.junit.jupiter.api.Test;

/** What the window cannot read, it shows as it is written and does not lose. */
class UnreadContentTest extends Workbench {
    /** Changes the open model's file as a text editor would, and waits for the window to find fault with it. */
    private static Path rewrite(String from, String to) throws IOException {
        Path model = session().document().file();
        String text = Files.readString(model);
        assertContains(text, from);
        Files.writeString(model, text.replace(from, to));
        until("it is loaded again", () -> !session().problems().isEmpty());
        return model;
    }

    private static void save() {
        Robot.press("ctrl+s");
        until("it is saved", () -> !session().document().isDirty());
    }

    private static void untilCellHolds(String text) {
        until(
                "the cell with the cursor holds " + text,
                () -> Robot.look("Cell", Text.class)
                        .filter(cell -> cell.isFocusControl() && cell.getText().equals(text))
                        .isPresent());
    }

    @Test
    void anUnreadableValueOutlastsEditUndoAnotherEditAndSave() throws IOException {
        openIsland();
        Path model = rewrite("capacity=\"1200\"", "capacity=\"12O0\"");
        String before = Files.readString(model);
        Battery battery = (Battery) element("battery");
        Robot.click(at("battery"));
        Text capacity = Robot.find("Capacity", Text.class);
        assertEquals("12O0", ask(capacity::getText));
        assertEquals("Size unreadable", ask(() -> Captions.rating(battery)));
        assertEquals("Correct the value.", ask(() -> session().problems().get(0).remedy()));
        Robot.photograph("unread-value");

        Robot.fill("Capacity", "900");
        until("it is edited", () -> battery.getCapacity() == 900);
        Robot.press("ctrl+z");
        until("the text is back", () -> capacity.getText().equals("12O0"));
        Robot.fill("Capital cost", "812");
        until("the other value is edited", () -> battery.getCapitalCost() == 812);
        save();
        assertEquals(before.replace("capitalCost=\"750\"", "capitalCost=\"812\""), Files.readString(model));
        assertContains(ask(() -> session().problems().get(0).message()), "12O0");
    }

    @Test
    void anUnreadableChoiceDoesNotShowAsTheDefault() throws IOException {
        openIsland();
        rewrite("windProfile=\"logarithmic\"", "windProfile=\"logarithmik\"");
        Robot.click(at("wind"));
        Combo profile = Robot.find("Wind profile", Combo.class);
        assertEquals("logarithmik", ask(profile::getText));
        Robot.photograph("unread-choice");
        Robot.pick("Wind profile", "Logarithmic");
        until("it is put right", () -> session().problems().isEmpty());
        assertEquals("Logarithmic", ask(profile::getText));
    }

    @Test
    void oneSlipInACurveIsPutRightWithoutTypingTheRest() throws IOException {
        openIsland();
        rewrite("powerCurve=\"3 0; 4 4; 5 10;", "powerCurve=\"3 0; 4 4; 5 1O;");
        WindTurbine turbine = (WindTurbine) element("wind");
        Robot.click(at("wind"));
        Robot.click("Power curve");
        untilCellHolds("3");
        Robot.press("Tab", "Down", "Down");
        untilCellHolds("1O");
        assertFalse(ask(Robot.find("OK", Button.class)::isEnabled));
        Robot.photograph("unread-curve");
        Robot.type("10");
        Robot.click("OK");
        until("it is put right", () -> session().problems().isEmpty());
        assertEquals(10, turbine.getPowerCurve().at(5));
        assertEquals(100, turbine.getPowerCurve().at(25));
    }

    @Test
    void aTableOfPartsShowsAnUnreadableValueAndWaitsForItsCorrection() throws IOException {
        Robot.click("Solar home");
        shownResult(null);
        Path model = rewrite("power=\"120\"", "power=\"12O0\"");
        String before = Files.readString(model);
        Robot.click(at("house"));
        Robot.click("Appliances");
        untilCellHolds("Fridge-freezer");
        untilDialogSays("Row 1, power");
        Robot.photograph("unread-table");
        assertFalse(ask(Robot.find("OK", Button.class)::isEnabled));
        Robot.press("Tab");
        untilCellHolds("12O0");
        Robot.type("1200");
        Robot.click("OK");
        until("it is put right", () -> session().problems().isEmpty());
        save();
        assertEquals(before.replace("12O0", "1200"), Files.readString(model));
    }

    @Test
    void deletingWhatUnreadContentNamesIsConfirmedFirst() throws IOException {
        openIsland();
        rewrite(
                "</systems>\n  <studies",
                "</systems>\n  <studies xmlns:ageing=\"http://example.org/ageing\" xsi:type=\"ageing:Wear\" id=\"wear\""
                        + " battery=\"battery\"/>\n  <studies");
        Session session = session();
        Robot.click(at("battery"));
        Robot.press("Delete");
        untilDialogSays("\"wear\"");
        Robot.photograph("unread-delete");
        Robot.click("Cancel");
        assertTrue(ask(() -> Contents.byId(session.project()).containsKey("battery")));
        assertFalse(ask(session.document()::isDirty));

        Robot.click(at("battery"));
        Robot.press("Delete");
        Robot.click("Delete anyway");
        until("it is deleted", () -> !Contents.byId(session.project()).containsKey("battery"));
        save();
        assertContains(Files.readString(session.document().file()), "ageing:Wear", "battery=\"battery\"");
    }
}
