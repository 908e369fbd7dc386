package org.headwater.terrain.steps;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.headwater.terrain.store.Bag;

/** Each kind of work on a tile. The first of its inputs is the tile's shape. */
public enum Step {
    SPILLS("Finding where water spills", 4),
    FILL("Filling depressions", 4),
    FLATS("Joining level ground", 1),
    FLOW("Routing the water", 3),
    OUTFLOWS("Following rivers across tiles", 2),
    CATCHMENTS("Adding up catchments", 2),
    SITES("Finding dam sites", 3),
    SHARES("Following lakes across tiles", 5),
    TABLES("Measuring lakes and walls", 6);

    private final String words;
    private final int effort;

    Step(String words, int effort) {
        this.words = words;
        this.effort = effort;
    }

    public String words() {
        return words;
    }

    /** Roughly how long it takes beside the others, for showing progress. */
    public int effort() {
        return effort;
    }

    /** @param progress is told the share done, and may throw to stop the work */
    public Bag run(List<Bag> inputs, DoubleConsumer progress) {
        Tile tile = new Tile(inputs.get(0));
        float[] heights =
                this == SHARES || this == TABLES ? new float[0] : inputs.get(1).floats(0);
        return switch (this) {
            case SPILLS -> Flood.spills(tile, heights, progress);
            case FILL -> Flood.fill(tile, heights, inputs.get(2).ints(0), progress);
            case FLATS -> new Flats(tile, heights, inputs.get(2)).border();
            case FLOW -> Descent.of(tile, heights, inputs.get(2), progress);
            case OUTFLOWS -> new Catchments(tile, heights, inputs.get(2).bytes(0), new long[0], progress).outflows();
            case CATCHMENTS ->
                new Catchments(
                                tile,
                                heights,
                                inputs.get(2).bytes(0),
                                inputs.get(3).longs(0),
                                progress)
                        .areas();
            case SITES ->
                new Crossings(
                                tile,
                                heights,
                                inputs.get(2).bytes(0),
                                inputs.get(3).floats(0),
                                inputs.get(4).doubles(0))
                        .find();
            case SHARES -> new Tables(tile, inputs.subList(1, 8), progress).shares();
            case TABLES -> new Tables(tile, inputs.subList(1, 8), progress).records(inputs.subList(8, inputs.size()));
        };
    }
}
