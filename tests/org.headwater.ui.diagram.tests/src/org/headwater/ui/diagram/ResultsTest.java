package org.headwater.ui.diagram;

import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.headwater.model.project.Study;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.headwater.ui.paint.ChartSheet;
import org.headwater.ui.session.Session;
import org.junit.jupiter.api.Test;

class ResultsTest extends Workbench {
    @Test
    void chartsZoomAndPanAndTablesSort() {
        openIsland();
        Robot.click(at("battery"));
        Robot.clickRow("Sections", "Dispatch");
        ChartSheet chart = Robot.find("Chart", ChartSheet.class);
        until("a week shows", () -> chart.shown().length() == 168);
        Point middle = Robot.middle(chart);
        Robot.photograph("island");
        Robot.moveTo(middle);
        Robot.photograph("hover");
        Robot.send("click", 5);
        until("it zooms out", () -> chart.shown().length() > 168);
        double from = ask(chart::shown).from();
        Robot.drag(middle, new Point(middle.x + 100, middle.y));
        until("it pans", () -> chart.shown().from() < from);
        Robot.send("click", "--repeat", 2, 1);
        until("the year shows", () -> chart.shown().length() == 8760);
        Robot.photograph("year");
        Robot.clickRow("Sections", "State of charge");
        Robot.photograph("heat-map");

        Robot.clickRow("Sections", "A year of each device");
        Table table = Robot.find("Table", Table.class);
        Robot.click(ask(() -> table.getParent()
                .toDisplay(table.getColumn(0).getWidth() + 30, table.getLocation().y + table.getHeaderHeight() / 2)));
        until("the largest output is first", () -> table.getItem(0).getText().equals("Wind turbines"));
        Robot.photograph("table");
    }

    @Test
    void theHomeShowsWhatNightChargingSaves() {
        Robot.click("Solar home");
        Result home = shownResult(null);
        assertTrue(home.headlines().contains(home.figure("grid_charging_saving").orElseThrow()));
        double[] runningCosts = home.table("strategies").orElseThrow().numbers("running_cost");
        assertEquals(runningCosts[1] - runningCosts[2], Models.figure(home, "grid_charging_saving"), 1e-9);
        assertTrue(Models.figure(home, "grid_charging_saving") > 50);
        Robot.clickOutline("House supply");
        Robot.clickRow("Sections", "Saving by strategy");
        Robot.photograph("home");
        Robot.clickRow("Sections", "Strategies side by side");
        Robot.photograph("home-strategies");
    }

    @Test
    void twoRunsAreComparedSideBySide() {
        Result first = openIsland();
        Robot.click(at("battery"));
        Robot.fill("Capacity", "2400");
        shownResult(first);
        Combo compare = Robot.find("Compare", Combo.class);

        until(
                "the first run is offered",
                () -> Arrays.stream(compare.getItems()).anyMatch(item -> item.startsWith("Hybrid supply")));
        int index = ask(() -> IntStream.range(0, compare.getItemCount())
                .filter(i -> compare.getItem(i).startsWith("Hybrid supply"))
                .findFirst()
                .orElseThrow());
        Robot.click("Compare");
        Robot.send("sleep", 0.4);
        IntStream.range(0, index).forEach(step -> Robot.press("Down"));
        Robot.press("Return");
        until("the first run is chosen", () -> compare.getSelectionIndex() == index);
        Robot.photograph("compare");
        Robot.clickRow("Sections", "Inputs that differ");
        Table table = Robot.find("Table", Table.class);
        until(
                "the change is listed",
                () -> table.getItemCount() == 1
                        && table.getItem(0).getText(2).equals("2400")
                        && table.getItem(0).getText(3).equals("1200"));
        Robot.clickRow("Sections", "State of charge");
        Robot.photograph("compare-charts");
    }

    @Test
    void aLongStudyCanBeCancelledAndItsResultIsThenOutdated() {
        Result first = openIsland();
        Session session = session();
        Robot.tell(() -> session.document()
                .edit("Lengthen", () -> Models.set(session.project(), "simulation.step=1", "simulation.years=8")));
        Button button = Robot.find("Run or cancel", Button.class);
        until("progress shows", () -> button.getText().equals("Cancel"));
        Robot.click(Robot.middle(button));
        untilBannerSays("This result is outdated");
        Robot.photograph("outdated");
        assertSame(
                first,
                ask(() -> session.runs()
                        .latest((Study) element("simulation"))
                        .orElseThrow()
                        .result()));
    }
}
