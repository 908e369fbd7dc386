package org.headwater.ui.diagram;

import static org.headwater.ui.diagram.Robot.ask;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.headwater.diagram.AutoLayout;
import org.headwater.diagram.Spot;
import org.headwater.model.device.DevicePackage;
import org.headwater.model.device.Node;
import org.headwater.model.edit.Edits;
import org.headwater.model.system.Bus;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.system.SystemPackage;
import org.headwater.study.result.Result;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.results.Headlines;
import org.headwater.ui.session.Session;
import org.junit.jupiter.api.Test;

/** Prints how quickly the window answers. It is no test, and runs only when it is named: see docs/performance.md. */
class WindowBenchmark extends Workbench {
    private static final int REPEATS = 30;

    private static void print(String what, double[] millis) {
        double[] sorted = Arrays.stream(millis).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "BENCHMARK %s: median %.0f ms, slowest %.0f ms%n",
                what,
                sorted[sorted.length / 2],
                sorted[sorted.length - 1]);
    }

    @Test
    void fromAnEditToTheNewCost() {
        openIsland();
        Robot.click(at("battery"));
        Text capacity = Robot.find("Capacity", Text.class);
        Headlines headlines = Robot.find("Headlines", Headlines.class);
        double[] millis = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            Result before = ask(headlines::result).orElseThrow();
            CompletableFuture<Long> painted = new CompletableFuture<>();
            Listener onPaint = event -> headlines
                    .result()
                    .filter(result -> result != before)
                    .ifPresent(result -> painted.complete(System.nanoTime()));
            Robot.tell(() -> headlines.addListener(SWT.Paint, onPaint));
            long start = System.nanoTime();
            String typed = Integer.toString(1300 + 10 * i);
            Robot.tell(() -> capacity.setText(typed));
            millis[i] = (painted.join() - start) / 1e6;
            Robot.tell(() -> headlines.removeListener(SWT.Paint, onPaint));
            Robot.send("sleep", 0.1);
        }
        print("edit to painted cost, island", millis);
    }

    @Test
    void drawingTwoHundredDevices() {
        openIsland();
        Session session = session();
        EnergySystem system = (EnergySystem) element("hybrid");
        Robot.tell(() -> session.document().edit("Grow", () -> {
            session.project().getStudies().clear();
            while (system.getDevices().size() < 200) {
                Bus bus = (Bus) Edits.create(system, SystemPackage.Literals.BUS);
                Edits.connect(system.getBuses().get(system.getBuses().size() / 2), bus);
                IntStream.range(0, 8)
                        .forEach(i -> Edits.connect(
                                (Node) Edits.create(
                                        system,
                                        i % 2 == 0
                                                ? DevicePackage.Literals.FUEL_GENERATOR
                                                : DevicePackage.Literals.PROFILE_LOAD),
                                bus));
            }
            AutoLayout.of(system).store(system);
        }));
        DiagramSheet sheet = diagram();
        Drawing drawing = sheet.drawing();
        Node pv = (Node) element("pv");
        for (double zoom : new double[] {0, 0.4, 1}) {
            Robot.tell(() -> {
                sheet.fit();
                sheet.zoom(zoom == 0 ? 0 : Math.log(zoom / sheet.viewport().zoom()) / Math.log(1.2));
            });
            print("frame of a drag, 200 devices, zoom " + (zoom == 0 ? "to fit" : zoom), timed(i -> {
                new MoveGesture(drawing, pv, new Spot(0, 0)).drag(new Spot(i, i));
                Image image = new Image(sheet.getDisplay(), sheet.getSize().x, sheet.getSize().y);
                GC gc = new GC(image);
                sheet.paint(new SwtSurface(gc), sheet.box());
                gc.dispose();
                image.dispose();
            }));
            Robot.photograph("large-" + zoom);
        }
        print("an edit with validation and all views, 200 devices", timed(i -> drawing.move(List.of(pv), 10, 0, null)));
    }

    private static double[] timed(IntConsumer action) {
        return IntStream.range(0, REPEATS)
                .mapToDouble(i -> ask(() -> {
                    long start = System.nanoTime();
                    action.accept(i);
                    return (System.nanoTime() - start) / 1e6;
                }))
                .toArray();
    }
}
