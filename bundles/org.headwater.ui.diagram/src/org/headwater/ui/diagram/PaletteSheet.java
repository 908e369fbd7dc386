package org.headwater.ui.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.headwater.diagram.Spot;
import org.headwater.diagram.Symbols;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.meta.Meta;
import org.headwater.model.meta.Wiring;
import org.headwater.model.system.Bus;
import org.headwater.ui.paint.Sheet;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** The rows of the palette. It follows its own drags, so that the diagram can show the device as it comes. */
public final class PaletteSheet extends Sheet {
    private static final double ROW_HEIGHT = 21;
    private static final TextStyle CATEGORY = new TextStyle(11, true, Palette.MUTED, 0);
    private static final TextStyle ENTRY = new TextStyle(13, false, Palette.INK, 0);

    private final Supplier<Optional<DiagramSheet>> diagram;
    private final Map<String, Double> categoryTops = new LinkedHashMap<>();
    private final Map<PaletteEntry, Double> entryTops = new LinkedHashMap<>();
    private @Nullable PaletteEntry marked;
    private boolean carrying;
    private double bottom;

    PaletteSheet(Composite parent, Supplier<Optional<DiagramSheet>> diagram) {
        super(parent, SWT.NONE);
        this.diagram = diagram;
        Controls.named(this, "Palette");
        PaletteEntry.byCategory().forEach((category, entries) -> {
            categoryTops.put(category, bottom);
            bottom += ROW_HEIGHT;
            for (PaletteEntry entry : entries) {
                entryTops.put(entry, bottom);
                bottom += ROW_HEIGHT;
            }
        });
        addListener(SWT.MouseDown, event -> carrying = event.button == 1 && mark(entryAt(event.y)));
        addListener(SWT.MouseMove, this::move);
        addListener(SWT.MouseUp, event -> {
            carrying = false;
            setCursor(null);
            diagram.get().ifPresent(sheet -> sheet.pointer().drop());
        });
        addListener(SWT.MouseExit, event -> mark(carrying ? marked : null));
        addListener(SWT.MouseDoubleClick, event -> add());
        addListener(SWT.KeyDown, this::key);
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    int contentHeight() {
        return (int) bottom + 4;
    }

    /** Scrolls to the entry with this label, and returns its row. */
    public Box reveal(String label) {
        Box row = entryTops.entrySet().stream()
                .filter(entry -> entry.getKey().label().equals(label))
                .map(entry -> row(entry.getValue()))
                .findFirst()
                .orElseThrow();
        ScrolledComposite scroller = (ScrolledComposite) getParent();
        scroller.setOrigin(0, (int)
                Math.min(row.y(), Math.max(scroller.getOrigin().y, row.bottom() - scroller.getClientArea().height)));
        return row;
    }

    @Override
    protected void paint(SwtSurface surface, Box box) {
        categoryTops.forEach((category, top) ->
                surface.text(category.toUpperCase(Locale.ROOT), 8, row(top).centreY() + 2, CATEGORY));
        entryTops.forEach((entry, top) -> {
            Box row = row(top);
            if (entry.equals(marked)) {
                surface.fill(Outline.of(row), Palette.mix(Palette.PAPER, Palette.ACCENT, 0.12));
            }
            Symbols.paint(surface, Symbols.of(entry.type()), Box.around(22, row.centreY(), 18, 18));
            surface.text(entry.label(), 38, row.centreY(), ENTRY);
        });
    }

    private Box row(double top) {
        return new Box(0, top, box().width(), ROW_HEIGHT);
    }

    private @Nullable PaletteEntry entryAt(double y) {
        return entryTops.entrySet().stream()
                .filter(entry -> y >= entry.getValue() && y < entry.getValue() + ROW_HEIGHT)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private boolean mark(@Nullable PaletteEntry entry) {
        if (!Objects.equals(entry, marked)) {
            marked = entry;
            setToolTipText(entry == null ? null : Meta.documentation(entry.type()));
            redraw();
        }
        return entry != null;
    }

    private void move(Event event) {
        PaletteEntry entry = marked;
        if (carrying && entry != null) {
            setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            diagram.get().ifPresent(sheet -> sheet.pointer().carry(entry, toDisplay(event.x, event.y)));
        } else {
            mark(entryAt(event.y));
        }
    }

    private void key(Event event) {
        List<PaletteEntry> entries = new ArrayList<>(entryTops.keySet());
        if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            PaletteEntry next = entries.get(Math.floorMod(
                    entries.indexOf(marked) + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1), entries.size()));
            mark(next);
            reveal(next.label());
        } else if (event.character == SWT.CR || event.character == ' ') {
            add();
        }
    }

    /** On the selected bus if there is one, so that a system can be built from the keyboard alone. */
    private void add() {
        PaletteEntry entry = marked;
        diagram.get().filter(sheet -> entry != null).ifPresent(sheet -> {
            Drawing drawing = sheet.drawing();
            Bus bus = drawing.selectedNodes().stream()
                    .flatMap(node -> node instanceof Bus ? Stream.of(node) : Wiring.buses(node).stream())
                    .map(Bus.class::cast)
                    .filter(each -> requireNonNull(entry).busCurrent() == null)
                    .findFirst()
                    .orElse(null);
            Spot spot = bus != null
                    ? drawing.placement().centre(bus)
                    : drawing.free(sheet.viewport()
                            .toDiagram(sheet.box().width() / 4, sheet.box().height() / 4));
            drawing.create(requireNonNull(entry), spot, bus);
        });
    }
}
