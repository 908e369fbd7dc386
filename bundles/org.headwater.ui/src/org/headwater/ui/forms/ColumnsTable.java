package org.headwater.ui.forms;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.DataFile;
import org.headwater.model.site.PowerCurveFile;
import org.headwater.model.site.SeriesFile;
import org.headwater.model.site.SitePackage;
import org.headwater.model.site.WeatherFile;
import org.headwater.report.Quantities;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;

/** What each column was taken as. A series' columns are ticked, and the others' are given their parts from a menu. */
final class ColumnsTable {
    private static final List<String> HEADINGS = List.of("Column", "Taken as", "Unit", "Mean", "Gaps");
    private static final int TAKEN_AS = 1;

    private final Session session;
    private final DataFile data;
    private final Table table;
    private List<Reading.Column> columns = List.of();

    /** @param plot hears the name of the column to plot, or an empty one for that which is used */
    ColumnsTable(Composite parent, Session session, DataFile data, Consumer<String> plot) {
        this.session = session;
        this.data = data;
        Composite holder = Controls.filling(new Composite(parent, SWT.NONE));
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        int ticks = data instanceof SeriesFile ? SWT.CHECK : SWT.NONE;
        table = Controls.named(new Table(holder, SWT.BORDER | SWT.FULL_SELECTION | ticks), "Columns");
        table.setHeaderVisible(true);
        table.setFont(SwtSurface.font(TextStyle.LABEL));
        int[] weights = data instanceof WeatherFile ? new int[] {33, 37, 10, 11, 9} : new int[] {47, 23, 10, 11, 9};
        for (int i = 0; i < HEADINGS.size(); i++) {
            TableColumn column = new TableColumn(table, i < 3 ? SWT.LEFT : SWT.RIGHT);
            column.setText(HEADINGS.get(i));
            layout.setColumnData(column, new ColumnWeightData(weights[i], 30));
        }
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                useTicked();
                plot.accept("");
            } else if (event.item instanceof TableItem item) {
                Reading.Column column = columns.get(table.indexOf(item));
                plot.accept(item.getChecked() ? "" : column.name());
            }
        });
        if (ticks == SWT.NONE) {
            table.setMenu(Controls.menu(table, this::offerParts));
            table.addListener(SWT.MouseUp, event -> {
                TableItem item = table.getItem(new Point(event.x, event.y));
                if (event.button == 1
                        && item != null
                        && item.getBounds(TAKEN_AS).contains(event.x, event.y)) {
                    table.getMenu().setVisible(true);
                }
            });
        }
    }

    String hint() {
        return data instanceof SeriesFile
                ? "Tick one, or several for their sum. Click a name to plot it."
                : data instanceof PowerCurveFile
                        ? "Click what a column is taken as to change that."
                        : "Click a name to plot it, or what it is taken as to change that.";
    }

    void show(List<Reading.Column> next) {
        columns = next;
        table.setItemCount(next.size());
        for (int row = 0; row < next.size(); row++) {
            Reading.Column column = next.get(row);
            boolean used = !column.takenAs().isEmpty();
            TableItem item = table.getItem(row);
            item.setText(new String[] {
                column.name(),
                (used ? column.takenAs() : "Not used") + (data instanceof SeriesFile ? "" : "  ▾"),
                Quantities.unit(column.unit()),
                column.mean(),
                column.gaps()
            });
            item.setChecked(used || isNamed(column));
            item.setForeground(SwtSurface.colour(used ? Palette.INK : Palette.MUTED));
        }
    }

    /** Columns that cannot be added stay ticked, so that one can be unticked. */
    private boolean isNamed(Reading.Column column) {
        return data instanceof SeriesFile series
                && series.getColumn() != null
                && List.of(series.getColumn().split(Pattern.quote(TableReading.PLUS)))
                        .contains(column.name());
    }

    private void useTicked() {
        String sum = Arrays.stream(table.getItems())
                .filter(TableItem::getChecked)
                .map(TableItem::getText)
                .collect(Collectors.joining(TableReading.PLUS));
        SeriesFile series = (SeriesFile) data;
        if (sum.equals(Objects.requireNonNullElse(series.getColumn(), ""))) {
            // The column that was found without being named cannot be unticked.
            show(columns);
            return;
        }
        session.document().edit("Set column", () -> series.setColumn(sum.isEmpty() ? null : sum));
    }

    private void offerParts(Menu menu) {
        if (table.getSelectionIndex() < 0) {
            return;
        }
        String name = columns.get(table.getSelectionIndex()).name();
        List<EAttribute> parts = data.eClass().getEAllAttributes().stream()
                .filter(setting -> Meta.get(setting, "format").equals("column")
                        && setting != SitePackage.Literals.POWER_CURVE_FILE__TURBINE)
                .toList();
        for (EAttribute part : parts) {
            String noun = data instanceof PowerCurveFile ? "column of power" : Meta.noun(part);
            Controls.item(
                    menu,
                    "Use as the " + noun,
                    () -> session.document().edit("Set " + noun, () -> {
                        parts.stream()
                                .filter(other -> name.equals(data.eGet(other)))
                                .forEach(data::eUnset);
                        data.eSet(part, name);
                    }));
        }
    }
}
