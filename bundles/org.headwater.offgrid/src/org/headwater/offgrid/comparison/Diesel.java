package org.headwater.offgrid.comparison;

import java.util.List;
import org.headwater.model.device.Current;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.FuelGenerator;
import org.headwater.model.system.Dispatch;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.model.offgrid.DesignBasis;

/** A diesel set, with the fuel curve and the wear that a simulation gives one by default. */
final class Diesel {
    private static final double MOST_CHARGING_HOURS = 8;

    private Diesel() {}

    /** Runs whenever anything may be on. */
    static Option direct(Balance balance) {
        Purchase set = set(
                balance,
                ratedKw(balance, 0),
                balance.demand().hoursOfUse(),
                balance.demand().dailyKwh(),
                Dispatch.LOAD_FOLLOWING);
        return new Option("Diesel", balance.around(List.of(set), 0), 1);
    }

    /** Charges a battery that holds a day, as fast as the battery and the inverter allow. */
    static Option cycleCharging(Balance balance) {
        double dailyKwh = balance.demand().dailyKwh() / balance.basis().getBatteryEfficiency();
        double batteryKwh = balance.daysKwh(1, balance.demand().dailyKwh());
        double ratedKw = ratedKw(balance, dailyKwh / MOST_CHARGING_HOURS);
        double usefulKw = Math.min(ratedKw, balance.demand().dailyKwh() / 24 + balance.chargingKw(batteryKwh));
        Purchase set = set(balance, ratedKw, Math.min(24, dailyKwh / usefulKw), dailyKwh, Dispatch.CYCLE_CHARGING);
        return new Option("Diesel and battery", balance.around(List.of(set), batteryKwh), 1);
    }

    /** Enough for the peak and for charging, and no smaller than is sold. */
    private static double ratedKw(Balance balance, double chargingKw) {
        return Math.max(
                balance.basis().getSmallestDiesel(), Math.max(balance.demand().peakKw(), chargingKw));
    }

    private static Purchase set(
            Balance balance, double ratedKw, double dailyHours, double dailyKwh, Dispatch dispatch) {
        DesignBasis basis = balance.basis();
        FuelGenerator usual = DeviceFactory.eINSTANCE.createFuelGenerator();
        double generatedKwh = Math.max(dailyKwh, usual.getMinimumLoad() * ratedKw * dailyHours);
        double litres = usual.getFuelIntercept() * ratedKw * dailyHours + usual.getFuelSlope() * generatedKwh;
        return new Purchase(
                "Diesel set",
                ratedKw,
                "kW",
                // Sets are sold by the kVA.
                basis.getDieselFixedPrice() + ratedKw / basis.getPowerFactor() * basis.getDieselPrice(),
                Math.min(basis.getDieselLife(), usual.getOperatingLife() / (365 * dailyHours)),
                365 * (litres * basis.getFuelPrice() + basis.getDieselUpkeep() * ratedKw * dailyHours),
                draft -> {
                    FuelGenerator generator =
                            draft.add(DeviceFactory.eINSTANCE.createFuelGenerator(), "generator", "Diesel set");
                    generator.setFuelPrice(basis.getFuelPrice());
                    generator.setRunningCost(basis.getDieselUpkeep());
                    draft.system().setDispatch(dispatch);
                    draft.connect(generator, draft.bus(Current.AC));
                    return generator;
                });
    }
}
