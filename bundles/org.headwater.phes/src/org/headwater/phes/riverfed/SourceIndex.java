package org.headwater.phes.riverfed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.whole.Layout;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the sources within reach of a dam without asking them all. */
final class SourceIndex {
    private final Layout layout;
    private final List<Source> sources;
    private final STRtree tree = new STRtree();
    private final double lowestM;

    SourceIndex(Layout layout, List<Source> sources) {
        this.layout = layout;
        this.sources = sources;
        for (int i = 0; i < sources.size(); i++) {
            Envelope extent = new Envelope();
            Arrays.stream(sources.get(i).places())
                    .forEach(place -> extent.expandToInclude(layout.column(place), layout.row(place)));
            tree.insert(extent, i);
        }
        tree.build();
        lowestM = sources.stream()
                .mapToDouble(source -> source.levelM() - source.downstreamHeadM())
                .min()
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Of any source, less the head of the stations below it. */
    double lowestM() {
        return lowestM;
    }

    /** In the order of the sources. */
    List<Supply> near(long dam, double furthestM) {
        // Cells narrow towards the poles, so the box is generous.
        Patch box = layout.around(dam, 1.1 * furthestM);
        IntStream.Builder found = IntStream.builder();
        tree.query(
                new Envelope(box.column(), box.endColumn(), box.row(), box.endRow()),
                index -> found.add((Integer) index));
        return found.build()
                .sorted()
                .mapToObj(sources::get)
                .map(source -> {
                    long place = source.nearest(layout, dam);
                    return new Supply(source, place, layout.distanceM(place, dam));
                })
                .filter(supply -> supply.distanceM() <= furthestM)
                .toList();
    }
}
