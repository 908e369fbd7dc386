package org.headwater.offgrid.costing;

import java.util.List;
import java.util.stream.Stream;
import org.headwater.finance.LifeCycle;
import org.headwater.offgrid.model.offgrid.DesignBasis;

/**
 * One way to meet a demand.
 *
 * @param coverage the share of the demand that it meets
 */
public record Option(String name, List<Purchase> parts, double coverage) {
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

    /** Per unit that is demanded and met, not per unit generated. */
    public double unitCost(double rate, double yearlyDemand) {
        return annualised(rate) / (yearlyDemand * coverage);
    }

    public double lifeCycleCost(DesignBasis basis) {
        return annualised(basis.getDiscountRate())
                * new LifeCycle(basis.getProjectLife(), basis.getDiscountRate()).annuityFactor();
    }
}
