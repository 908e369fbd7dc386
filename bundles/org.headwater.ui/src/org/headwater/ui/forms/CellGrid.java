package org.headwater.ui.forms;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.headwater.ui.widgets.Controls;

/** Cells that are typed in as in a spreadsheet, and pasted from one. A free list always ends with an empty row. */
final class CellGrid {
    private final Table table;
    private final TableEditor editor;
    private final Text entry;
    private final int columns;
    private final boolean fixed;
    private final Runnable changed;
    private int row;
    private int column;

    /** Column 0 of the table holds the names or numbers of the rows. */
    CellGrid(Composite parent, Tabulation tabulation, Runnable changed) {
        this.changed = changed;
        columns = tabulation.headings().size();
        fixed = !tabulation.rowNames().isEmpty();
        table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.HIDE_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        new TableColumn(table, SWT.LEFT).setWidth(48);
        for (String heading : tabulation.headings()) {
            TableColumn each = new TableColumn(table, SWT.LEFT);
            each.setText(heading);
            each.pack();
            each.setWidth(Math.max(heading.equals("Name") ? 130 : 60, each.getWidth() + 6));
        }
        List<List<String>> rows = tabulation.rows();
        tabulation.rowNames().forEach(name -> new TableItem(table, SWT.NONE).setText(name));
        for (int i = 0; i < rows.size() && (!fixed || i < table.getItemCount()); i++) {
            setRow(i, 0, rows.get(i));
        }
        keepSpareRow();
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        entry = Controls.named(new Text(table, SWT.NONE), "Cell");
        entry.addListener(SWT.Modify, event -> typed());
        entry.addListener(SWT.Verify, this::paste);
        entry.addListener(SWT.Traverse, this::traverse);
        table.addListener(SWT.MouseUp, this::click);
        table.getDisplay().asyncExec(() -> edit(0, 0));
    }

    Table control() {
        return table;
    }

    List<List<String>> rows() {
        return Arrays.stream(table.getItems())
                .map(item -> IntStream.rangeClosed(1, columns)
                        .mapToObj(item::getText)
                        .toList())
                .toList();
    }

    /** Empties a fixed list, or takes the current row out of a free one. */
    void remove() {
        if (fixed) {
            Arrays.stream(table.getItems()).forEach(item -> item.setText(1, ""));
        } else {
            table.remove(row);
            IntStream.range(0, table.getItemCount())
                    .forEach(i -> table.getItem(i).setText(Integer.toString(i + 1)));
        }
        keepSpareRow();
        edit(row, column);
        changed.run();
    }

    private void edit(int toRow, int toColumn) {
        if (!table.isDisposed()) {
            row = Math.max(0, Math.min(table.getItemCount() - 1, toRow));
            column = toColumn;
            table.showItem(table.getItem(row));
            table.deselectAll();
            editor.setEditor(entry, table.getItem(row), column + 1);
            entry.setText(table.getItem(row).getText(column + 1));
            entry.setFocus();
            entry.selectAll();
        }
    }

    private void typed() {
        table.getItem(row).setText(column + 1, entry.getText());
        keepSpareRow();
        changed.run();
    }

    private void paste(Event event) {
        if (!event.text.contains("\n") && !event.text.contains("\t")) {
            return;
        }
        event.doit = false;
        // A single column takes a row of a spreadsheet as well.
        List<String> lines = event.text
                .strip()
                .replace("\t", columns == 1 ? "\n" : "\t")
                .lines()
                .toList();
        for (int i = 0; i < lines.size() && (!fixed || row + i < table.getItemCount()); i++) {
            setRow(row + i, column, List.of(lines.get(i).split("\t")));
        }
        table.getDisplay().asyncExec(() -> edit(row, column));
    }

    private void traverse(Event event) {
        int cell = row * columns + column;
        int next = switch (event.detail) {
            case SWT.TRAVERSE_TAB_NEXT -> cell + 1;
            case SWT.TRAVERSE_TAB_PREVIOUS -> cell - 1;
            default ->
                event.keyCode == SWT.ARROW_UP
                        ? cell - columns
                        : event.keyCode == SWT.ARROW_DOWN || event.detail == SWT.TRAVERSE_RETURN ? cell + columns : -1;
        };
        if (next >= 0 && next < table.getItemCount() * columns) {
            event.detail = SWT.TRAVERSE_NONE;
            event.doit = true;
            edit(next / columns, next % columns);
        }
    }

    private void click(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        if (item != null) {
            edit(
                    table.indexOf(item),
                    IntStream.range(0, columns)
                            .filter(each -> item.getBounds(each + 1).contains(event.x, event.y))
                            .findFirst()
                            .orElse(0));
        }
    }

    private void setRow(int index, int firstColumn, List<String> cells) {
        while (table.getItemCount() <= index) {
            new TableItem(table, SWT.NONE).setText(Integer.toString(table.getItemCount()));
        }
        for (int i = 0; i < cells.size() && firstColumn + i < columns; i++) {
            table.getItem(index).setText(firstColumn + i + 1, cells.get(i).strip());
        }
    }

    private void keepSpareRow() {
        if (!fixed && (table.getItemCount() == 0 || !Tabulation.isBlank(rows().get(table.getItemCount() - 1)))) {
            setRow(table.getItemCount(), 0, List.of());
        }
    }
}
