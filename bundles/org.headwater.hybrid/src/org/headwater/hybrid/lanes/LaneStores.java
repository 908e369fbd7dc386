package org.headwater.hybrid.lanes;

import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.Store;
import org.headwater.hybrid.rules.Rules;

/** The battery of every lane, and the converter to the side bus. A lane that lacks either has one of no size. */
final class LaneStores {
    private final boolean hasSideBus;
    private final boolean isOnSideBus;
    private final boolean isToppedUp;
    private final int[] parts;
    private final double[] needKw;
    private final double[] sideSupplyKw;

    private final double[] efficiency;
    private final double[] perEfficiency;
    private final double[] toMainLimitKw;
    private final double[] toSideLimitKw;

    private final double[] dischargeLimitKw;
    private final double[] chargeLimitKw;
    private final double[] roundTrip;
    private final double[] perRoundTrip;

    // Levels are what the battery could still give out, so that discharging needs no division.
    private final double[] fullKw;
    private final double[] initialKw;
    private final double[] generatorSetPointKw;
    private final double[] gridSetPointKw;
    private final double[] storedKw;
    private final double[] dischargedKw;

    // For the step in hand.
    private final double[] toMainKw;
    private final double[] toSideKw;
    private final double[] chargedKw;
    private final double[] movedKw;

    LaneStores(Layout layout, List<Plant> plants, Rules rules, double[] needKw, double[] sideSupplyKw) {
        int lanes = plants.size();
        this.needKw = needKw;
        this.sideSupplyKw = sideSupplyKw;
        hasSideBus = plants.get(0).nodes().size() > 1;
        isToppedUp = rules.generatorsCharge() || rules.gridCharging().isEverOn();
        parts = new int[lanes];
        efficiency = new double[lanes];
        perEfficiency = new double[lanes];
        toMainLimitKw = new double[lanes];
        toSideLimitKw = new double[lanes];
        dischargeLimitKw = new double[lanes];
        chargeLimitKw = new double[lanes];
        roundTrip = new double[lanes];
        perRoundTrip = new double[lanes];
        fullKw = new double[lanes];
        initialKw = new double[lanes];
        generatorSetPointKw = new double[lanes];
        gridSetPointKw = new double[lanes];
        dischargedKw = new double[lanes];
        toMainKw = new double[lanes];
        toSideKw = new double[lanes];
        chargedKw = new double[lanes];
        movedKw = new double[lanes];
        Arrays.fill(parts, -1);
        Stream.of(efficiency, perEfficiency, roundTrip, perRoundTrip).forEach(values -> Arrays.fill(values, 1));
        boolean onSide = false;
        for (int lane = 0; lane < lanes; lane++) {
            for (Part part : plants.get(lane).parts()) {
                if (part instanceof Store store) {
                    read(lane, store, rules, plants.get(lane).stepHours());
                    onSide |= store.node() != layout.mainBus();
                } else if (part instanceof Converter link) {
                    read(lane, link, layout.mainBus());
                }
            }
        }
        isOnSideBus = onSide;
        storedKw = initialKw.clone();
    }

    private void read(int lane, Store store, Rules rules, double stepHours) {
        Store.Levels levels = store.levels();
        double kwPerKwh = store.discharge().efficiency() / stepHours;
        DoubleUnaryOperator levelKw = kwh -> (Math.min(kwh, levels.maximumKwh()) - levels.minimumKwh()) * kwPerKwh;
        parts[lane] = store.index();
        dischargeLimitKw[lane] = store.discharge().limitKw();
        chargeLimitKw[lane] = store.charge().limitKw();
        roundTrip[lane] = store.roundTripEfficiency();
        perRoundTrip[lane] = 1 / roundTrip[lane];
        fullKw[lane] = levelKw.applyAsDouble(levels.maximumKwh());
        initialKw[lane] = levelKw.applyAsDouble(levels.initialKwh());
        generatorSetPointKw[lane] = levelKw.applyAsDouble(rules.setPoint() * levels.capacityKwh());
        gridSetPointKw[lane] = levelKw.applyAsDouble(rules.gridCharging().setPoint() * levels.capacityKwh());
    }

    private void read(int lane, Converter link, int mainBus) {
        efficiency[lane] = link.efficiency();
        perEfficiency[lane] = 1 / link.efficiency();
        toMainLimitKw[lane] = link.limitKw(link.farNode() == mainBus, 0);
        toSideLimitKw[lane] = link.limitKw(link.farNode() != mainBus, 0);
    }

    /** What the battery and the side bus would leave of a need. */
    void shortfall(double[] neededKw, double keptShareOfSupply, double[] shortKw) {
        if (!hasSideBus) {
            for (int i = 0; i < shortKw.length; i++) {
                shortKw[i] = neededKw[i] - Math.min(storedKw[i], dischargeLimitKw[i]);
            }
            return;
        }
        double onSide = isOnSideBus ? 1 : 0;
        for (int i = 0; i < shortKw.length; i++) {
            shortKw[i] = Math.min(storedKw[i], dischargeLimitKw[i]);
        }
        for (int i = 0; i < shortKw.length; i++) {
            movedKw[i] = (sideSupplyKw[i] * keptShareOfSupply + onSide * shortKw[i]) * efficiency[i];
        }
        for (int i = 0; i < shortKw.length; i++) {
            shortKw[i] = neededKw[i] - Math.min(movedKw[i], toMainLimitKw[i]) - (1 - onSide) * shortKw[i];
        }
    }

    /** Lets the side bus's sources serve the need. With no battery there to keep it for, all their output comes over. */
    void begin() {
        if (isToppedUp) {
            Arrays.fill(chargedKw, 0);
            Arrays.fill(toSideKw, 0);
        }
        if (isOnSideBus) {
            Arrays.fill(toMainKw, 0);
            double[] sentKw = sendFromSide(needKw);
            for (int i = 0; i < needKw.length; i++) {
                needKw[i] -= sentKw[i];
            }
        } else if (hasSideBus) {
            for (int i = 0; i < needKw.length; i++) {
                needKw[i] -= Math.min(sideSupplyKw[i] * efficiency[i], toMainLimitKw[i]);
            }
        }
    }

    /** Whether spare power can wait on the side bus, to be fetched by {@link #sendFromSide}. */
    boolean keepsSpareOnSide() {
        return isOnSideBus;
    }

    /** Returns what arrives on the main bus, in an array that the next call overwrites. */
    double[] sendFromSide(double[] wantedKw) {
        for (int i = 0; i < movedKw.length; i++) {
            movedKw[i] = Math.min(sideSupplyKw[i] * efficiency[i], toMainLimitKw[i] - toMainKw[i]);
        }
        for (int i = 0; i < movedKw.length; i++) {
            movedKw[i] = Math.min(movedKw[i], positive(wantedKw[i]));
        }
        for (int i = 0; i < movedKw.length; i++) {
            toMainKw[i] += movedKw[i];
            sideSupplyKw[i] -= movedKw[i] * perEfficiency[i];
        }
        return movedKw;
    }

    void discharge() {
        if (isOnSideBus) {
            dischargeThroughConverter();
            return;
        }
        for (int i = 0; i < needKw.length; i++) {
            double givenKw = Math.min(Math.min(storedKw[i], dischargeLimitKw[i]), positive(needKw[i]));
            storedKw[i] -= givenKw;
            dischargedKw[i] += givenKw;
            needKw[i] -= givenKw;
        }
    }

    private void dischargeThroughConverter() {
        for (int i = 0; i < needKw.length; i++) {
            movedKw[i] = Math.min(
                    Math.min(storedKw[i], dischargeLimitKw[i]) * efficiency[i], toMainLimitKw[i] - toMainKw[i]);
        }
        for (int i = 0; i < needKw.length; i++) {
            double arrivingKw = Math.min(movedKw[i], positive(needKw[i]));
            needKw[i] -= arrivingKw;
            toMainKw[i] += arrivingKw;
            movedKw[i] = arrivingKw;
        }
        for (int i = 0; i < needKw.length; i++) {
            double givenKw = movedKw[i] * perEfficiency[i];
            storedKw[i] -= givenKw;
            dischargedKw[i] += givenKw;
        }
    }

    /**
     * From what is spare, on the battery's own bus first.
     *
     * @param restIsUsed whether what is then still spare must be known
     */
    void charge(boolean restIsUsed) {
        if (!restIsUsed && !isOnSideBus && !isToppedUp) {
            for (int i = 0; i < needKw.length; i++) {
                storedKw[i] = Math.min(
                        fullKw[i], storedKw[i] + Math.min(positive(-needKw[i]), chargeLimitKw[i]) * roundTrip[i]);
            }
            return;
        }
        for (int i = 0; i < needKw.length; i++) {
            movedKw[i] = Math.min(chargeLimitKw[i], (fullKw[i] - storedKw[i]) * perRoundTrip[i]);
        }
        if (isOnSideBus) {
            chargeOnSideBus(movedKw);
            return;
        }
        for (int i = 0; i < needKw.length; i++) {
            double takenKw = Math.min(movedKw[i], positive(-needKw[i]));
            needKw[i] += takenKw;
            storedKw[i] += takenKw * roundTrip[i];
            chargedKw[i] = takenKw;
        }
    }

    private void chargeOnSideBus(double[] roomKw) {
        for (int i = 0; i < needKw.length; i++) {
            double takenKw = Math.min(roomKw[i], sideSupplyKw[i]);
            sideSupplyKw[i] -= takenKw;
            roomKw[i] -= takenKw;
            chargedKw[i] = takenKw;
        }
        for (int i = 0; i < needKw.length; i++) {
            toSideKw[i] = Math.min(Math.min(roomKw[i], toSideLimitKw[i]), positive(-needKw[i]) * efficiency[i]);
        }
        for (int i = 0; i < needKw.length; i++) {
            needKw[i] += toSideKw[i] * perEfficiency[i];
            chargedKw[i] += toSideKw[i];
        }
        for (int i = 0; i < needKw.length; i++) {
            storedKw[i] += chargedKw[i] * roundTrip[i];
        }
    }

    /** Whether a generator on the main bus could charge it towards the set point. */
    boolean wantsCharge(int lane) {
        return least(chargeLimitKw[lane], (generatorSetPointKw[lane] - storedKw[lane]) * perRoundTrip[lane])
                        > Plant.NEGLIGIBLE_KW
                && (!isOnSideBus || toSideLimitKw[lane] > Plant.NEGLIGIBLE_KW);
    }

    /** Charges one lane towards a set point from the main bus, and returns how much of the offer that takes. */
    double topUp(int lane, double offeredKw, boolean fromGrid) {
        double setPointKw = (fromGrid ? gridSetPointKw : generatorSetPointKw)[lane];
        double wantedKw =
                least(chargeLimitKw[lane] - chargedKw[lane], (setPointKw - storedKw[lane]) * perRoundTrip[lane]);
        if (wantedKw <= 0 || offeredKw <= 0) {
            return 0;
        }
        double usedKw = least(wantedKw, offeredKw);
        double takenKw = usedKw;
        if (isOnSideBus) {
            // Power first replaces what the side bus is sending over, which saves the converter's loss.
            double undoneKw = least(toMainKw[lane], least(offeredKw, wantedKw * efficiency[lane]));
            double keptKw = undoneKw * perEfficiency[lane];
            double sentKw = least(
                    least((offeredKw - undoneKw) * efficiency[lane], wantedKw - keptKw),
                    toSideLimitKw[lane] - toSideKw[lane]);
            toMainKw[lane] -= undoneKw;
            toSideKw[lane] += sentKw;
            usedKw = undoneKw + sentKw * perEfficiency[lane];
            takenKw = keptKw + sentKw;
        }
        chargedKw[lane] += takenKw;
        storedKw[lane] += takenKw * roundTrip[lane];
        return usedKw;
    }

    void record(int lane, double hours, Usage[] usages) {
        if (parts[lane] >= 0) {
            double takenKw = (storedKw[lane] - initialKw[lane] + dischargedKw[lane]) * perRoundTrip[lane];
            usages[parts[lane]] = new Usage(positive(dischargedKw[lane]) * hours, positive(takenKw) * hours, 0, 0, 0);
        }
    }
}
