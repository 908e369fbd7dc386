package org.headwater.phes.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headwater.phes.lakes.Polylines;
import org.headwater.phes.model.phes.TerrainStudy;
import org.headwater.phes.survey.DamProbe;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Land;
import org.headwater.phes.terrain.Overviews;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Ints;
import org.headwater.terrain.steps.Patch;

/** The map that every study of terrain starts from: the ground, its streams, and a dam to try. */
public final class Maps {
    private static final double LEAST_DRAWN_CELLS = 600;
    private static final double DRAWN_SHARE_OF_TERRAIN = 4e-4;
    private static final double MOST_CELLS_FOR_A_STREAM = 50_000;

    private Maps() {}

    public static MapView of(
            TerrainStudy study,
            Land land,
            List<? extends Layer> below,
            List<? extends Layer> above,
            StudyContext context) {
        List<Layer> layers = new ArrayList<>(List.of(Overviews.ground(land)));
        layers.addAll(below);
        layers.add(streams(land, study.getStreamCatchment() * 1e4, context));
        layers.addAll(above);
        return land.frame().map("Map", layers, new DamProbe(land, study));
    }

    /** Only the larger ones, which can be told apart when the whole terrain is in view. */
    private static Layer streams(Land land, double streamM2, StudyContext context) {
        double cells = Math.min(
                MOST_CELLS_FOR_A_STREAM,
                DRAWN_SHARE_OF_TERRAIN * land.frame().columns() * land.frame().rows());
        double leastM2 = Math.max(
                streamM2, Math.max(LEAST_DRAWN_CELLS, cells) * land.layout().usualAreaM2());
        List<Layer.Shape> lines = new ArrayList<>();
        for (int tile : land.routed().tiles()) {
            context.progress("Drawing the map", 0.98);
            Patch own = land.layout().tile(tile);
            Drainage window = land.window(own);
            for (int head : window.cells(
                    own, cell -> window.flow()[cell] < Flow.OUTLET && window.catchmentM2(cell) >= leastM2)) {
                int above = window.mainUpstream(head);
                if (above < 0
                        || window.catchmentM2(above) < leastM2
                        || !own.contains(window.column(above), window.row(above))) {
                    lines.add(new Layer.Shape(0, List.of(course(window, own, head))));
                }
            }
        }
        return new Layer.Shapes("streams", "Streams", Layer.Kind.LINES, "stream", "", true, lines);
    }

    /** Down to where it joins a larger stream, or leaves the tile. */
    private static double[] course(Drainage window, Patch own, int head) {
        Ints cells = new Ints();
        cells.add(head);
        for (int cell = head, below = window.downstream(head);
                below >= 0;
                cell = below, below = window.downstream(below)) {
            cells.add(below);
            if (!own.contains(window.column(below), window.row(below)) || window.mainUpstream(below) != cell) {
                break;
            }
        }
        double[] points = new double[2 * cells.size()];
        Arrays.setAll(points, i -> (i % 2 == 0 ? window.column(cells.get(i / 2)) : window.row(cells.get(i / 2))) + 0.5);
        return window.land().placed(Polylines.simplified(points, 0.8));
    }
}
