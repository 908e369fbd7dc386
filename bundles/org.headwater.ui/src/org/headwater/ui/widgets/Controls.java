package org.headwater.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.headwater.drawing.Palette;
import org.headwater.ui.paint.Icons;
import org.headwater.ui.paint.SwtSurface;

/** Makes the controls that every view uses, in one look. */
public final class Controls {
    /** The data key under which a control carries its name, for screen readers and tests. */
    public static final String NAME = "org.headwater.name";

    private Controls() {}

    /** A white composite with a grid of columns. */
    public static Composite panel(Composite parent, int columns, int margin) {
        Composite panel = new Composite(parent, SWT.NONE);
        panel.setBackground(SwtSurface.colour(Palette.PAPER));
        panel.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(margin, margin)
                .spacing(6, margin == 0 ? 0 : 4)
                .applyTo(panel);
        return panel;
    }

    public static Label label(Composite parent, String text, int colour) {
        Label label = new Label(parent, SWT.WRAP);
        label.setForeground(SwtSurface.colour(colour));
        setText(label, text);
        return label;
    }

    /** A label would take "&" for a mnemonic. */
    public static void setText(Label label, String text) {
        label.setText(text.replace("&", "&&"));
    }

    /** Wrapping text across all the columns of its parent. */
    public static Label paragraph(Composite parent, String text, int colour) {
        return across(label(parent, text, colour));
    }

    public static Label heading(Composite parent, String text) {
        Label heading = paragraph(parent, text, Palette.INK);
        heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return heading;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = named(new Button(parent, SWT.PUSH), text);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** @param text may be empty, for an icon alone */
    public static ToolItem tool(ToolBar bar, String icon, String text, String tip, Runnable action) {
        ToolItem item = named(new ToolItem(bar, SWT.PUSH), text.isEmpty() ? icon : text);
        item.setImage(Icons.of(icon));
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    public static MenuItem item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text.replace("&", "&&"));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** A menu that is filled anew each time that it opens. */
    public static Menu menu(Control owner, Consumer<Menu> fill) {
        Menu menu = new Menu(owner);
        menu.addListener(SWT.Show, event -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            fill.accept(menu);
        });
        return menu;
    }

    public static void dropDown(ToolItem item, Menu menu) {
        Rectangle bounds = item.getBounds();
        menu.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
        menu.setVisible(true);
    }

    public static <T extends Widget> T named(T widget, String name) {
        widget.setData(NAME, name);
        if (widget instanceof Control control) {
            control.getAccessible()
                    .addAccessibleListener(org.eclipse.swt.accessibility.AccessibleListener.getNameAdapter(
                            event -> event.result = name));
        }
        return widget;
    }

    public static <T extends Control> T across(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(((GridLayout) control.getParent().getLayout()).numColumns, 1)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Takes the spare width of its row. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(60, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 40).applyTo(control);
        return control;
    }

    /** A hidden control takes no room. Returns whether anything changed, and so needs laying out. */
    public static boolean setShown(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        data.exclude = !shown;
        control.setVisible(shown);
        return changed;
    }

    /** Leaves an unchanged list alone, which would otherwise close if it is open. */
    public static void setChoices(Combo combo, List<String> choices, int chosen) {
        if (!Arrays.asList(combo.getItems()).equals(choices)) {
            combo.setItems(choices.toArray(String[]::new));
        }
        if (combo.getSelectionIndex() != chosen) {
            combo.deselectAll();
            combo.select(chosen);
        }
    }
}
