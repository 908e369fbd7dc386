package org.headwater.ui.app;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.headwater.diagram.Symbols;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.templates.Template;
import org.headwater.ui.paint.Sheet;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Controls;

/** An example on the welcome page: the symbols of what it holds, its name and what it shows. */
final class ExampleCard extends Sheet {
    private static final TextStyle TITLE = new TextStyle(16, true, Palette.INK, 0);
    private static final TextStyle BODY = new TextStyle(12, false, Palette.MUTED, 0);
    private static final int MOST_SYMBOLS = 4;

    private final Template template;
    private boolean hovered;

    ExampleCard(Composite parent, Template template, Runnable open) {
        super(parent, SWT.NONE);
        this.template = template;
        Controls.named(this, template.title());
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && box().contains(event.x, event.y)) {
                open.run();
            }
        });
        addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.character == ' ') {
                open.run();
            }
        });
        addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
        for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
            addListener(type, event -> {
                hovered = type == SWT.MouseEnter || type == SWT.FocusIn;
                redraw();
            });
        }
    }

    @Override
    protected void paint(SwtSurface surface, Box box) {
        surface.fill(Outline.rounded(box.grown(-1), 8), hovered ? Palette.WASH : Palette.PAPER);
        surface.stroke(Outline.rounded(box.grown(-1), 8), hovered ? Palette.ACCENT : Palette.RULE, 1.5);
        List<String> symbols = template.types().stream()
                .map(Symbols::of)
                .distinct()
                .limit(MOST_SYMBOLS)
                .toList();
        for (int i = 0; i < symbols.size(); i++) {
            Symbols.paintTile(surface, symbols.get(i), new Box(16 + 48 * i, 14, 42, 42));
        }
        surface.text(TITLE.fitted(template.title(), box.width() - 32), 16, 76, TITLE);
        double y = 100;
        for (String line : BODY.wrapped(template.description(), box.width() - 32)) {
            surface.text(line, 16, y, BODY);
            y += 16;
        }
    }
}
