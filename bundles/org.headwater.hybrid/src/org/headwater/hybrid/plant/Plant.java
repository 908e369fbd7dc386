package org.headwater.hybrid.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.headwater.hybrid.water.Scheme;
import org.headwater.study.Timeline;

/**
 * Parts on nodes, each of which balances one carrier at every step.
 *
 * @param nodes the buses come first, in the order of the model
 * @param schemes the water behind the {@link Machine}s
 * @param years what totals over the timeline are divided by to give yearly figures
 */
public record Plant(
        List<Carrier> nodes,
        List<Part> parts,
        List<Scheme> schemes,
        Timeline timeline,
        double years,
        Requirements requirements) {
    /** Less than a milliwatt is rounding: it starts no generator and counts as no shortfall. */
    public static final double NEGLIGIBLE_KW = 1e-6;

    public int steps() {
        return timeline.steps();
    }

    public double stepHours() {
        return timeline.stepHours();
    }

    /** The parts of one type, in order. */
    public <P extends Part> List<P> parts(Class<P> type) {
        List<P> found = new ArrayList<>();
        for (Part part : parts) {
            if (type.isInstance(part)) {
                found.add(type.cast(part));
            }
        }
        return found;
    }

    /** Those with a rating, the one with the cheapest further kWh first. */
    public List<Generator> generators() {
        List<Generator> generators = parts(Generator.class);
        generators.removeIf(generator -> generator.ratedKw() <= 0);
        generators.sort(Comparator.comparingDouble(Generator::costPerKwh));
        return generators;
    }

    public List<Store> usableStores() {
        List<Store> stores = parts(Store.class);
        stores.removeIf(store -> !store.isUsable());
        return stores;
    }

    public Plant with(UnaryOperator<Part> change) {
        return withParts(parts.stream().map(change).toList(), schemes);
    }

    public Plant withParts(List<Part> otherParts, List<Scheme> otherSchemes) {
        return new Plant(nodes, otherParts, otherSchemes, timeline, years, requirements);
    }

    public Plant withoutStorage() {
        return withParts(
                parts.stream()
                        .map(part -> part.kind() == Part.Kind.STORAGE ? new Passive(part.index()) : part)
                        .toList(),
                List.of());
    }

    /** On a timeline of its own, whose steps take the values of these steps. */
    public Plant during(int[] steps) {
        return new Plant(
                nodes,
                parts.stream().map(part -> part.during(steps)).toList(),
                schemes.stream().map(scheme -> scheme.during(steps)).toList(),
                new Timeline(timeline.start(), timeline.stepSeconds(), steps.length, timeline.zone()),
                years * steps.length / steps(),
                requirements);
    }

    /** The yearly energy of a power series. */
    public double yearlyKwh(double[] powerKw) {
        return Arrays.stream(powerKw).sum() * stepHours() / years;
    }
}
