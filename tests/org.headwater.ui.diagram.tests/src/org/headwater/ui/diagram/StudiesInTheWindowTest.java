package org.headwater.ui.diagram;

import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Source;
import org.headwater.model.site.MapImage;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.headwater.ui.map.MapSheet;
import org.headwater.ui.map.PictureSheet;
import org.headwater.ui.session.Session;
import org.junit.jupiter.api.Test;

/** The examples of the other subjects, and the ways from one study to the next. */
class StudiesInTheWindowTest extends Workbench {
    private static Result run(String studyId, Result before) {
        Session session = session();
        Robot.tell(() -> session.runs().choose(studyId));
        Robot.click("Run");
        until(
                "it has run",
                () -> session.runs().chosen().flatMap(session.runs()::latest).isPresent());
        return shownResult(before);
    }

    @Test
    void aQuickDesignBecomesASystemAndASizingIsAppliedAsOneEdit() {
        Robot.click("Hill farm");
        Result compared = shownResult(null);
        Session session = session();
        Robot.photograph("farm");
        Robot.clickRow("Sections", "The options");
        Robot.click("Create system");
        until("there is another system", () -> session.project().getSystems().size() == 2);
        Robot.photograph("farm-system");
        Result sized = run("sizing", compared);
        Robot.clickRow("Sections", "The best design of each architecture");
        Robot.photograph("sizing");
        Robot.click("Apply");
        Battery battery = (Battery) element("battery");
        until("the design is in the model", () -> battery.getCapacity() == Models.figure(sized, "battery_capacity"));
        Robot.click("undo");
        until(
                "one undo takes all of it back",
                () -> battery.getCapacity() == 15
                        && ((Source) Models.element(session.project(), "pv")).getRatedPower() == 5);
    }

    @Test
    void wavesAreSitedAssessedAndAddedToASystem() {
        Robot.click("Waves around New Zealand");
        Result sites = shownResult(null);
        Robot.find("Map", MapSheet.class);
        Robot.photograph("wave-sites");
        Result assessed = run("assessment", sites);
        Robot.clickRow("Sections", "Power rose");
        Robot.photograph("wave-rose");
        Robot.clickRow("Sections", "Share of the time in each");
        Robot.photograph("wave-scatter");
        run("converters", assessed);
        Robot.clickRow("Sections", "Converters at sites");
        Robot.click("Add generator");
        assertInstanceOf(Source.class, element("waves"));
        Robot.photograph("wave-generator");
    }

    @Test
    void aMapPictureTakesItsLegendAndControlPointsFromClicks() {
        Robot.click("New Zealand on renewables");
        shownResult(null);
        Robot.photograph("stack");
        Session session = session();
        MapImage image = (MapImage) element("rain");
        Robot.tell(() -> session.select(List.of(image)));
        PictureSheet sheet = Robot.find("Picture", PictureSheet.class);
        Label status = Robot.find("Decoding", Label.class);
        until("it is decoded", () -> status.getText().contains("differ"));
        Robot.photograph("picture");
        answer(sheet, 26, 44, "7500");
        until("the colour is taken", () -> image.getLegend().size() == 10);
        assertEquals(7500, image.getLegend().get(9).getValue());
        assertEquals(0x51, Integer.decode(image.getLegend().get(9).getColour()) >> 16, 8);
        Robot.click("Point");
        answer(sheet, 300, 280, "-40.8 175");
        until("the point is taken", () -> image.getControlPoints().size() == 4);
        assertEquals(300, image.getControlPoints().get(3).getX(), 4);
    }

    private static void answer(PictureSheet sheet, double x, double y, String text) {
        Robot.click(ask(() -> sheet.toDisplay(
                (int) (sheet.place().x() + x / 450 * sheet.place().width()),
                (int) (sheet.place().y() + y / 560 * sheet.place().height()))));
        Robot.click(Robot.middle(Robot.find("Answer", Text.class)));
        Robot.type(text);
        Robot.click("OK");
    }
}
