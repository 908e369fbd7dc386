package org.headwater.hybrid.simulation;

import java.util.Locale;
import java.util.stream.IntStream;
import org.headwater.hybrid.account.Account;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.account.Prices;
import org.headwater.hybrid.assembly.Control;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.water.Operation;
import org.headwater.model.Elements;
import org.headwater.model.system.Dispatch;
import org.headwater.study.StudyContext;

/** What the reader of a simulation should know before trusting its figures. */
public final class Cautions {
    private static final double NOTABLE_SHARE = 0.01;
    private static final double LONGEST_LIFE_YEARS = 100;

    private Cautions() {}

    public static void report(Outcome outcome, StudyContext context) {
        Plant plant = outcome.plant();
        if (outcome.unservedKwh() > 0) {
            double share = outcome.usage().unservedShare();
            String percent = share < 1e-3 ? "under 0.1" : String.format(Locale.ROOT, "%.1f", 100 * share);
            context.warn(String.format(
                    Locale.ROOT,
                    "%,.1f kWh a year, %s %% of demand, is not served.%s",
                    outcome.unservedKwh(),
                    percent,
                    plant.requirements().shortagePrice().isPresent() ? "" : " The cost of energy leaves that out."));
        }
        double[] shortfallKw = outcome.trajectory().reserveShortfallKw();
        long shortSteps = IntStream.range(0, shortfallKw.length)
                .filter(step -> shortfallKw[step] > 0 && outcome.trajectory().unservedKw()[step] == 0)
                .count();
        if (shortSteps > 0) {
            context.warn("The operating reserve is not met for "
                    + (long) Math.ceil(shortSteps * plant.timeline().stepHours() / plant.years()) + " h a year.");
        }
        if (plant.timeline().stepHours() > 1 && (outcome.has(Part.Kind.LOAD))) {
            context.warn(
                    "Steps of more than an hour smooth out peaks and nights, so the system may look better than it is.");
        }
        idlePlant(outcome, context);
        for (Store store : outcome.plant().parts(Store.class)) {
            double drawnKwh =
                    store.levels().initialKwh() - outcome.trajectory().storedKwh(store)[shortfallKw.length - 1];
            drawnDown(Elements.label(outcome.assembly().member(store)), drawnKwh, outcome, context);
        }
        for (Operation water : outcome.trajectory().schemes()) {
            double leftKwh = water.scheme().storedKwh(water.upper().volumesM3()[shortfallKw.length - 1]);
            drawnDown(water.upper().basin().label(), water.scheme().initialKwh() - leftKwh, outcome, context);
        }
    }

    private static void idlePlant(Outcome outcome, StudyContext context) {
        Control control = outcome.assembly().control();
        for (Account account : outcome.accounts()) {
            String name = Elements.label(account.device());
            if (account.asset().investment() > 0
                    && account.asset().lifeYears() > LONGEST_LIFE_YEARS
                    && Double.isNaN(Prices.of(account.device()).calendarYears())) {
                context.warn(name + " is so little used that it is salvaged as nearly new. Give it a lifetime.");
            }
            if (control.chosen() == Dispatch.CYCLE_CHARGING
                    && account.part() instanceof Store store
                    && store.levels().capacityKwh() > 0
                    && control.setPoint() * store.levels().capacityKwh()
                            <= store.levels().minimumKwh()) {
                context.warn(name
                        + " is never cycle-charged, since the set point is not above its minimum state of charge.");
            }
        }
    }

    private static void drawnDown(String store, double drawnKwh, Outcome outcome, StudyContext context) {
        double deliveredKwh = outcome.servedKwh() + outcome.sum(Part.Kind.GRID, Usage::takenKwh);
        if (deliveredKwh > 0
                && drawnKwh > NOTABLE_SHARE * deliveredKwh * outcome.plant().years()) {
            context.warn(String.format(
                    Locale.ROOT,
                    "%s ends %,.0f kWh below where it started: energy that nothing in the study supplied.",
                    store,
                    drawnKwh));
        }
    }
}
