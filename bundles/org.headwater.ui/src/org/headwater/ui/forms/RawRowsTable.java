package org.headwater.ui.forms;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.DataFile;
import org.headwater.model.site.TableFile;
import org.headwater.series.ReadOptions;
import org.headwater.series.summary.RawRow;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Controls;

/** The first rows of a file, with nothing taken for a heading. */
final class RawRowsTable {
    private static final int ROWS = 100;
    private static final int WIDEST_COLUMN = 260;

    private final Table table;
    private List<RawRow> shown = List.of();

    RawRowsTable(Composite parent) {
        table = Controls.named(Controls.filling(new Table(parent, SWT.BORDER | SWT.FULL_SELECTION)), "Raw rows");
        table.setLinesVisible(true);
        // A selected row would look as if it had been taken for the heading.
        table.addListener(SWT.Selection, event -> table.deselectAll());
        table.addListener(
                SWT.FocusIn,
                event -> event.display.asyncExec(() -> {
                    if (!table.isDisposed()) {
                        table.deselectAll();
                    }
                }));
        table.setFont(SwtSurface.font(TextStyle.LABEL));
    }

    /** Empty if the file cannot even be opened, which its reading explains. */
    static List<RawRow> read(DataFile data) {
        try {
            ReadOptions options = data instanceof TableFile file ? ReadOptions.of(file, null) : ReadOptions.NONE;
            return data.getFile() == null ? List.of() : RawRow.first(ROWS, Elements.path(data), options);
        } catch (InputException | IllegalArgumentException e) {
            return List.of();
        }
    }

    void show(List<RawRow> rows) {
        if (rows.equals(shown)) {
            return;
        }
        shown = rows;
        table.removeAll();
        Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
        int cells = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        for (int column = 0; column <= cells; column++) {
            new TableColumn(table, SWT.LEFT);
        }
        for (RawRow row : rows) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(Stream.concat(Stream.of(row.place().replaceAll("\\D", "")), row.cells().stream())
                    .toArray(String[]::new));
            item.setForeground(0, SwtSurface.colour(Palette.MUTED));
            item.setBackground(0, SwtSurface.colour(Palette.WASH));
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(cells == 1 ? column.getWidth() + 10 : Math.min(WIDEST_COLUMN, column.getWidth() + 10));
        }
    }
}
