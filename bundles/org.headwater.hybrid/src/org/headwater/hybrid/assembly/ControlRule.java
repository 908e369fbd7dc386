package org.headwater.hybrid.assembly;

import org.eclipse.emf.ecore.EObject;
import org.headwater.model.system.Dispatch;
import org.headwater.model.system.Ending;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.system.SystemPackage;
import org.headwater.model.validation.Problems;
import org.headwater.model.validation.Rule;
import org.osgi.service.component.annotations.Component;

/** The dispatch settings of a system agree with each other, and with what it holds. */
@Component
public final class ControlRule implements Rule {
    @Override
    public void check(EObject object, Problems problems) {
        if (!(object instanceof EnergySystem system)) {
            return;
        }
        Double from = system.getGridChargingFromHour();
        Double until = system.getGridChargingUntilHour();
        if ((from == null) != (until == null) || (from != null && until != null && isEmpty(from, until))) {
            problems.error(
                    system,
                    from == null
                            ? SystemPackage.Literals.ENERGY_SYSTEM__GRID_CHARGING_FROM_HOUR
                            : SystemPackage.Literals.ENERGY_SYSTEM__GRID_CHARGING_UNTIL_HOUR,
                    "its hours of charging from the grid need a start and a different end",
                    "Set both gridChargingFromHour and gridChargingUntilHour, or neither.");
        }
        if (system.getReplanInterval() > system.getHorizon()) {
            problems.error(
                    system,
                    SystemPackage.Literals.ENERGY_SYSTEM__REPLAN_INTERVAL,
                    "it would carry out more of each plan than it plans",
                    "Make replanInterval no longer than horizon.");
        }
        if ((from != null || system.getGridChargingBelow() != null) && !system.isMayChargeFromGrid()) {
            problems.warning(
                    system,
                    SystemPackage.Literals.ENERGY_SYSTEM__MAY_CHARGE_FROM_GRID,
                    "it has a price or hours for charging from the grid, but may not charge from it",
                    "Switch on mayChargeFromGrid, or clear them.");
        }
        if (system.getEnding() != Ending.FREE && system.getDispatch() != Dispatch.OPTIMAL) {
            problems.warning(
                    system,
                    SystemPackage.Literals.ENERGY_SYSTEM__ENDING,
                    "only optimal dispatch can prescribe where storage ends",
                    "Set dispatch to optimal, or ending to free.");
        }
    }

    /** From 0 until 24 is the whole day, but from 24 until 0 is none of it. */
    private static boolean isEmpty(double fromHour, double untilHour) {
        return fromHour == untilHour || fromHour - untilHour == 24;
    }
}
