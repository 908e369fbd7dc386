package org.headwater.hybrid.sizing;

import java.util.Comparator;
import java.util.List;
import org.headwater.finance.Costs;
import org.headwater.finance.LifeCycle;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.account.Usage;

/** What a design is judged by. Energies, fuel and emissions are those of a year. */
record Score(
        long design,
        double netPresentCost,
        double capital,
        double costPerKwh,
        double unservedShare,
        double renewableShare,
        double litres,
        double emissionsKg) {
    /** Ties go to the lower number, so that no order of work can change the answer. */
    static final Comparator<Score> BY_COST =
            Comparator.comparingDouble(Score::netPresentCost).thenComparingLong(Score::design);

    static Score of(
            long design,
            List<Variants.Variant> parts,
            List<Usage> usages,
            double servedKwh,
            double unservedKwh,
            LifeCycle lifeCycle) {
        Costs costs = Costs.NONE;
        double soldKwh = 0;
        double otherKwh = 0;
        double litres = 0;
        double emissionsKg = 0;
        for (int part = 0; part < parts.size(); part++) {
            Role role = parts.get(part).role();
            Usage usage = usages.get(part);
            costs = costs.plus(lifeCycle.presentCost(parts.get(part).prices().asset(role, usage, lifeCycle.years())));
            soldKwh += role instanceof Role.Grid ? usage.takenKwh() : 0;
            otherKwh += role instanceof Role.Grid || role instanceof Role.Generator ? usage.givenKwh() : 0;
            litres += usage.litres(role);
            emissionsKg += usage.emissionsKg(role);
        }
        return new Score(
                design,
                costs.total(),
                costs.investment(),
                servedKwh > 0 ? costs.total() / lifeCycle.annuityFactor() / servedKwh : Double.NaN,
                unservedKwh > 0 ? unservedKwh / (servedKwh + unservedKwh) : 0,
                Outcome.renewableShare(servedKwh + soldKwh, otherKwh),
                litres,
                emissionsKg);
    }
}
