package org.headwater.ui.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.headwater.study.result.Layer;
import org.headwater.ui.widgets.Controls;

/** A tick and a slider of opacity for each layer. */
final class LayerPanel {
    private LayerPanel() {}

    static void fill(Composite panel, MapSheet sheet) {
        List<Layer> layers = new ArrayList<>(sheet.painter().map().layers());
        Collections.reverse(layers);
        for (Layer layer : layers) {
            Button shown = Controls.named(Controls.wide(new Button(panel, SWT.CHECK)), layer.title());
            shown.setText(layer.title().replace("&", "&&"));
            shown.setToolTipText(layer.title());
            shown.setSelection(sheet.painter().opacity(layer) > 0);
            Scale opacity = Controls.named(new Scale(panel, SWT.HORIZONTAL), layer.title() + " opacity");
            GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(opacity);
            opacity.setToolTipText("Opacity");
            opacity.setSelection(
                    shown.getSelection() ? (int) (100 * sheet.painter().opacity(layer)) : 100);
            Listener apply = event -> {
                shown.setSelection(shown.getSelection() || event.widget == opacity);
                sheet.painter().setOpacity(layer, shown.getSelection() ? opacity.getSelection() / 100.0 : 0);
                sheet.refresh();
            };
            shown.addListener(SWT.Selection, apply);
            opacity.addListener(SWT.Selection, apply);
        }
    }
}
