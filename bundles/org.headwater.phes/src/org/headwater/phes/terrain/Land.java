package org.headwater.phes.terrain;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headwater.gis.raster.Frame;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.steps.Tile;
import org.headwater.terrain.store.Bag;
import org.headwater.terrain.tasks.Item;
import org.headwater.terrain.tasks.Workshop;
import org.headwater.terrain.whole.Layout;
import org.headwater.terrain.whole.Routed;
import org.jspecify.annotations.Nullable;

/** A routed terrain of any size, which is looked at through windows. A place numbers one of its cells. */
public final class Land {
    /** How much coarser the overview in each tile is. */
    static final int OVERVIEW_STEP = 16;

    private final Frame frame;
    private final Routed routed;
    private final Layout layout;
    private final Map<Integer, Item> excluded;
    private final @Nullable Drainage whole;

    /** @param excluded by tile, for those that have any: a byte for each cell, not 0 where no lake may flood */
    Land(Frame frame, Routed routed, Map<Integer, Item> excluded) {
        this.frame = frame;
        this.routed = routed;
        this.excluded = excluded;
        layout = routed.layout();
        whole = layout.tiles() > 1
                ? null
                : routed.sheet(Routed.Sheet.FLOW, 0)
                        .filter(flow -> flow.view(0, ByteBuffer.class).hasArray())
                        .map(flow -> inMemory())
                        .orElse(null);
    }

    /** @param heightsM of a part of the frame, with NaN for no data and beyond the frame */
    public static Land of(
            Frame frame,
            int tileSide,
            Workshop workshop,
            Function<Patch, Optional<String>> recipe,
            Function<Patch, float[]> heightsM) {
        Layout layout = new Layout(frame.columns(), tileSide, frame.cellWidthsM(), frame.cellHeightsM());
        SortedMap<Integer, Workshop.Order> orders = new TreeMap<>();
        for (int tile = 0; tile < layout.tiles(); tile++) {
            int index = tile;
            Patch padded = layout.tile(tile).grown(Tile.MARGIN);
            recipe.apply(padded)
                    .ifPresent(text -> orders.put(
                            index,
                            new Workshop.Order(padded + text, () -> groundTile(padded, heightsM.apply(padded)))));
        }
        Iterator<Item> read = workshop.prepare("ground", "Reading the terrain", List.copyOf(orders.values()))
                .iterator();
        SortedMap<Integer, Item> ground = new TreeMap<>();
        orders.keySet().forEach(tile -> ground.put(tile, read.next()));
        ground.values().removeIf(item -> item.bag().view(0, FloatBuffer.class).capacity() == 0);
        return new Land(frame, new Routed(layout, ground, workshop), Map.of());
    }

    /** Its heights and their overview; neither if it has no data, as over the sea of many terrains. */
    private static Bag groundTile(Patch padded, float[] heightsM) {
        if (IntStream.range(0, heightsM.length).allMatch(cell -> Float.isNaN(heightsM[cell]))) {
            return Bag.of(new float[0], new float[0]);
        }

        int across = padded.columns() / OVERVIEW_STEP;
        float[] overview = new float[across * (padded.rows() / OVERVIEW_STEP)];
        for (int i = 0; i < overview.length; i++) {
            overview[i] = heightsM[
                    (i / across * padded.columns() + i % across) * OVERVIEW_STEP
                            + (padded.columns() + 1) * OVERVIEW_STEP / 2];
        }
        return Bag.of(heightsM, overview);
    }

    public Land excluding(Map<Integer, Item> cells) {
        return new Land(frame, routed, cells);
    }

    public Frame frame() {
        return frame;
    }

    public Routed routed() {
        return routed;
    }

    public Layout layout() {
        return layout;
    }

    /** -1 beyond the terrain. */
    public long placeAt(double x, double y) {
        int column = (int) Math.floor(frame.column(x));
        int row = (int) Math.floor(frame.row(y));
        return Double.isFinite(x + y) && layout.all().contains(column, row) ? layout.place(column, row) : -1;
    }

    /** As x and y. */
    public double[] centre(long place) {
        return new double[] {frame.x(layout.column(place) + 0.5), frame.y(layout.row(place) + 0.5)};
    }

    /** Longitude and latitude. */
    public double[] degrees(long place) {
        return frame.crs().toDegrees(centre(place)[0], centre(place)[1]);
    }

    /** From one centre to another, as x, y, x, y. */
    public double[] line(long from, long to) {
        return new double[] {centre(from)[0], centre(from)[1], centre(to)[0], centre(to)[1]};
    }

    /** From columns and rows, which may have fractions, to x and y. */
    public double[] placed(double[] points) {
        double[] xy = new double[points.length];
        Arrays.setAll(xy, i -> i % 2 == 0 ? frame.x(points[i]) : frame.y(points[i]));
        return xy;
    }

    public float groundM(long place) {
        return value(Routed.Sheet.GROUND, place);
    }

    public float filledM(long place) {
        return value(Routed.Sheet.FILLED, place);
    }

    public float catchmentM2(long place) {
        return Math.abs(value(Routed.Sheet.CATCHMENT, place));
    }

    /** Whether the catchment reaches higher ground at the edge of the data, and so may be larger than it seems. */
    public boolean isCut(long place) {
        return value(Routed.Sheet.CATCHMENT, place) < 0;
    }

    public byte flow(long place) {
        return routed.sheet(Routed.Sheet.FLOW, layout.tileAt(place))
                .map(flow -> flow.view(0, ByteBuffer.class).get(cell(place)))
                .orElse(Flow.VOID);
    }

    /** -1 where the water leaves. */
    public long downstream(long place) {
        byte flow = flow(place);
        return flow < Flow.OUTLET ? place + layout.place(Flow.columnStep(flow), Flow.rowStep(flow)) : -1;
    }

    /** Of the stream cells within reach, the nearest of those that carry at least a tenth of the largest; -1 if none. */
    public long nearestStream(long around, double reachM, double leastM2) {
        Patch patch = layout.around(around, reachM).within(layout.all());
        Drainage window = window(patch);
        int[] streams = IntStream.range(patch.row(), patch.endRow())
                .flatMap(row -> IntStream.range(0, patch.columns())
                        .map(across -> window.patch().cell(patch.column() + across, row)))
                .filter(cell -> window.flow()[cell] < Flow.OUTLET && window.catchmentM2(cell) >= leastM2)
                .toArray();
        double largestM2 =
                Arrays.stream(streams).mapToDouble(window::catchmentM2).max().orElse(0);
        return Arrays.stream(streams)
                .filter(cell -> window.catchmentM2(cell) >= largestM2 / 10)
                .mapToObj(window::place)
                .min(Comparator.comparingDouble(place -> layout.distanceM(place, around)))
                .orElse(-1L);
    }

    /** One that holds these cells and their neighbours, as far as they are on the terrain. */
    public Drainage window(Patch wanted) {
        if (whole != null) {
            return whole;
        }
        Patch patch = wanted.within(layout.all()).grown(Tile.MARGIN);
        byte[] flow = bytes(patch, Flow.VOID, tile -> routed.sheet(Routed.Sheet.FLOW, tile));
        Arrays.stream(patch.rim(patch::cell)).forEach(cell -> flow[cell] = Flow.BEYOND);
        return new Drainage(
                this,
                patch,
                floats(Routed.Sheet.GROUND, patch),
                floats(Routed.Sheet.FILLED, patch),
                flow,
                () -> floats(Routed.Sheet.CATCHMENT, patch),
                excluded.isEmpty()
                        ? new byte[0]
                        : bytes(
                                patch,
                                (byte) 0,
                                tile -> Optional.ofNullable(excluded.get(tile)).map(Item::bag)));
    }

    private Drainage inMemory() {
        Function<Routed.Sheet, Bag> sheet = name -> routed.sheet(name, 0).orElseThrow();
        return new Drainage(
                this,
                layout.all().grown(Tile.MARGIN),
                sheet.apply(Routed.Sheet.GROUND).floats(0),
                sheet.apply(Routed.Sheet.FILLED).floats(0),
                sheet.apply(Routed.Sheet.FLOW).bytes(0),
                () -> sheet.apply(Routed.Sheet.CATCHMENT).floats(0),
                Optional.ofNullable(excluded.get(0))
                        .map(cells -> cells.bag().bytes(0))
                        .orElse(new byte[0]));
    }

    private float value(Routed.Sheet sheet, long place) {
        return routed.sheet(sheet, layout.tileAt(place))
                .map(values -> values.view(0, FloatBuffer.class).get(cell(place)))
                .orElse(Float.NaN);
    }

    private int cell(long place) {
        return layout.tile(layout.tileAt(place)).grown(Tile.MARGIN).cell(layout.column(place), layout.row(place));
    }

    private float[] floats(Routed.Sheet sheet, Patch patch) {
        float[] values = new float[patch.cells()];
        Arrays.fill(values, Float.NaN);
        layout.tilesIn(patch)
                .forEach(tile -> routed.sheet(sheet, tile)
                        .map(bag -> bag.view(0, FloatBuffer.class))
                        .ifPresent(from ->
                                copyRows(tile, patch, (start, to, count) -> from.get(start, values, to, count))));
        return values;
    }

    private byte[] bytes(Patch patch, byte absent, IntFunction<Optional<Bag>> ofTile) {
        byte[] values = new byte[patch.cells()];
        Arrays.fill(values, absent);
        layout.tilesIn(patch)
                .forEach(tile -> ofTile.apply(tile)
                        .map(bag -> bag.view(0, ByteBuffer.class))
                        .ifPresent(from ->
                                copyRows(tile, patch, (start, to, count) -> from.get(start, values, to, count))));
        return values;
    }

    private interface RowCopier {
        void copy(int from, int to, int count);
    }

    private void copyRows(int tile, Patch patch, RowCopier copier) {
        Patch shared = layout.tile(tile).within(patch);
        Patch padded = layout.tile(tile).grown(Tile.MARGIN);
        for (int row = shared.row(); row < shared.endRow(); row++) {
            copier.copy(padded.cell(shared.column(), row), patch.cell(shared.column(), row), shared.columns());
        }
    }
}
