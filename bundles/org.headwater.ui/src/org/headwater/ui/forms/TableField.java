package org.headwater.ui.forms;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.headwater.drawing.TextStyle;
import org.headwater.model.edit.Edits;
import org.headwater.model.meta.Meta;
import org.headwater.study.result.Chart;
import org.headwater.ui.paint.ChartSheet;
import org.headwater.ui.widgets.Controls;

/** A list of numbers, a curve or a list of parts: a small plot, and a button that opens them as a table. */
final class TableField extends Field {
    private static final int FEW = 6;

    private final Tabulation tabulation;
    private final Button button;
    private final ChartSheet plot;

    TableField(Form form, EStructuralFeature feature) {
        super(form, feature);
        tabulation = feature instanceof EReference list
                ? new PartsTabulation(form.element(), list)
                : new NumbersTabulation(form.element(), feature);
        button = Controls.wide(Controls.button(form.panel(), "", this::edit));
        ((GridData) button.getLayoutData()).horizontalSpan = 2;
        plot = Controls.across(new ChartSheet(form.panel(), false));
        ((GridData) plot.getLayoutData()).heightHint = 150;
        plot.addListener(SWT.MouseDoubleClick, event -> edit());
        finish(button);
    }

    @Override
    boolean showValue() {
        List<List<String>> rows = tabulation.rows();
        // A few numbers say more as text than as bars.
        boolean few = tabulation instanceof NumbersTabulation
                && rows.size() <= FEW
                && rows.stream().allMatch(row -> row.size() == 1);
        Optional<Chart> chart = tabulation.chart(rows).filter(any -> !few);
        button.setText(
                rows.isEmpty()
                        ? "None: add…"
                        : few
                                ? TextStyle.LABEL.fitted(
                                        Edits.text(form.element(), feature).replace(" ", ", "), 110)
                                : "Edit " + rows.size() + (rows.size() == 1 ? " row…" : " rows…"));
        plot.show(chart.orElse(null));
        return Controls.setShown(plot, chart.isPresent());
    }

    private void edit() {
        new TableDialog(
                        button.getShell(),
                        feature,
                        tabulation,
                        change -> form.session().document().edit("Set " + Meta.noun(feature), change))
                .open();
    }
}
