package org.headwater.ui.diagram;

import java.util.List;
import org.headwater.diagram.DiagramPainter;
import org.headwater.diagram.Flows;
import org.headwater.diagram.Scene;
import org.headwater.diagram.Spot;
import org.headwater.drawing.Box;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.model.device.Device;
import org.headwater.model.device.Node;
import org.headwater.model.system.Bus;
import org.jspecify.annotations.Nullable;

/** Carries a palette entry over the diagram. */
final class CreateGesture implements Gesture {
    private final Drawing drawing;
    private final PaletteEntry entry;
    private final Node sample;
    private @Nullable Spot spot;
    private @Nullable Bus bus;

    CreateGesture(Drawing drawing, PaletteEntry entry) {
        this.drawing = drawing;
        this.entry = entry;
        sample = entry.create();
    }

    @Override
    public void drag(Spot to) {
        spot = to;
        bus = drawing.scene()
                .nodeNear(to)
                .filter(node -> node instanceof Bus && sample instanceof Device)
                .map(Bus.class::cast)
                .orElse(null);
    }

    @Override
    public void finish() {
        if (spot != null) {
            drawing.create(entry, spot, bus);
        }
    }

    @Override
    public void paint(Surface surface) {
        if (spot != null) {
            new DiagramPainter(surface, Flows.NONE)
                    .node(sample, Scene.boxAt(sample instanceof Bus, drawing.snapped(spot, List.of())));
        }
        Box bar = drawing.scene().boxes().get(bus);
        if (bar != null) {
            Marks.ring(surface, bar, Palette.GOOD);
        }
    }
}
