package org.headwater.hybrid.dispatch;

import java.util.List;
import org.headwater.hybrid.Role;
import org.jspecify.annotations.Nullable;

/**
 * One design of a {@link Lanes} run: a store, a generator and a grid on one bus, under the rules of {@link Dispatcher}.
 * Energies are kept as power for one step at the terminals, which saves every division.
 */
public final class Lane {
    private static final double NEGLIGIBLE_KW = Network.NEGLIGIBLE_KW;

    final double dischargeLimitKw;
    final double chargeLimitKw;
    final double roundTrip;
    final double fullKw;
    final double initialKw;
    final double ratedKw;
    final double minimumKw;
    private final double perRoundTrip;
    private final double setPointKw;
    private final double minimumSteps;
    private final boolean cycleCharging;
    private final boolean startsEarly;
    private final Role.@Nullable Grid grid;
    private final double importLimitKw;

    private double storedKw;
    private int stepsRun;
    private double dischargedKw;
    private double chargedKw;
    private double generatedKw;
    private int runningSteps;
    private double boughtKw;
    private double soldKw;
    private double tradeCost;
    private double unservedKw;

    /** The roles are those of the bus; it may have one store, one generator and one grid. */
    public Lane(List<Role> roles, Plant.Control control, double stepHours) {
        Role.Storage store = first(roles, Role.Storage.class, new Role.Storage(0, 0, 0, 0, 0, 0, 1, 1, 1));
        Role.Generator generator = first(roles, Role.Generator.class, new Role.Generator(0, 0, 0, 0, 0, 0, 0, 0, 1));
        Role.Grid none = new Role.Grid(0, 0, new double[0], new double[0], 0, 0, 0);
        Role.Grid found = first(roles, Role.Grid.class, none);
        double kwPerKwh = store.dischargeEfficiency() / stepHours;
        dischargeLimitKw = store.dischargeLimitKw();
        chargeLimitKw = store.chargeLimitKw();
        roundTrip = store.chargeEfficiency() * store.dischargeEfficiency();
        perRoundTrip = 1 / roundTrip;
        fullKw = (store.maximumKwh() - store.minimumKwh()) * kwPerKwh;
        initialKw = (store.initialKwh() - store.minimumKwh()) * kwPerKwh;
        storedKw = initialKw;
        cycleCharging = control.cycleCharging();
        setPointKw = cycleCharging
                ? Math.min(fullKw, (control.setPoint() * store.capacityKwh() - store.minimumKwh()) * kwPerKwh)
                : 0;
        ratedKw = generator.ratedKw();
        minimumKw = generator.minimumKw();
        minimumSteps = (generator.minimumRunHours() - Generators.NEGLIGIBLE_HOURS) / stepHours;
        startsEarly = cycleCharging || minimumSteps > 1 || control.hasReserve();
        grid = found == none ? null : found;
        importLimitKw = found.importLimitKw();
    }

    private static <R extends Role> R first(List<Role> roles, Class<R> type, R absent) {
        for (Role role : roles) {
            if (type.isInstance(role)) {
                return type.cast(role);
            }
        }
        return absent;
    }

    /** Whether {@link PlainLanes} can step it: no grid, and a generator that runs only for a shortfall. */
    boolean isPlain() {
        return !startsEarly && grid == null;
    }

    /** Takes the totals of a run by {@link PlainLanes}. */
    void finish(double leftKw, double discharged, double generated, double running, double unserved) {
        chargedKw = Math.max(0, (leftKw - initialKw + discharged) * perRoundTrip);
        dischargedKw = discharged;
        generatedKw = generated;
        runningSteps = (int) Math.round(running);
        unservedKw = unserved > NEGLIGIBLE_KW ? unserved : 0;
    }

    /** The first two powers are demand less renewables: as they are, and with the reserve called on. */
    void step(int step, double neededKw, double withReserveKw, double standbyKw) {
        double availableKw = least(storedKw, dischargeLimitKw);
        double toSetPointKw = least((setPointKw - storedKw) * perRoundTrip, chargeLimitKw);
        boolean running = (stepsRun > 0 && (stepsRun < minimumSteps || toSetPointKw > NEGLIGIBLE_KW))
                || (ratedKw > 0 && withReserveKw - availableKw - importLimitKw > NEGLIGIBLE_KW);
        double outputKw = running ? minimumKw : 0;
        double headroomKw = running ? ratedKw - minimumKw : 0;
        double shortKw = neededKw - outputKw;
        double storeKw;
        if (shortKw > 0) {
            double firstKw = cycleCharging ? least(shortKw, headroomKw) : 0;
            storeKw = least(shortKw - firstKw, availableKw);
            shortKw -= firstKw + storeKw;
            shortKw -= trade(step, least(shortKw, importLimitKw));
            double raisedKw = firstKw + least(shortKw, headroomKw - firstKw);
            shed(shortKw - (raisedKw - firstKw), standbyKw);
            outputKw += raisedKw;
            headroomKw -= raisedKw;
        } else {
            storeKw = -least(least(-shortKw, chargeLimitKw), (fullKw - storedKw) * perRoundTrip);
            trade(step, shortKw - storeKw);
        }
        double topUpKw = least(toSetPointKw + storeKw, headroomKw);
        if (topUpKw > 0) {
            storeKw -= topUpKw;
            outputKw += topUpKw;
        }
        if (storeKw > 0) {
            storedKw -= storeKw;
            dischargedKw += storeKw;
        } else {
            storedKw -= storeKw * roundTrip;
            chargedKw -= storeKw;
        }
        generatedKw += outputKw;
        stepsRun = running ? stepsRun + 1 : 0;
        runningSteps += running ? 1 : 0;
    }

    /** Buys, or sells what the grid takes of a negative power. Returns what was bought. */
    private double trade(int step, double powerKw) {
        if (grid == null) {
            return 0;
        }
        if (powerKw >= 0) {
            boughtKw += powerKw;
            tradeCost += powerKw * grid.importPricePerKwh()[step];
            return powerKw;
        }
        double price = grid.exportPricePerKwh()[step];
        double takenKw = price < 0 ? 0 : least(-powerKw, grid.exportLimitKw());
        soldKw += takenKw;
        tradeCost -= takenKw * price;
        return 0;
    }

    private void shed(double shortKw, double standbyKw) {
        if (shortKw > NEGLIGIBLE_KW && shortKw > standbyKw) {
            unservedKw += shortKw - standbyKw;
        }
    }

    /** {@link Math#min} spends several instructions on NaN and the sign of zero. */
    private static double least(double first, double second) {
        return first < second ? first : second;
    }

    /** What the part in that role gave, summed over the steps. */
    public double givenKw(Role role) {
        if (role instanceof Role.Storage) {
            return dischargedKw;
        }
        return role instanceof Role.Generator ? generatedKw : role instanceof Role.Grid ? boughtKw : 0;
    }

    public double takenKw(Role role) {
        return role instanceof Role.Storage ? chargedKw : role instanceof Role.Grid ? soldKw : 0;
    }

    public int runningSteps() {
        return runningSteps;
    }

    /** Power times price, summed over the steps. */
    public double tradeCost() {
        return tradeCost;
    }

    public double unservedKw() {
        return unservedKw;
    }
}
