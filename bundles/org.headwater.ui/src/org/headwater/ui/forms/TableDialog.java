package org.headwater.ui.forms;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.headwater.drawing.Palette;
import org.headwater.model.meta.Meta;
import org.headwater.ui.paint.ChartSheet;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** Edits a table beside its plot, which follows each keystroke. */
final class TableDialog extends org.eclipse.jface.dialogs.Dialog {
    private final EStructuralFeature feature;
    private final Tabulation tabulation;
    private final Consumer<Runnable> apply;
    private @Nullable CellGrid grid;

    TableDialog(Shell parent, EStructuralFeature feature, Tabulation tabulation, Consumer<Runnable> apply) {
        super(parent);
        this.feature = feature;
        this.tabulation = tabulation;
        this.apply = apply;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Meta.label(feature));
        boolean wide = tabulation.headings().size() > 2;
        Composite body = Controls.panel(parent, wide ? 1 : 2, 12);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        Label about = Controls.paragraph(
                body, Meta.documentation(feature) + " Cells can be pasted from a spreadsheet.", Palette.MUTED);
        ((GridData) about.getLayoutData()).widthHint = 600;
        ChartSheet plot = new ChartSheet(body, false);
        GridDataFactory.fillDefaults()
                .grab(true, !wide)
                .hint(440, wide ? 160 : 340)
                .applyTo(plot);
        Label fault = Controls.paragraph(body, "", Palette.ERROR);
        CellGrid cells = new CellGrid(body, tabulation, () -> check(plot, fault));
        grid = cells;
        cells.control().moveAbove(plot);
        GridDataFactory.fillDefaults()
                .grab(wide, true)
                .hint(SWT.DEFAULT, wide ? 230 : 340)
                .applyTo(cells.control());
        Controls.button(body, tabulation.rowNames().isEmpty() ? "Remove the row" : "Clear all", cells::remove);
        return body;
    }

    private void check(ChartSheet plot, Label fault) {
        List<List<String>> rows = requireNonNull(grid).rows();
        plot.show(tabulation.chart(rows).orElse(null));
        try {
            tabulation.change(rows);
            fault.setText("");
        } catch (IllegalArgumentException e) {
            Controls.setText(fault, e.getMessage() + ".");
        }
        getButton(IDialogConstants.OK_ID).setEnabled(fault.getText().isEmpty());
    }

    @Override
    protected void okPressed() {
        apply.accept(tabulation.change(requireNonNull(grid).rows()));
        super.okPressed();
    }
}
