package org.headwater.offgrid.costing;

import java.util.List;
import java.util.stream.Stream;
import org.headwater.finance.LifeCycle;
import org.headwater.offgrid.model.offgrid.DesignBasis;

/**
 * One way to meet a demand.
 *
 * @param coverage the share of the demand that it was sized to meet
 * @param performance NaN until it has been simulated
 */
public record Option(String name, List<Purchase> parts, double coverage, Performance performance) {
    public Option(String name, List<Purchase> parts, double coverage) {
        this(name, parts, coverage, Performance.UNKNOWN);
    }

    public Option with(Performance simulated) {
        return new Option(name, parts, coverage, simulated);
    }

    public double unservedShare() {
        return performance.unservedShare();
    }

    /** By simulation, unless it has no part that a system could hold. */
    public double servedShare() {
        return parts.stream().anyMatch(part -> part.drawing() != null) ? 1 - unservedShare() : coverage;
    }

    /** The size of the part of that name, or 0 if it has none. */
    public double size(String partName) {
        return parts.stream()
                .filter(part -> part.name().equals(partName))
                .mapToDouble(Purchase::size)
                .sum();
    }

    public Option with(String otherName, List<Purchase> more) {
        return with(otherName, more, 0);
    }

    /** @param share of the demand that the further parts meet; this option was sized for the rest */
    public Option with(String otherName, List<Purchase> more, double share) {
        return new Option(
                otherName, Stream.concat(more.stream(), parts.stream()).toList(), 1 - (1 - share) * (1 - coverage));
    }

    public double capital() {
        return parts.stream().mapToDouble(Purchase::price).sum();
    }

    public double annualised(double rate) {
        return parts.stream().mapToDouble(part -> part.annualised(rate)).sum();
    }

    /** Per unit of the demand that it was sized to meet, not per unit generated. */
    public double unitCost(double rate, double yearlyDemand) {
        return annualised(rate) / (yearlyDemand * coverage);
    }

    public double lifeCycleCost(DesignBasis basis) {
        return annualised(basis.getDiscountRate())
                * new LifeCycle(basis.getProjectLife(), basis.getDiscountRate()).annuityFactor();
    }
}
