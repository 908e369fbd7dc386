package org.headwater.ui.forms;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Label;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.project.DataFile;
import org.headwater.study.result.Chart;
import org.headwater.study.result.MapView;
import org.headwater.ui.editor.Imports;
import org.headwater.ui.paint.ChartSheet;
import org.headwater.ui.paint.MapThumbnail;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** Under a data file's name: a plot of it, and what the reader found. It is read again as the user corrects it. */
final class DataPreview {
    private final Form form;
    private final ChartSheet plot;
    private final MapThumbnail thumbnail;
    private final Label findings;
    private final Rereading<Preview> reading;

    DataPreview(Form form) {
        this.form = form;
        if (Imports.hasPage(form.element())) {
            Controls.across(Controls.button(
                    form.panel(), "Open the import page", () -> Imports.open(form.session(), form.element())));
        }
        plot = Controls.named(Controls.across(new ChartSheet(form.panel(), false)), "Preview");
        ((GridData) plot.getLayoutData()).heightHint = 150;
        Controls.setShown(plot, false);
        thumbnail = Controls.named(Controls.across(new MapThumbnail(form.panel())), "Map preview");
        ((GridData) thumbnail.getLayoutData()).heightHint = 190;
        Controls.setShown(thumbnail, false);
        findings = Controls.named(Controls.paragraph(form.panel(), "Reading…", Palette.MUTED), "Findings");
        findings.setFont(SwtSurface.font(TextStyle.LABEL));
        reading = new Rereading<>(plot, (DataFile) form.element());
    }

    void refresh() {
        reading.refresh(
                "",
                Preview::of,
                preview -> {
                    form.suggest(preview.choices());
                    show(preview.picture(), preview.text(), preview.picture() == null);
                },
                fault -> show(null, fault + ".", true));
    }

    private void show(@Nullable Object picture, String text, boolean fault) {
        plot.show(picture instanceof Chart chart ? chart : null);
        Controls.setShown(plot, picture instanceof Chart);
        thumbnail.show(picture instanceof MapView map ? map : null);
        Controls.setShown(thumbnail, picture instanceof MapView);
        Controls.setText(findings, text);
        findings.setForeground(SwtSurface.colour(fault ? Palette.ERROR : Palette.MUTED));
        form.resized();
    }
}
