package org.headwater.hybrid.simulation;

import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.assembly.Control;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Store;
import org.headwater.model.system.Dispatch;

/** Why a store is never used, and what would change that. */
final class IdleStorage {
    static final String CURE_FOR_BLOCKED =
            "It cannot cycle. Give it a chargeRate and a dischargeRate, and room between its minimum and maximum state of charge.";

    private IdleStorage() {}

    /** Whether its own settings stop it, whatever the strategy. */
    static boolean isBlocked(Store store) {
        return store.levels().capacityKwh() > 0
                && (store.levels().usableKwh() <= 0
                        || store.charge().limitKw() <= 0
                        || store.discharge().limitKw() <= 0);
    }

    static String cure(Outcome outcome) {
        Control control = outcome.assembly().control();
        boolean hasGrid = outcome.has(Part.Kind.GRID);
        if (!hasGrid
                && outcome.servedKwh() > 0
                && outcome.unservedKwh() == 0
                && outcome.sum(Part.Kind.FUEL, Usage::givenKwh) == 0) {
            return "Renewables meet the load in every step, so it can serve only peaks shorter than a step, and outages. Leave it out if those do not matter.";
        }
        if (control.chosenRules().isPresent()) {
            return underRule(outcome, control, hasGrid);
        }
        if (hasGrid && control.policy().forbidsAnything()) {
            return "It is forbidden to trade freely with the grid. Switch on the system's mayChargeFromGrid and maySellToGrid, or leave it out.";
        }
        return hasGrid || outcome.has(Part.Kind.FUEL)
                ? "No difference in prices pays for its losses and wear. Check the import and export prices and limits, and its replacement cost and cycle life, or leave it out."
                : "No spare energy reaches it, or no load ever needs it. Check its connection, or leave it out.";
    }

    private static String underRule(Outcome outcome, Control control, boolean hasGrid) {
        if (hasGrid && !outcome.has(Part.Kind.LOAD)) {
            return "A rule discharges storage only to serve a load. To trade with the grid, set the system's dispatch to optimal or lookAhead.";
        }
        if (hasGrid) {
            return (control.gridCharging().isEverOn()
                            ? "The price or hours for charging from the grid never let it both charge and discharge. Change them, or set"
                            : "A rule charges storage only with spare renewable energy. To use cheap hours, set gridChargingBelow or gridChargingFromHour, or set")
                    + " the system's dispatch to optimal or lookAhead.";
        }
        return "No spare energy reaches it, or no load ever needs it. Check its connection, add a renewable source, "
                + (outcome.has(Part.Kind.FUEL) && control.chosen() == Dispatch.LOAD_FOLLOWING
                        ? "set the system's dispatch to cycleCharging or optimal, "
                        : "")
                + "or leave it out.";
    }
}
