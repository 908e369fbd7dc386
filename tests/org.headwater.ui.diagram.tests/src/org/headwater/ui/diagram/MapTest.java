package org.headwater.ui.diagram;

import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.headwater.model.device.Reservoir;
import org.headwater.model.project.Element;
import org.headwater.model.site.Site;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.headwater.ui.map.MapSheet;
import org.headwater.ui.session.Session;
import org.junit.jupiter.api.Test;

class MapTest extends Workbench {
    private static Point onScreen(MapSheet map, double x, double y) {
        return ask(() ->
                map.toDisplay((int) map.window().screenX(x), (int) map.window().screenY(y)));
    }

    private static Point dam(MapSheet map, Result result, int row) {
        return onScreen(
                map,
                Models.column(result, "pairs", "upper_lon")[row],
                Models.column(result, "pairs", "upper_lat")[row]);
    }

    @Test
    void aPairIsPickedOnTheMapOrInTheTableAndBecomesAScheme() {
        Robot.click("Pumped hydro");
        Result result = shownResult(null);
        Session session = session();
        MapSheet map = Robot.find("Map", MapSheet.class);
        Table table = Robot.find("Table", Table.class);
        Robot.photograph("map");
        Robot.click(dam(map, result, 0));
        until("the table follows the map", () -> table.getSelectionIndex() == 0);
        Robot.photograph("map-identify");

        double scale = ask(map::window).pixelsPerX();
        Robot.clickRow("Table", "2");
        until(
                "the map follows the table",
                () -> session.pickIn(result).filter(pick -> pick.row() == 1).isPresent());
        Robot.moveTo(Robot.middle(map));
        Robot.send("click", 4);
        until("the map zooms", () -> map.window().pixelsPerX() > scale);
        double centre = ask(map::window).centreX();
        Robot.drag(Robot.middle(map), new Point(Robot.middle(map).x + 60, Robot.middle(map).y));
        until("the map pans", () -> map.window().centreX() < centre);
        Robot.click("Layers");
        Control tunnels = Robot.find("Tunnels", Control.class);
        Robot.send("sleep", 0.4);
        Robot.click(ask(() -> tunnels.toDisplay(12, tunnels.getSize().y / 2)));
        until(
                "the tunnels are hidden",
                () -> map.painter().map().layers().stream()
                        .anyMatch(layer ->
                                layer.title().equals("Tunnels") && map.painter().opacity(layer) == 0));
        Robot.clickRow("Sections", "   Long profile");
        Robot.photograph("map-layers");

        Robot.click("Create scheme");
        assertInstanceOf(Reservoir.class, element("upper"));
        diagram();
        Text description = Robot.find("Description", Text.class);
        until(
                "the whole description shows",
                () -> description.getText().startsWith("It stores")
                        && description.getSize().y >= description.computeSize(description.getSize().x, SWT.DEFAULT).y);
        Robot.photograph("scheme");
        Robot.tell(() -> session.document().undo());
        until("the scheme is undone", () -> session.project().getSystems().isEmpty());
    }

    @Test
    void aDamIsTriedAndASiteIsPlacedByClick() {
        Robot.click("Pumped hydro");
        Result result = shownResult(null);
        MapSheet map = Robot.find("Map", MapSheet.class);
        Robot.clickRow("Table", "1");
        Robot.click("Try a dam");
        Scale height = Robot.find("Wall height", Scale.class);
        Robot.click(dam(map, result, 0));
        Label figures = Robot.find("Trial", Label.class);
        until("the lake's energy shows", () -> figures.getText().contains("GWh"));
        String before = ask(figures::getText);
        Point middle = Robot.middle(height);
        Robot.drag(new Point(middle.x - 62, middle.y), middle);
        until("it follows the wall", () -> !figures.getText().equals(before));
        Robot.photograph("map-dam");

        Robot.click("Place site");
        Robot.click(dam(map, result, 0));
        assertEquals(Models.column(result, "pairs", "upper_lat")[0], ((Site) element("site")).getLatitude(), 2e-3);
        Session session = session();
        Element terrain = element("terrain");
        Robot.tell(() -> session.select(List.of(terrain)));
        Robot.find("Map preview", Widget.class);
        Robot.photograph("map-site");
    }
}
