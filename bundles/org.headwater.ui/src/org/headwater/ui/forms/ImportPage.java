package org.headwater.ui.forms;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.meta.Meta;
import org.headwater.model.project.DataFile;
import org.headwater.series.summary.RawRow;
import org.headwater.ui.editor.Imports;
import org.headwater.ui.editor.Page;
import org.headwater.ui.paint.ChartSheet;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.session.Session;
import org.headwater.ui.widgets.Controls;

/** A data file's raw rows, what its columns were taken as, its plot and its doubts, beside the settings that mend them. */
public final class ImportPage implements Page {
    private static final int SETTINGS_WIDTH = 330;

    private final Session session;
    private final DataFile data;

    private record Read(List<RawRow> rows, Reading reading) {}

    public ImportPage(Session session, DataFile data) {
        this.session = session;
        this.data = data;
    }

    @Override
    public Control create(Composite parent, ToolBar tools) {
        Composite page = Controls.named(Controls.panel(parent, 3, 0), "Import page");
        new Content(page).refresh();
        return page;
    }

    @Override
    public boolean fillsWindow() {
        return true;
    }

    @Override
    public void perform(String command) {
        // It has nothing to select, copy or arrange.
    }

    /** The page's controls. */
    private final class Content {
        private final Rereading<Read> rereading;
        private final RawRowsTable rows;
        private final ColumnsTable columns;
        private final ChartSheet plot;
        private final Label plotTitle;
        private final Label noPlot;
        private final ConcernsList concerns;
        private final Form form;
        private String plotted = "";

        Content(Composite page) {
            Composite left = Controls.filling(Controls.panel(page, 1, 8));
            new Label(page, SWT.SEPARATOR | SWT.VERTICAL).setLayoutData(new GridData(SWT.FILL, SWT.FILL, false, true));
            Composite right = Controls.panel(page, 1, 0);
            GridDataFactory.fillDefaults().hint(SETTINGS_WIDTH, 40).applyTo(right);
            ((GridLayout) page.getLayout()).horizontalSpacing = 0;

            SashForm bands = Controls.filling(new SashForm(left, SWT.VERTICAL));
            bands.setSashWidth(8);
            rows = new RawRowsTable(part(bands, "In the file"));
            SashForm middle = new SashForm(bands, SWT.HORIZONTAL);
            middle.setSashWidth(12);
            Composite columnsPart = part(middle, "Columns");
            columns = new ColumnsTable(columnsPart, session, data, this::plot);
            Controls.paragraph(columnsPart, columns.hint(), Palette.MUTED).setFont(SwtSurface.font(TextStyle.LABEL));
            Composite doubtsPart = part(middle, "Doubts and findings");
            middle.setWeights(52, 48);
            Composite plotPart = Controls.panel(bands, 1, 0);
            plotTitle = Controls.heading(plotPart, "Plot");
            plot = Controls.named(Controls.filling(new ChartSheet(plotPart, true)), "Plot");
            noPlot = Controls.paragraph(plotPart, "The plot appears here once a column can be read.", Palette.MUTED);
            Controls.setShown(noPlot, false);
            bands.setWeights(26, 38, 36);

            FormPane settings = new FormPane(right);
            form = Form.ofSettings(settings.newPanel(), session, data, settings::explain, settings::fit);
            settings.fit();
            footer(right);
            concerns = new ConcernsList(doubtsPart, form::focus);
            rereading = new Rereading<>(page, data);
            session.listen(page, change -> {
                if (change == Session.Change.MODEL && data.eContainer() != null) {
                    refresh();
                }
            });
        }

        void refresh() {
            form.refresh();
            String column = plotted;
            rereading.refresh(
                    column,
                    copy -> new Read(RawRowsTable.read(copy), Reading.of(copy, column)),
                    this::show,
                    fault -> {});
        }

        private void plot(String column) {
            plotted = column;
            refresh();
        }

        private void show(Read read) {
            Reading reading = read.reading();
            rows.show(read.rows());
            columns.show(reading.columns);
            concerns.show(reading);
            form.suggest(reading::choices);
            plot.show(reading.chart);
            Controls.setText(plotTitle, reading.chart == null ? "Plot" : "Plot of " + reading.chart.title());
            if (Controls.setShown(plot, reading.chart != null) | Controls.setShown(noPlot, reading.chart == null)) {
                plot.getParent().layout();
            }
        }

        private Composite part(Composite parent, String title) {
            Composite part = Controls.panel(parent, 1, 0);
            ((GridLayout) part.getLayout()).verticalSpacing = 4;
            Controls.heading(part, title);
            return part;
        }

        private void footer(Composite parent) {
            Composite footer = Controls.across(Controls.panel(parent, 3, 8));
            Controls.label(footer, "Read as", Palette.INK);
            Combo kind = Controls.named(Controls.wide(new Combo(footer, SWT.READ_ONLY)), "Read as");
            Controls.setChoices(
                    kind, Imports.KINDS.stream().map(Meta::label).toList(), Imports.KINDS.indexOf(data.eClass()));
            kind.setEnabled(!Imports.isUsed(data));
            // Either action disposes of this page, and so must wait until its control has finished.
            kind.addListener(SWT.Selection, event -> {
                EClass chosen = Imports.KINDS.get(kind.getSelectionIndex());
                event.display.asyncExec(() -> Imports.readAs(session, data, chosen));
            });
            Button done = Controls.button(
                    footer, "Done", () -> parent.getDisplay().asyncExec(() -> session.showImport(null)));
            GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(done);
        }
    }
}
