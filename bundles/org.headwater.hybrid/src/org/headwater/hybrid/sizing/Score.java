package org.headwater.hybrid.sizing;

import java.util.Comparator;
import org.headwater.hybrid.account.Economics;
import org.headwater.hybrid.dispatch.PlantUsage;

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

    static Score of(long design, Economics economics) {
        PlantUsage usage = economics.usage();
        return new Score(
                design,
                economics.presentCost().total(),
                economics.presentCost().investment(),
                economics.costPerKwh(),
                usage.unservedShare(),
                usage.renewableShare(),
                usage.litres(),
                usage.emissionsKg());
    }
}
