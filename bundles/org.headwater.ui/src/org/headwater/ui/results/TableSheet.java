package org.headwater.ui.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.headwater.model.InputException;
import org.headwater.model.io.UserFiles;
import org.headwater.report.Tables;
import org.headwater.study.result.Column;
import org.headwater.ui.widgets.Clips;
import org.headwater.ui.widgets.Controls;

/** A result's table, of any length. A click on a heading sorts by it, and Ctrl+C copies the selected rows. */
final class TableSheet {
    private static final int MEASURED_ROWS = 60;

    private final Table control;
    private org.headwater.study.result.Table table = new org.headwater.study.result.Table("none", "", List.of());
    private List<Column> columns = List.of();
    private List<IntFunction<String>> cells = List.of();
    private int[] order = new int[0];
    private int sortedBy = -1;
    private boolean descending;

    TableSheet(Composite parent) {
        control = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        control.setHeaderVisible(true);
        control.setLinesVisible(true);
        control.addListener(SWT.SetData, event -> ((TableItem) event.item).setText(row(event.index)));
        control.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
                copy();
            }
        });
        control.setMenu(Controls.menu(control, menu -> Controls.item(menu, "Copy\tCtrl+C", this::copy)));
    }

    /** @param listener is told the row of the result's table */
    void onPick(IntConsumer listener) {
        control.addListener(SWT.Selection, event -> {
            if (control.getSelectionCount() == 1) {
                listener.accept(order[control.getSelectionIndex()]);
            }
        });
    }

    /** @param row of the result's table; -1 for none */
    void select(int row) {
        int index = IntStream.range(0, order.length)
                .filter(i -> order[i] == row)
                .findFirst()
                .orElse(-1);
        if (index < 0) {
            control.deselectAll();
        } else if (!control.isSelected(index)) {
            control.setSelection(index);
        }
    }

    Table control() {
        return control;
    }

    /** Another run's table of the same shape keeps the widths and the sorting. */
    void show(org.headwater.study.result.Table next) {
        if (next == table) {
            return;
        }
        List<Column> nextColumns = Tables.forPeople(next);
        boolean sameShape = next.key().equals(table.key())
                && nextColumns.stream()
                        .map(TableSheet::heading)
                        .toList()
                        .equals(columns.stream().map(TableSheet::heading).toList());
        control.setRedraw(false);
        if (!sameShape) {
            control.setItemCount(0);
            sortedBy = -1;
        }
        table = next;
        columns = nextColumns;
        cells = columns.stream().map(Tables::cells).toList();
        if (!sameShape) {
            makeColumns();
        }
        sort();
        control.setRedraw(true);
    }

    void export(Path file) throws InputException {
        UserFiles.replace(file, Tables.csv(table).getBytes(StandardCharsets.UTF_8));
    }

    private static String heading(Column column) {
        return column.label() + (Tables.unit(column).isEmpty() ? "" : " (" + Tables.unit(column) + ")");
    }

    private void makeColumns() {
        Arrays.stream(control.getColumns()).forEach(TableColumn::dispose);
        GC gc = new GC(control);
        for (int i = 0; i < columns.size(); i++) {
            int index = i;
            TableColumn column =
                    new TableColumn(control, columns.get(i) instanceof Column.Numeric ? SWT.RIGHT : SWT.LEFT);
            column.setText(heading(columns.get(i)));
            int widest = IntStream.range(0, Math.min(MEASURED_ROWS, table.rows()))
                    .map(row -> gc.stringExtent(cells.get(index).apply(row)).x)
                    .max()
                    .orElse(0);
            column.setWidth(Math.min(320, Math.max(widest + 12, gc.stringExtent(column.getText()).x * 8 / 7 + 26)));
            column.addListener(SWT.Selection, event -> {
                descending = sortedBy == index ? !descending : columns.get(index) instanceof Column.Numeric;
                sortedBy = index;
                int picked = control.getSelectionCount() == 1 ? order[control.getSelectionIndex()] : -1;
                control.deselectAll();
                sort();
                select(picked);
            });
        }
        gc.dispose();
        // GTK stretches the last column, which would push its numbers far from the rest.
        new TableColumn(control, SWT.NONE).setWidth(1);
    }

    private void sort() {
        Column column = sortedBy < 0 ? null : columns.get(sortedBy);
        Comparator<Integer> comparator = Comparator.naturalOrder();
        if (column instanceof Column.Numeric numeric) {
            comparator = Comparator.comparingDouble(
                    row -> Double.isNaN(numeric.values()[row]) ? Double.NEGATIVE_INFINITY : numeric.values()[row]);
        } else if (column instanceof Column.Text text) {
            comparator = Comparator.comparing(text.values()::get, String.CASE_INSENSITIVE_ORDER);
        }
        order = IntStream.range(0, table.rows())
                .boxed()
                .sorted(column != null && descending ? comparator.reversed() : comparator)
                .mapToInt(Integer::intValue)
                .toArray();
        control.setSortColumn(column == null ? null : control.getColumn(sortedBy));
        control.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        control.setItemCount(order.length);
        control.clearAll();
    }

    private String[] row(int index) {
        // GTK asks for the rows that it is removing, as row -1.
        return index >= 0 && index < order.length
                ? cells.stream().map(cell -> cell.apply(order[index])).toArray(String[]::new)
                : new String[0];
    }

    private void copy() {
        int[] rows = Arrays.stream(control.getSelectionIndices())
                .map(index -> order[index])
                .toArray();
        Clips.put(Tables.forPasting(columns, rows));
    }
}
