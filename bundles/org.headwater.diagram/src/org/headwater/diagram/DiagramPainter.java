package org.headwater.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.drawing.Box;
import org.headwater.drawing.Outline;
import org.headwater.drawing.Palette;
import org.headwater.drawing.Surface;
import org.headwater.drawing.TextStyle;
import org.headwater.drawing.svg.SvgSurface;
import org.headwater.model.Elements;
import org.headwater.model.device.Current;
import org.headwater.model.device.Node;
import org.headwater.model.system.Bus;
import org.headwater.model.system.Connection;
import org.headwater.model.system.EnergySystem;

/** Draws a scene, with the energy along its links if there is a result. */
public final class DiagramPainter {
    private static final int AC = 0xFF3C4B57;
    private static final int DC = 0xFFC8553D;
    private static final TextStyle NAME = new TextStyle(13, true, Palette.INK, 0);
    private static final TextStyle ENERGY = new TextStyle(11, false, Palette.INK, 0.5);

    private final Surface surface;
    private final Flows flows;

    public DiagramPainter(Surface surface, Flows flows) {
        this.surface = surface;
        this.flows = flows;
    }

    public static String svg(EnergySystem system, Flows flows) {
        Scene scene = Scene.of(system, Placement.of(system));
        return SvgSurface.of(
                Elements.label(system),
                scene.bounds(),
                surface -> new DiagramPainter(surface, flows).paint(scene, scene.bounds()));
    }

    public static Outline line(List<Spot> route) {
        Outline line = new Outline();
        route.forEach(spot -> line.line(spot.x(), spot.y()));
        return line;
    }

    /** @param visible what lies outside it is skipped */
    public void paint(Scene scene, Box visible) {
        Box near = visible.grown(60);
        scene.routes().forEach((connection, route) -> {
            if (IntStream.range(1, route.size())
                    .anyMatch(
                            i -> Router.segment(route.get(i - 1), route.get(i)).intersects(near))) {
                link(connection, route);
            }
        });
        scene.boxes().forEach((node, box) -> {
            if (box.intersects(near)) {
                node(node, box);
            }
        });
    }

    public void node(Node node, Box box) {
        if (node instanceof Bus bus) {
            surface.fill(Outline.rounded(box, 3), colour(bus));
            Box caption = Scene.caption(box);
            surface.text(
                    NAME.fitted(Captions.of(bus), 1.4 * caption.width()),
                    caption.centreX(),
                    caption.centreY(),
                    NAME.centred().in(colour(bus)));
            return;
        }
        String symbol = Symbols.of(node.eClass());
        surface.fill(Outline.rounded(box, 7), Palette.PAPER);
        surface.stroke(Outline.rounded(box, 7), 0xFFAEBAC4, 1);
        Box tile = Box.around(box.x() + 26, box.centreY(), 40, 40);
        Symbols.paintTile(surface, symbol, tile);
        double left = tile.right() + 7;
        surface.text(NAME.fitted(Elements.label(node), box.right() - left - 3), left, box.centreY() - 9, NAME);
        surface.text(
                TextStyle.LABEL.fitted(Captions.rating(node), box.right() - left - 3),
                left,
                box.centreY() + 9,
                TextStyle.LABEL);
    }

    private void link(Connection connection, List<Spot> route) {
        Node bus = connection.getFrom() instanceof Bus ? connection.getFrom() : connection.getTo();
        int colour = bus instanceof Bus electrical ? colour(electrical) : Palette.of("hydro", 0);
        double[] energy = flows.byId().get(connection.getId());
        double width = energy == null || flows.largestKwh() <= 0
                ? bus instanceof Bus ? 1.6 : 3.5
                : 1 + 7 * Math.sqrt(Math.max(energy[0], energy[1]) / flows.largestKwh());
        surface.stroke(line(route), Palette.mix(colour, Palette.PAPER, 0.3), width, !(bus instanceof Bus));
        if (energy != null) {
            int longest = IntStream.range(1, route.size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            i -> Math.abs(route.get(i).x() - route.get(i - 1).x())))
                    .orElse(1);
            label(route.get(longest - 1), route.get(longest), energy, width);
        }
    }

    /** What flows to the right stands above the line, and what flows to the left below it. */
    private void label(Spot from, Spot to, double[] energyKwh, double lineWidth) {
        for (int way = 0; way < 2; way++) {
            boolean rightwards = to.x() > from.x() == (way == 0);
            if (energyKwh[way] > 1e-3 * energyKwh[1 - way]) {
                String amount = Captions.brief(energyKwh[way], "kWh");
                double y = (from.y() + to.y()) / 2 + (rightwards ? -1 : 1) * (lineWidth / 2 + 8);
                surface.text(rightwards ? amount + " ›" : "‹ " + amount, (from.x() + to.x()) / 2, y, ENERGY);
            }
        }
    }

    private static int colour(Bus bus) {
        return bus.getCurrent() == Current.AC ? AC : DC;
    }
}
