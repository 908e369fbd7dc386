package org.headwater.hybrid.assembly;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.headwater.hybrid.devices.ByClock;
import org.headwater.hybrid.optimal.LookAhead;
import org.headwater.hybrid.plan.Policy;
import org.headwater.hybrid.rules.GridCharging;
import org.headwater.hybrid.rules.Rules;
import org.headwater.model.system.Dispatch;
import org.headwater.model.system.EnergySystem;
import org.headwater.model.system.Forecast;
import org.headwater.study.Timeline;

/** How the user wants a system to be run: the chosen strategy, and the settings of every strategy. */
public record Control(Dispatch chosen, double setPoint, GridCharging gridCharging, LookAhead lookAhead) {
    static Control of(EnergySystem system, Timeline timeline) {
        Policy.End end = switch (system.getEnding()) {
            case FREE -> Policy.End.FREE;
            case AS_STARTED -> Policy.End.AS_STARTED;
            case CYCLIC -> Policy.End.CYCLIC;
        };
        return new Control(
                system.getDispatch(),
                system.getSetPoint(),
                system.isMayChargeFromGrid() ? gridCharging(system, timeline) : GridCharging.NEVER,
                new LookAhead(
                        new Policy(system.isMayChargeFromGrid(), system.isMaySellToGrid(), end),
                        system.getHorizon(),
                        system.getReplanInterval(),
                        system.getForecast() == Forecast.PERSISTENCE));
    }

    /** A step counts as within the set hours if at least half of it is. */
    private static GridCharging gridCharging(EnergySystem system, Timeline timeline) {
        Double from = system.getGridChargingFromHour();
        Double until = system.getGridChargingUntilHour();
        boolean[] inSetHours = new boolean[from == null || until == null ? 0 : timeline.steps()];
        if (from != null && until != null) {
            double[] shares = ByClock.on(timeline, (date, start, end) -> {
                double middle = (start + end) / 2;
                return (from <= until ? middle >= from && middle < until : middle >= from || middle < until) ? 1 : 0;
            });
            for (int step = 0; step < inSetHours.length; step++) {
                inSetHours[step] = shares[step] >= 0.5;
            }
        }
        return new GridCharging(
                requireNonNullElse(system.getGridChargingBelow(), Double.NEGATIVE_INFINITY),
                inSetHours,
                system.getGridChargingSetPoint());
    }

    public Policy policy() {
        return lookAhead.policy();
    }

    /** Empty if the chosen strategy plans. */
    public Optional<Rules> chosenRules() {
        return switch (chosen) {
            case LOAD_FOLLOWING -> Optional.of(new Rules(Rules.Rule.LOAD_FOLLOWING, setPoint, gridCharging));
            case CYCLE_CHARGING -> Optional.of(new Rules(Rules.Rule.CYCLE_CHARGING, setPoint, gridCharging));
            case OPTIMAL, LOOK_AHEAD -> Optional.empty();
        };
    }
}
