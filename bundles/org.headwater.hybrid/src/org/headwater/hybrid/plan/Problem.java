package org.headwater.hybrid.plan;

import java.util.List;
import java.util.Map;
import org.headwater.hybrid.dispatch.Scale;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;

/**
 * A plant to be run at least cost. It has no machines: each scheme has been put as a store of water and its converters.
 *
 * @param endValues by the index of a store or buffer: what a kWh that is left at the end is worth, in equal slices of
 *     its range from the bottom up. They never rise
 */
public record Problem(Plant plant, Policy policy, Map<Integer, double[]> endValues, Scale scale) {
    public Problem(Plant plant, Policy policy, Map<Integer, double[]> endValues) {
        this(plant, policy, endValues, Scale.of(plant));
    }

    public double[] endValues(Part part) {
        return endValues.getOrDefault(part.index(), new double[0]);
    }

    /** The generators whose being on or off must be decided, in the order of {@link Plant#generators}. */
    public List<Generator> committedGenerators() {
        return plant.generators().stream().filter(Generator::needsCommitment).toList();
    }

    /** As under the rules, reserve is a reason to start generators, and asks nothing of a plant that has none to start. */
    public boolean needsReserve() {
        return plant.requirements().hasReserve() && !committedGenerators().isEmpty();
    }
}
