package org.headwater.phes.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.device.Intake;
import org.headwater.model.device.Reservoir;
import org.headwater.model.device.WaterBody;
import org.headwater.model.meta.DollarDefaults;
import org.headwater.model.meta.Waterway;
import org.headwater.phes.riverfed.Sources;

/** Says what a new scheme holds, and where and why that differs from what its study promised. */
final class SchemeDescription {
    /** A smaller difference is not worth a sentence. It lies within the 2 % that the manual gives. */
    private static final double NOTABLE_SHARE = 0.015;
    /** Of the causes of a notable difference, at least one is this large. */
    private static final double CAUSE_SHARE = NOTABLE_SHARE / 3;

    private final Promise promise;
    private final Reservoir upper;
    private final WaterBody lower;
    private final List<String> sentences = new ArrayList<>();

    private SchemeDescription(Promise promise, Reservoir upper, WaterBody lower) {
        this.promise = promise;
        this.upper = upper;
        this.lower = lower;
    }

    /** @param frictionShare of the head, at full power */
    static String of(
            Promise promise,
            Reservoir upper,
            WaterBody lower,
            PlantCosts costs,
            double investment,
            double frictionShare) {
        SchemeDescription description = new SchemeDescription(promise, upper, lower);
        description.energy();
        description.friction(frictionShare);
        description.filling(frictionShare);
        description.investment(investment);
        description.currency(costs.defaults());
        return String.join(" ", description.sentences);
    }

    private void energy() {
        OperatingRange range = OperatingRange.of(upper);
        double headM = OperatingRange.meanHeadM(range, lower);
        double energyGwh = PlantCosts.energyGwh(range.waterM3(), headM, promise.efficiency());
        if (promise.downstreamHeadM() == 0 && !differs(energyGwh, promise.energyGwh(), NOTABLE_SHARE)) {
            sentences.add("It stores " + text(energyGwh) + " GWh, in line with the study.");
            return;
        }
        sentences.add(
                "It stores " + text(energyGwh) + " GWh, where the study gave " + text(promise.energyGwh()) + " GWh.");
        if (promise.downstreamHeadM() > 0) {
            sentences.add("The study counted "
                    + text(PlantCosts.energyGwh(promise.waterM3(), promise.downstreamHeadM(), promise.efficiency()))
                    + " GWh from " + text(promise.downstreamHeadM())
                    + " m of head at power stations below the source, which are not part of this system.");
        }
        if (differs(headM, promise.headM(), CAUSE_SHARE)) {
            sentences.add("Its water falls " + text(headM) + " m on average, where the study took "
                    + text(promise.headM())
                    + (lower instanceof Reservoir
                            ? " m between the feet of the dams."
                            : " m from half the depth at the dam."));
        }
        if (differs(range.waterM3(), promise.waterM3(), CAUSE_SHARE)) {
            sentences.add("It has " + text(range.waterM3() / 1e6)
                    + " GL above its minimum level, where the study counted " + text(promise.waterM3() / 1e6) + " GL.");
            if (range.waterM3() < promise.waterM3()) {
                sentences.add(
                        lower instanceof Reservoir
                                ? "The rest lies in closed hollows, from which it cannot be drawn."
                                : "The rest lies too little above the intake to be drawn.");
            }
        }
    }

    private void friction(double frictionShare) {
        if (frictionShare > SchemeBuilder.FRICTION_SHARE) {
            sentences.add("One tunnel of the widest bore is too narrow for its flow, so friction takes much of the head"
                    + " and may hold the turbine below its rating.");
        }
    }

    /** The study asks only how soon the source can give the water. */
    private void filling(double frictionShare) {
        double liftM = Waterway.highestLevelM(upper) - Waterway.highestLevelM(lower) + frictionShare * promise.headM();
        double pumpedM3PerS = promise.powerMw() * 1e6 * promise.efficiency() / (PlantCosts.WEIGHT_N_PER_M3 * liftM);
        if (lower instanceof Intake
                && pumpedM3PerS * promise.fillYears() * Sources.SECONDS_A_YEAR < promise.waterM3()) {
            sentences.add("It takes longer to fill than the study's " + text(promise.fillYears())
                    + " years, since a pump of the turbine's rating lifts less than the source can give.");
        }
    }

    private void investment(double investment) {
        if (differs(investment, promise.investment(), NOTABLE_SHARE)) {
            sentences.add("It costs " + text(100 * (investment / promise.investment() - 1), 2)
                    + " % more than the study gave, since its walls are priced whole, and they hold a little more water"
                    + " than the study needed.");
        }
    }

    private void currency(List<EAttribute> defaults) {
        String currency = Elements.project(upper).getCurrency();
        if (defaults.isEmpty() || !DollarDefaults.isOtherCurrency(currency)) {
            return;
        }
        String which = defaults.equals(DollarCostsRule.plantCosts().prices())
                ? "Its prices come from the default costs"
                : "Its prices come in part from default costs ("
                        + defaults.stream().map(EAttribute::getName).collect(Collectors.joining(", ")) + ")";
        sentences.add(which + ", which are in US dollars and were not converted. Enter them in " + currency
                + " before you rely on its costs.");
    }

    private static boolean differs(double built, double promised, double share) {
        return Math.abs(built - promised) > share * promised;
    }

    private static String text(double value) {
        return text(value, 4);
    }

    private static String text(double value, int digits) {
        return Decimals.format(Decimals.rounded(value, digits));
    }
}
