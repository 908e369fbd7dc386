package org.headwater.ui.diagram;

import static org.headwater.ui.diagram.Robot.ask;
import static org.headwater.ui.diagram.Robot.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.headwater.model.Elements;
import org.headwater.model.device.SeriesLoad;
import org.headwater.model.site.SeriesFile;
import org.headwater.model.site.WeatherFile;
import org.headwater.testing.Checkout;
import org.headwater.ui.editor.Opening;
import org.headwater.ui.results.Headlines;
import org.junit.jupiter.api.Test;

class ImportPageTest extends Workbench {
    @Test
    void aDoubtShowsUnderTheHeadlinesAndOnTheImportPage() throws IOException {
        open("dni-all-zero");
        Robot.click("Run or cancel");
        shownResult(null);
        untilBannerSays("\"DNI\" is zero throughout");
        Robot.click("Warnings");
        Text warnings = Robot.find("Notes", Text.class);
        assertTrue(ask(warnings::getText).contains("DNI"));
        Robot.photograph("import-warning");

        WeatherFile weather =
                (WeatherFile) ask(() -> session().project().getData().get(0));
        Robot.clickOutline(ask(() -> Elements.label(weather)));
        Robot.click("Open the import page");
        untilListed("GHI", "Global irradiance");
        assertEquals(
                "GHI",
                ask(() -> Robot.look("Raw rows", Table.class)
                        .orElseThrow()
                        .getItem(0)
                        .getText(2)));
        untilDoubted("\"DNI\"");
        Robot.photograph("import-weather");

        giveFirstPart("DHI");
        until("the column has its part", () -> "DHI".equals(weather.getGlobalColumn()));
        Robot.press("ctrl+z");
        until("one step undoes it", () -> !session().document().isDirty());
        Robot.click("Done");
        Robot.find("Headlines", Headlines.class);
    }

    @Test
    void aDroppedFileThatIsRefusedIsCuredAndItsRegistersSummed() throws IOException {
        open("wind-WS80");
        Path file = folder.resolve("meter.csv");
        Files.writeString(
                file,
                "Time,Day register (kWh),Night register (kWh)\n"
                        + IntStream.range(0, 24)
                                .mapToObj(hour ->
                                        "01/02/2024 %02d:00,%d,%d\n".formatted(hour, hour % 2 * 2, hour % 2 * 4))
                                .collect(Collectors.joining()));
        drop(file);
        Robot.find("Date order…", Button.class);
        assertEquals(
                25, ask(() -> Robot.look("Raw rows", Table.class).orElseThrow().getItemCount()));
        Robot.photograph("import-refused");
        SeriesFile series = (SeriesFile) ask(() -> session().imported().orElseThrow());
        Robot.click("Date order…");
        Robot.pick("Date order", "Day first");
        untilListed("Day register", "Not used");

        clickCell("Day register", 0, -10);
        untilDoubted("mean 1 kWh");
        clickCell("Night register", 0, -10);
        untilDoubted("mean 3 kWh");
        untilListed("Night register", "Part of the sum");
        Robot.photograph("import-sum");
        Robot.press("ctrl+z");
        untilDoubted("mean 1 kWh");
        Robot.press("ctrl+z");
        untilListed("Day register", "Not used");
        assertNull(ask(series::getColumn));

        Robot.pick("Read as", "Weather");
        untilDoubted("no column is recognised as sun or wind");
        Robot.press("ctrl+z", "ctrl+z", "ctrl+z");
        until("the page has gone with its element", () -> session().imported().isEmpty());
        assertFalse(ask(() -> session().document().isDirty()));
        Robot.find("Run or cancel", Button.class);
    }

    @Test
    void aDroppedPowerCurveShowsWhichColumnIsUsed() throws IOException {
        open("wind-WS80");
        drop(Checkout.file("tests/cases/series/curve-by-density/c.csv"));
        untilListed("Power at 1.225", "Power");
        untilListed("Power at 1.00", "Not used");
        giveFirstPart("Power at 1.00");
        untilListed("Power at 1.00", "Power");
        Robot.photograph("import-curve");
        Robot.click("Done");
        Robot.find("Run or cancel", Button.class);
    }

    @Test
    void aFileChosenInADevicesFormOpensWithTheSeriesOfItsLongTable() throws IOException {
        open("esb-import-export");
        Robot.click(at("load"));
        Robot.pickFile("Series", "New series file", "Choose the series file", folder.resolve("l.csv"));
        untilListed("Active Import", "Power");
        untilListed("Active Export", "Not used");
        SeriesLoad load = (SeriesLoad) element("load");
        assertEquals(ask(() -> session().imported().orElseThrow()), ask(load::getSeries));
        Robot.photograph("import-long");
        Robot.click("Done");
        Robot.find("Run or cancel", Button.class);
    }

    private void open(String name) throws IOException {
        try (Stream<Path> files = Files.list(Checkout.file("tests/cases/series/" + name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Robot.tell(() -> Opening.open(window(), folder.resolve("model.headwater")));
        diagram();
    }

    /** From a small window that stands in for a file manager. */
    private static void drop(Path file) {
        Shell manager = ask(() -> {
            Shell shell = new Shell(window().getShell(), SWT.NO_TRIM | SWT.ON_TOP);
            shell.setBounds(20, 600, 80, 80);
            DragSource source = new DragSource(shell, DND.DROP_COPY | DND.DROP_MOVE);
            source.setTransfer(FileTransfer.getInstance());
            source.addListener(
                    DND.DragSetData,
                    event -> event.data = new String[] {file.toAbsolutePath().toString()});
            shell.setVisible(true);
            return shell;
        });
        Point target = Robot.middle(diagram());
        Robot.send("sleep", 0.4);
        Robot.dragOver(new Point(40, 620), new Point(80, 660));
        for (int step = 0; step < 3; step++) {
            Robot.moveTo(new Point(target.x + step, target.y));
            Robot.send("sleep", 0.2);
        }
        Robot.release();
        Robot.find("Import page", Composite.class);
        Robot.tell(manager::dispose);
        Robot.tell(() -> window().getShell().forceActive());
    }

    private static Optional<TableItem> row(String column) {
        return Robot.look("Columns", Table.class).stream()
                .flatMap(table -> Arrays.stream(table.getItems()))
                .filter(item -> item.getText().startsWith(column))
                .findFirst();
    }

    /** @param offset from the cell's left edge; the tick lies before the first */
    private static void clickCell(String column, int cell, int offset) {
        Robot.click(ask(() -> {
            TableItem item = row(column).orElseThrow();
            Rectangle bounds = item.getBounds(cell);
            return item.getParent().toDisplay(bounds.x + offset, bounds.y + bounds.height / 2);
        }));
    }

    private static void giveFirstPart(String column) {
        clickCell(column, 1, 30);
        Robot.send("sleep", 0.4);
        Robot.press("Home", "Return");
    }

    private static void untilListed(String column, String takenAs) {
        until(
                column + " is taken as " + takenAs,
                () -> row(column)
                        .filter(item -> item.getText(1).startsWith(takenAs))
                        .isPresent());
    }

    private static void untilDoubted(String text) {
        Composite doubts = Robot.find("Doubts", Composite.class);
        until("the page says " + text, () -> Robot.words(doubts).contains(text));
    }
}
