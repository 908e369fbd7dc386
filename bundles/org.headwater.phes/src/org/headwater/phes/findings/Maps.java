package org.headwater.phes.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Frame;
import org.headwater.phes.lakes.Polylines;
import org.headwater.phes.model.phes.TerrainStudy;
import org.headwater.phes.survey.DamProbe;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Ints;
import org.headwater.phes.terrain.Terrain;
import org.headwater.study.result.Layer;
import org.headwater.study.result.MapView;

/** The map that every study of terrain starts from: the ground, its streams, and a dam to try. */
public final class Maps {
    private static final double LEAST_DRAWN_CELLS = 600;
    private static final double DRAWN_SHARE_OF_TERRAIN = 4e-4;

    private Maps() {}

    public static MapView of(
            TerrainStudy study, Drainage drainage, List<? extends Layer> below, List<? extends Layer> above) {
        Frame frame = drainage.terrain().frame();
        List<Layer> layers = new ArrayList<>(List.of(frame.layer(
                "terrain",
                "Terrain",
                "m",
                Layer.Shading.TERRAIN,
                drainage.terrain().ground())));
        layers.addAll(below);
        layers.add(streams(drainage, study.getStreamCatchment() * 1e4));
        layers.addAll(above);
        return frame.map("Map", layers, new DamProbe(drainage, study));
    }

    /** Only the larger ones, which can be told apart when the whole terrain is in view. */
    private static Layer streams(Drainage drainage, double streamM2) {
        Terrain terrain = drainage.terrain();
        float[] catchmentM2 = drainage.catchmentM2();
        double leastM2 = Math.max(
                streamM2,
                Math.max(LEAST_DRAWN_CELLS, DRAWN_SHARE_OF_TERRAIN * catchmentM2.length)
                        * terrain.areaM2(catchmentM2.length / 2));
        int[] cells = IntStream.range(0, terrain.frame().rows())
                .parallel()
                .flatMap(row -> Arrays.stream(streamCells(drainage, row, leastM2)))
                .toArray();
        List<Layer.Shape> lines = new ArrayList<>();
        for (int head : cells) {
            int above = drainage.mainUpstream(head);
            if (above < 0 || catchmentM2[above] < leastM2) {
                lines.add(new Layer.Shape(0, List.of(course(drainage, head))));
            }
        }
        return new Layer.Shapes("streams", "Streams", Layer.Kind.LINES, "stream", "", true, lines);
    }

    private static int[] streamCells(Drainage drainage, int row, double leastM2) {
        Ints found = new Ints();
        for (int cell = row * drainage.terrain().columns(),
                        end = cell + drainage.terrain().columns();
                cell < end;
                cell++) {
            if (drainage.catchmentM2()[cell] >= leastM2 && drainage.flow()[cell] < Drainage.OUTLET) {
                found.add(cell);
            }
        }
        return found.toArray();
    }

    /** Down to where it joins a larger stream. */
    private static double[] course(Drainage drainage, int head) {
        Frame frame = drainage.terrain().frame();
        Ints cells = new Ints();
        cells.add(head);
        for (int cell = head, below = drainage.downstream(head);
                below >= 0;
                cell = below, below = drainage.downstream(below)) {
            cells.add(below);
            if (drainage.mainUpstream(below) != cell) {
                break;
            }
        }
        double[] points = new double[2 * cells.size()];
        Arrays.setAll(
                points,
                i -> (i % 2 == 0 ? cells.get(i / 2) % frame.columns() : cells.get(i / 2) / frame.columns()) + 0.5);
        return drainage.terrain().placed(Polylines.simplified(points, 0.8));
    }
}
