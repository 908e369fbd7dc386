package org.headwater.ui.forms;

import java.util.List;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Label;
import org.headwater.drawing.Palette;
import org.headwater.drawing.TextStyle;
import org.headwater.model.Elements;
import org.headwater.model.ModelFiles;
import org.headwater.model.meta.Values;
import org.headwater.model.project.DataFile;
import org.headwater.model.project.Element;
import org.headwater.study.result.Chart;
import org.headwater.study.result.MapView;
import org.headwater.ui.paint.ChartSheet;
import org.headwater.ui.paint.MapThumbnail;
import org.headwater.ui.paint.SwtSurface;
import org.headwater.ui.widgets.Background;
import org.headwater.ui.widgets.Controls;
import org.jspecify.annotations.Nullable;

/** Under a data file's name: a plot of it, and what the reader found. It is read again as the user corrects it. */
final class DataPreview {
    private final Form form;
    private final ChartSheet plot;
    private final MapThumbnail thumbnail;
    private final Label findings;
    private final Background<Preview> reading;
    private List<String> readWith = List.of();

    DataPreview(Form form) {
        this.form = form;
        plot = Controls.named(Controls.across(new ChartSheet(form.panel(), false)), "Preview");
        ((GridData) plot.getLayoutData()).heightHint = 150;
        Controls.setShown(plot, false);
        thumbnail = Controls.named(Controls.across(new MapThumbnail(form.panel())), "Map preview");
        ((GridData) thumbnail.getLayoutData()).heightHint = 190;
        Controls.setShown(thumbnail, false);
        findings = Controls.named(Controls.paragraph(form.panel(), "Reading…", Palette.MUTED), "Findings");
        findings.setFont(SwtSurface.font(TextStyle.LABEL));
        reading = new Background<>(plot);
    }

    void refresh() {
        Element element = form.element();
        List<String> values = element.eClass().getEAllAttributes().stream()
                .map(attribute -> Values.text(element, attribute))
                .toList();
        if (values.equals(readWith)) {
            return;
        }
        readWith = values;
        DataFile copy = (DataFile) ModelFiles.copy(form.session().project())
                .getData()
                .get(form.session().project().getData().indexOf(element));
        reading.start(
                "Reading " + Elements.label(element),
                () -> Preview.of(copy),
                preview -> {
                    form.suggest("column", preview.choices());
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
