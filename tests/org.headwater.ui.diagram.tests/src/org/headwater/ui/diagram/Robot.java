package org.headwater.ui.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.headwater.ui.widgets.Clips;
import org.headwater.ui.widgets.Controls;

/** Works the window from outside, with X events that xdotool sends as a mouse and a keyboard would. */
final class Robot {
    private static final int PATIENCE_SECONDS = Integer.getInteger("headwater.patience", 60);

    private Robot() {}

    static <T> T ask(Supplier<T> question) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(question::get);
    }

    static void tell(Runnable action) {
        PlatformUI.getWorkbench().getDisplay().syncExec(action);
    }

    /** Waits for what the user would wait for. No test depends on how long it takes. */
    static void until(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
        while (!ask(condition::getAsBoolean)) {
            if (Instant.now().isAfter(deadline)) {
                photograph("failure");
                throw new AssertionError("Waited in vain until " + what);
            }
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
        }
    }

    /** The visible control or tool of that name, in the newest window that has one. */
    static <T extends Widget> T find(String name, Class<T> type) {
        until("\"" + name + "\" shows", () -> look(name, type).isPresent());
        return ask(() -> look(name, type).orElseThrow());
    }

    static <T extends Widget> Optional<T> look(String name, Class<T> type) {
        return Arrays.stream(Display.getCurrent().getShells())
                .flatMap(Robot::shown)
                .filter(widget -> type.isInstance(widget)
                        && name.equals(
                                widget instanceof Button button && button.getData(Controls.NAME) == null
                                        ? button.getText().replace("&", "")
                                        : widget.getData(Controls.NAME)))
                .map(type::cast)
                .reduce((older, newer) -> newer);
    }

    /** All the text of the labels inside a control. */
    static String words(Control control) {
        return shown(control)
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n"));
    }

    private static Stream<Widget> shown(Control control) {
        if (!control.isVisible()) {
            return Stream.empty();
        }
        Stream<Widget> inside = control instanceof ToolBar bar
                ? Arrays.stream(bar.getItems())
                : control instanceof Composite composite
                        ? Arrays.stream(composite.getChildren()).flatMap(Robot::shown)
                        : Stream.empty();
        return Stream.concat(Stream.of(control), inside);
    }

    static Point middle(Widget widget) {
        return ask(() -> {
            if (widget instanceof ToolItem item) {
                return middle(item.getParent(), item.getBounds());
            }
            Control control = (Control) widget;
            if (control.getParent().getParent() instanceof ScrolledComposite scroller) {
                scroller.showControl(control);
            }
            return middle(control.getParent(), control.getBounds());
        });
    }

    static Point middle(Control parent, Rectangle bounds) {
        return parent.toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    }

    static void click(String name) {
        Widget widget = find(name, Widget.class);
        // A new window may still be taking its place.
        send("sleep", 0.15);
        click(middle(widget));
    }

    static void click(Point at) {
        moveTo(at);
        send("click", 1);
    }

    /** The row of a table whose first cell starts with the text. */
    static void clickRow(String tableName, String text) {
        Table table = find(tableName, Table.class);
        TableItem row = ask(() -> Arrays.stream(table.getItems())
                .filter(item -> item.getText().startsWith(text))
                .findFirst()
                .orElseThrow());
        tell(() -> table.showItem(row));
        send("sleep", 0.3);
        click(ask(() -> table.toDisplay(40, row.getBounds(0).y + row.getBounds(0).height / 2)));
    }

    /** The entry of the outline that starts with the text. */
    static void clickOutline(String text) {
        Tree tree = ask(() -> (Tree) shown(Workbench.window().getShell())
                .filter(Tree.class::isInstance)
                .findFirst()
                .orElseThrow());
        TreeItem entry = ask(() -> Arrays.stream(tree.getItems())
                .flatMap(group -> Arrays.stream(group.getItems()))
                .filter(item -> item.getText().startsWith(text))
                .findFirst()
                .orElseThrow());
        tell(() -> tree.showItem(entry));
        send("sleep", 0.3);
        click(ask(() -> tree.toDisplay(90, entry.getBounds().y + entry.getBounds().height / 2)));
    }

    static void clickTab(String title) {
        click(ask(() -> shown(Workbench.window().getShell())
                .filter(CTabFolder.class::isInstance)
                .flatMap(tabs -> Arrays.stream(((CTabFolder) tabs).getItems()))
                .filter(tab -> tab.getText().startsWith(title))
                .map(tab -> middle(tab.getParent(), tab.getBounds()))
                .findFirst()
                .orElseThrow()));
    }

    /** Opens a tool's menu and goes down a path of items. SWT does not say where an item is, so it takes the keys. */
    static void choose(String tool, String... path) {
        List<Menu> opened = new CopyOnWriteArrayList<>();
        Listener watcher = event ->
                Stream.of(event.widget).filter(Menu.class::isInstance).forEach(menu -> opened.add((Menu) menu));
        tell(() -> Display.getCurrent().addFilter(SWT.Show, watcher));
        click(tool);
        for (int depth = 0; depth < path.length; depth++) {
            int level = depth;
            until("a menu opens", () -> opened.size() > level);
            long above = ask(() -> Arrays.stream(opened.get(opened.size() - 1).getItems())
                    .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                    .takeWhile(item -> !item.getText().startsWith(path[level]))
                    .count());
            press("Home");
            LongStream.range(0, above).forEach(step -> press("Down"));
            opened.subList(level + 1, opened.size()).clear();
            press(level + 1 < path.length ? "Right" : "Return");
        }
        tell(() -> Display.getCurrent().removeFilter(SWT.Show, watcher));
    }

    /** The entry of a drop-down list that starts with the text. */
    static void pick(String field, String entry) {
        highlight(field, entry);
        press("Return");
    }

    /** An entry that opens GTK's file dialog. The window answers nothing while that is open, so it is not asked. */
    static void pickFile(String field, String entry, String title, Path file) {
        highlight(field, entry);
        run(List.of("xdotool", "key", "Return"));
        chooseFile(title, file);
    }

    private static void highlight(String field, String entry) {
        Combo list = find(field, Combo.class);
        long above = ask(() -> Arrays.stream(list.getItems())
                .takeWhile(item -> !item.startsWith(entry))
                .count());
        click(field);
        send("sleep", 0.4);
        press("Home");
        LongStream.range(0, above).forEach(step -> press("Down"));
    }

    /** Into the table of the dialog that is open. */
    static void pasteRows(String rows) {
        tell(() -> Clips.put(rows));
        find("Cell", Text.class);
        send("sleep", 0.4);
        press("ctrl+v");
    }

    /** GTK's own dialogs are not SWT's widgets, so this goes by the window's title. */
    private static void acceptSystemDialog(String title) {
        String script =
                "find() { xdotool search --onlyvisible --name \"$0\" \"$@\" >/dev/null; }; until find; do sleep 0.2; done; while find; do sleep 1; find windowfocus; xdotool key alt+o sleep 0.5; done; true";
        run(List.of("timeout", Integer.toString(PATIENCE_SECONDS), "sh", "-c", script, title));
    }

    /** Opens one of GTK's own dialogs with a key, and accepts it. */
    static void acceptSystemDialog(String key, String title) {
        run(List.of("xdotool", "key", key));
        acceptSystemDialog(title);
    }

    /** Types a path into GTK's file dialog of that title. */
    private static void chooseFile(String title, Path file) {
        String script =
                "find() { xdotool search --onlyvisible --name \"$0\" \"$@\" >/dev/null; }; until find; do sleep 0.2; done; sleep 1; find windowfocus; xdotool key ctrl+l sleep 0.3 type \"$1\"";
        run(List.of("timeout", Integer.toString(PATIENCE_SECONDS), "sh", "-c", script, title, file.toString()));
        acceptSystemDialog(title);
    }

    static void moveTo(Point at) {
        send("mousemove", at.x + 1, at.y, "mousemove", at.x, at.y);
    }

    /** Leaves the button down, so that a test can look before {@link #release}. */
    static void dragOver(Point from, Point to) {
        moveTo(from);
        send("mousedown", 1);
        moveTo(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        moveTo(to);
    }

    static void release() {
        send("mouseup", 1);
    }

    static void drag(Point from, Point to) {
        dragOver(from, to);
        release();
    }

    static void press(String... keys) {
        Arrays.stream(keys).forEach(key -> send("key", key));
    }

    static void type(String text) {
        send("type", "--delay", 25, "--", text);
    }

    static void fill(String field, String text) {
        click(field);
        press("ctrl+a");
        type(text);
    }

    static void send(Object... arguments) {
        run(
                Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments).map(Object::toString))
                        .toList(),
                "sleep",
                "0.04");
        // Events reach the window in order, so once its queue has been through twice it has handled these.
        tell(() -> {});
        tell(() -> {});
    }

    /** Only where the system property {@code headwater.photographs} names a folder; it needs ImageMagick. */
    static void photograph(String name) {
        String folder = System.getProperty("headwater.photographs", "none");
        if (!folder.equals("none")) {
            send("sleep", 0.4);
            run(List.of("import", "-window", "root", folder + "/" + name + ".png"));
        }
    }

    private static void run(List<String> command, String... chained) {
        try {
            List<String> whole = command.contains("type")
                    ? command
                    : Stream.concat(command.stream(), Arrays.stream(chained)).toList();
            assertEquals(0, new ProcessBuilder(whole).inheritIO().start().waitFor(), whole::toString);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
