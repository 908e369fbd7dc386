package org.headwater.ui.diagram;

import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Node;
import org.headwater.model.meta.Wiring;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;

/** From an empty project to a saved result, with the mouse and the keyboard alone. */
class BuildASystemTest extends Workbench {
    @Test
    void aSystemDrawnInTheWindowGivesTheFiguresOfTheCommandLine() throws Exception {
        Robot.photograph("welcome");
        Robot.click("New project…");
        Robot.fill("Name", "Hut");
        Robot.photograph("wizard");
        Robot.click("Finish");
        Point bus = at("bus");
        Robot.photograph("empty");
        drawDevices(bus);
        connectDevices();
        assertEquals(List.of(), ask(session()::problems));

        Robot.press("F5");
        Result first = shownResult(null);
        Robot.click(at("battery"));
        Robot.fill("Capacity", "25");
        Result larger = shownResult(first);
        assertTrue(Models.figure(larger, "fuel") < Models.figure(first, "fuel"));
        Robot.photograph("built");
        Robot.press("ctrl+z");
        assertEquals(first.figures(), shownResult(larger).figures());
        Robot.press("ctrl+y");
        until("the edit is back", () -> ((Battery) element("battery")).getCapacity() == 25);

        Robot.press("ctrl+s");
        until("it is saved", () -> !window().getActivePage().getActiveEditor().isDirty());
        Path model = folder.resolve("Hut/Hut.headwater");
        Map<Object, Object> places = places();
        Robot.press("ctrl+w");
        Robot.click(model.toString());
        diagram();
        Robot.click("Run");
        Result reopened = shownResult(null);
        assertEquals(places, places());
        assertEquals(larger.figures(), reopened.figures());
        JsonObject figures = commandLine("run", model.toString(), "--json")
                .getAsJsonObject("studies")
                .getAsJsonObject("simulation")
                .getAsJsonObject("figures");
        assertEquals(figures.size(), reopened.figures().size());
        reopened.figures()
                .forEach(figure -> assertEquals(
                        figures.getAsJsonObject(figure.key()).get("value").getAsDouble(),
                        figure.value(),
                        figure.key()));
    }

    private static void drawDevices(Point bus) {
        Robot.drag(palette("PV array"), new Point(bus.x - 190, bus.y - 70));
        Robot.drag(palette("Fuel generator"), new Point(bus.x - 190, bus.y + 10));
        Robot.drag(palette("Battery"), new Point(bus.x - 190, bus.y + 90));
        Robot.drag(palette("Profile load"), bus);
        until(
                "the dropped load is connected",
                () -> Wiring.buses((Node) element("load")).size() == 1);
        Robot.photograph("unconnected");
    }

    private static void connectDevices() {
        DiagramSheet sheet = diagram();
        Robot.dragOver(handle("pv"), at("generator"));
        until("device to device is refused", () -> sheet.refusal().contains("through a bus"));
        Robot.photograph("refused");
        Robot.release();
        assertEquals(List.of(), ask(() -> Wiring.neighbours((Node) element("pv"))));
        for (String id : List.of("pv", "generator", "battery")) {
            Robot.drag(handle(id), at("bus"));
            element(id + "-bus");
        }
    }

    private static Map<Object, Object> places() {
        DiagramSheet sheet = diagram();
        return ask(() -> sheet.drawing().scene().boxes().entrySet().stream()
                .collect(Collectors.toMap(node -> node.getKey().getId(), Map.Entry::getValue)));
    }

    /** The command line exports no API, so it is reached as its launcher would reach it. */
    private static JsonObject commandLine(String... arguments) throws ReflectiveOperationException {
        java.lang.reflect.Method run = Platform.getBundle("org.headwater.cli")
                .loadClass("org.headwater.cli.Commands")
                .getDeclaredMethod("run", String[].class, PrintWriter.class, PrintWriter.class);
        run.setAccessible(true);
        StringWriter out = new StringWriter();
        assertEquals(0, run.invoke(null, arguments, new PrintWriter(out), new PrintWriter(System.err)));
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }
}
