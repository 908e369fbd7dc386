package org.headwater.terrain.whole;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.terrain.steps.Flats;
import org.headwater.terrain.steps.Step;
import org.headwater.terrain.store.Bag;
import org.headwater.terrain.tasks.Item;
import org.headwater.terrain.tasks.Workshop;

/** A terrain whose water has been routed. Every value is the same however the terrain was cut. */
public final class Routed {
    /** What is known of each cell. */
    public enum Sheet {
        GROUND,
        FILLED,
        FLOW,
        CATCHMENT
    }

    final Layout layout;
    final Borders borders;
    final List<Item> shapes;
    private final Map<Sheet, List<Item>> sheets = new EnumMap<>(Sheet.class);

    /** @param ground by tile, for those that have data: heights in m with the tile's margin, and NaN for no data */
    public Routed(Layout layout, SortedMap<Integer, Item> ground, Workshop workshop) {
        this.layout = layout;
        borders = new Borders(
                layout, ground.keySet().stream().mapToInt(Integer::intValue).toArray());
        shapes = bySlot(slot -> workshop.given(layout.shape(borders.tile(slot))));
        sheets.put(Sheet.GROUND, List.copyOf(ground.values()));
        int[] levels = Seams.levels(borders, acrossTiles(workshop, Step.SPILLS, slot -> inputs(slot, Sheet.GROUND)));
        sheets.put(
                Sheet.FILLED,
                workshop.run(
                        Step.FILL,
                        bySlot(slot -> with(
                                inputs(slot, Sheet.GROUND),
                                workshop.given(Bag.of(Arrays.stream(borders.halo(slot))
                                        .map(node -> node < 0 ? 0 : levels[node])
                                        .toArray()))))));
        List<Item> flats = joinFlats(workshop);
        sheets.put(
                Sheet.FLOW, workshop.run(Step.FLOW, bySlot(slot -> with(inputs(slot, Sheet.FILLED), flats.get(slot)))));
        long[] inflows = Seams.inflows(
                borders, acrossTiles(workshop, Step.OUTFLOWS, slot -> inputs(slot, Sheet.FILLED, Sheet.FLOW)));
        sheets.put(
                Sheet.CATCHMENT,
                workshop.run(
                        Step.CATCHMENTS,
                        bySlot(slot -> with(
                                inputs(slot, Sheet.FILLED, Sheet.FLOW),
                                workshop.given(Bag.of(
                                        Arrays.copyOfRange(inflows, borders.start(slot), borders.start(slot + 1))))))));
    }

    public Layout layout() {
        return layout;
    }

    /** Those that have data. */
    public int[] tiles() {
        return IntStream.range(0, borders.slots()).map(borders::tile).toArray();
    }

    /** With the tile's margin, in which only the ground is to be trusted. Empty for a tile with no data. */
    public Optional<Bag> sheet(Sheet sheet, int tile) {
        int slot = borders.slot(tile);
        return slot < 0
                ? Optional.empty()
                : Optional.of(requireNonNull(sheets.get(sheet)).get(slot).bag());
    }

    <T> List<T> bySlot(IntFunction<T> value) {
        return IntStream.range(0, borders.slots()).mapToObj(value).toList();
    }

    List<Item> inputs(int slot, Sheet... wanted) {
        return Stream.concat(Stream.of(shapes), Arrays.stream(wanted).map(sheets::get))
                .map(items -> items.get(slot))
                .toList();
    }

    static List<Item> with(List<Item> inputs, Item... more) {
        return Stream.concat(inputs.stream(), Arrays.stream(more)).toList();
    }

    /** A step that only serves to join tiles, and so is left out for a single one. */
    List<Item> acrossTiles(Workshop workshop, Step step, IntFunction<List<Item>> inputs) {
        return borders.slots() < 2 ? List.of() : workshop.run(step, bySlot(inputs));
    }

    /** Tiles tell each other the best way out that they know of, until none learns any more. Returns what each was told. */
    private List<Item> joinFlats(Workshop workshop) {
        long[] exits = new long[borders.nodes()];
        Arrays.fill(exits, Flats.NO_EXIT);
        int[] distances = new int[exits.length];
        Item[] told = new Item[borders.slots()];
        for (List<Integer> waiting = bySlot(slot -> slot); !waiting.isEmpty(); ) {
            for (int slot : waiting) {
                int[] halo = borders.halo(slot);
                told[slot] = workshop.given(Bag.of(
                        Arrays.stream(halo)
                                .mapToLong(node -> node < 0 ? Flats.NO_EXIT : exits[node])
                                .toArray(),
                        Arrays.stream(halo)
                                .map(node -> node < 0 ? 0 : distances[node])
                                .toArray()));
            }
            List<Item> answers = told.length < 2
                    ? List.of()
                    : workshop.run(
                            Step.FLATS,
                            waiting.stream()
                                    .map(slot -> with(inputs(slot, Sheet.FILLED), told[slot]))
                                    .toList());
            BitSet changed = new BitSet();
            for (int i = 0; i < answers.size(); i++) {
                learn(answers.get(i).bag(), borders.start(waiting.get(i)), exits, distances, changed);
            }
            waiting = waiting.stream()
                    .flatMapToInt(slot ->
                            layout.tilesIn(layout.tile(borders.tile(slot)).grown(1)))
                    .map(borders::slot)
                    .filter(slot -> slot >= 0)
                    .sorted()
                    .distinct()
                    .filter(slot -> Arrays.stream(borders.halo(slot)).anyMatch(node -> node >= 0 && changed.get(node)))
                    .boxed()
                    .toList();
        }
        return List.of(told);
    }

    private static void learn(Bag answer, int start, long[] exits, int[] distances, BitSet changed) {
        long[] newExits = answer.longs(0);
        int[] newDistances = answer.ints(1);
        for (int i = 0; i < newExits.length; i++) {
            changed.set(start + i, exits[start + i] != newExits[i] || distances[start + i] != newDistances[i]);
            exits[start + i] = newExits[i];
            distances[start + i] = newDistances[i];
        }
    }
}
