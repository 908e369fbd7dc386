package org.headwater.hybrid.simulation;

import java.util.Locale;
import java.util.stream.IntStream;
import org.headwater.hybrid.Role;
import org.headwater.hybrid.account.Account;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.account.Prices;
import org.headwater.hybrid.dispatch.Part;
import org.headwater.hybrid.dispatch.Plant;
import org.headwater.hybrid.plant.Period;
import org.headwater.hybrid.water.Operation;
import org.headwater.model.Elements;
import org.headwater.study.StudyContext;

/** What the reader of a simulation should know before trusting its figures. */
public final class Cautions {
    private static final double NOTABLE_SHARE = 0.01;
    private static final double LONGEST_LIFE_YEARS = 100;

    private Cautions() {}

    public static void report(Outcome outcome, StudyContext context) {
        Period period = outcome.assembly().period();
        if (outcome.unservedKwh() > 0) {
            double share = outcome.unservedKwh() / (outcome.servedKwh() + outcome.unservedKwh());
            String percent = share < 1e-3 ? "under 0.1" : String.format(Locale.ROOT, "%.1f", 100 * share);
            context.warn(String.format(
                    Locale.ROOT,
                    "%,.1f kWh a year, %s %% of demand, is not served. The cost of energy leaves that out.",
                    outcome.unservedKwh(),
                    percent));
        }
        double[] shortfallKw = outcome.trajectory().reserveShortfallKw();
        long shortSteps = IntStream.range(0, shortfallKw.length)
                .filter(step -> shortfallKw[step] > 0 && outcome.trajectory().unservedKw()[step] == 0)
                .count();
        if (shortSteps > 0) {
            context.warn("The operating reserve is not met for "
                    + (long) Math.ceil(shortSteps * period.timeline().stepHours() / period.years()) + " h a year.");
        }
        if (period.timeline().stepHours() > 1
                && (outcome.has(Role.Demand.class) || outcome.has(Role.DeferrableDemand.class))) {
            context.warn(
                    "Steps of more than an hour smooth out peaks and nights, so the system may look better than it is.");
        }
        idlePlant(outcome, context);
        for (Part<Role.Storage> store : outcome.assembly().plant().parts(Role.Storage.class)) {
            double drawnKwh = store.role().initialKwh() - outcome.trajectory().storedKwh(store)[shortfallKw.length - 1];
            drawnDown(Elements.label(outcome.assembly().member(store)), drawnKwh, outcome, context);
        }
        for (Operation water : outcome.trajectory().schemes()) {
            double leftKwh = water.scheme().storedKwh(water.upper().volumesM3()[shortfallKw.length - 1]);
            drawnDown(water.upper().basin().label(), water.scheme().initialKwh() - leftKwh, outcome, context);
        }
    }

    private static void idlePlant(Outcome outcome, StudyContext context) {
        Plant.Control control = outcome.assembly().plant().control();
        for (Account account : outcome.accounts()) {
            String name = Elements.label(account.device());
            if (account.asset().investment() > 0
                    && account.asset().lifeYears() > LONGEST_LIFE_YEARS
                    && Double.isNaN(Prices.of(account.device()).calendarYears())) {
                context.warn(name + " is so little used that it is salvaged as nearly new. Give it a lifetime.");
            }
            if (control.cycleCharging()
                    && account.role() instanceof Role.Storage store
                    && store.capacityKwh() > 0
                    && control.setPoint() * store.capacityKwh() <= store.minimumKwh()) {
                context.warn(name
                        + " is never cycle-charged, since the set point is not above its minimum state of charge.");
            }
        }
    }

    private static void drawnDown(String store, double drawnKwh, Outcome outcome, StudyContext context) {
        if (drawnKwh
                        > NOTABLE_SHARE
                                * outcome.servedKwh()
                                * outcome.assembly().period().years()
                && outcome.servedKwh() > 0) {
            context.warn(String.format(
                    Locale.ROOT,
                    "%s ends %,.0f kWh below where it started: energy that nothing in the study supplied.",
                    store,
                    drawnKwh));
        }
    }
}
