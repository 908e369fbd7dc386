package org.headwater.hybrid.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Demand;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Market;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.plant.Supply;

/**
 * The systems that {@link Lanes} can run. They have a main bus with the demands, up to eight generators, and at most
 * one grid connection and one buffer. A side bus behind one converter may hold sources that draw no standby power. One
 * battery may stand on either bus.
 */
public record Layout(int mainBus) {
    private static final int MOST_GENERATORS = 8;
    /** What a user is told when a system does not fit. */
    public static final String DESCRIPTION =
            "one bus for the loads, the grid and up to eight generators; at most one more, behind one converter, for sources and the battery; and at most one battery, grid connection and pumping load";

    /** @param everyForm every form that the plant's parts take in any design */
    public static Optional<Layout> of(Plant plant, List<Part> everyForm) {
        List<Integer> mainBuses = everyForm.stream()
                .filter(part ->
                        part.kind() == Part.Kind.LOAD || part.kind() == Part.Kind.FUEL || part.kind() == Part.Kind.GRID)
                .map(Part::node)
                .distinct()
                .toList();
        int mainBus = mainBuses.isEmpty() ? 0 : mainBuses.get(0);
        boolean fits = mainBuses.size() <= 1
                && plant.nodes().size() <= 2
                && plant.schemes().isEmpty()
                && plant.parts(Generator.class).size() <= MOST_GENERATORS
                && Stream.of(Store.class, Buffer.class, Market.class, Converter.class)
                        .allMatch(type -> plant.parts(type).size() <= 1)
                && everyForm.stream()
                        .noneMatch(part -> part instanceof Supply supply
                                && supply.node() != mainBus
                                && Arrays.stream(supply.powerKw()).anyMatch(powerKw -> powerKw < 0));
        return fits ? Optional.of(new Layout(mainBus)) : Optional.empty();
    }

    /** Whether two designs have the very same parts of some kind. */
    public static boolean agree(Plant first, Plant second, Predicate<Part> kind) {
        for (int i = 0; i < first.parts().size(); i++) {
            Part part = first.parts().get(i);
            Part other = second.parts().get(i);
            if (part != other && (kind.test(part) || kind.test(other))) {
                return false;
            }
        }
        return true;
    }

    /** Whether designs that differ in this part must be run apart. */
    public static boolean separatesRuns(Part part) {
        return part instanceof Market || part instanceof Buffer;
    }

    /** Designs that agree in these parts share the sum of their flows, so it pays to keep them side by side. */
    public static boolean isFixedFlow(Part part) {
        return part instanceof Demand || part instanceof Supply;
    }
}
