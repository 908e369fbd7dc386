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

    /** Runs all day, and never below its minimum load. */
    static Option direct(Balance balance) {
        double dailyKwh = Math.max(
                balance.demand().dailyKwh(),
                24
                        * balance.demand().peakKw()
                        * DeviceFactory.eINSTANCE.createFuelGenerator().getMinimumLoad());
        return new Option(
                "Diesel",
                balance.around(
                        List.of(set(balance, balance.demand().peakKw(), 24, dailyKwh, Dispatch.LOAD_FOLLOWING)), 0),
                1);
    }

    /** Runs at full load, to charge a battery that holds a day. */
    static Option cycleCharging(Balance balance) {
        double dailyKwh = balance.demand().dailyKwh() / balance.basis().getBatteryEfficiency();
        double ratedKw = Math.max(balance.demand().peakKw(), dailyKwh / MOST_CHARGING_HOURS);
        return new Option(
                "Diesel and battery",
                balance.around(
                        List.of(set(balance, ratedKw, dailyKwh / ratedKw, dailyKwh, Dispatch.CYCLE_CHARGING)),
                        balance.daysKwh(1, balance.demand().dailyKwh())),
                1);
    }

    private static Purchase set(
            Balance balance, double ratedKw, double dailyHours, double dailyKwh, Dispatch dispatch) {
        DesignBasis basis = balance.basis();
        FuelGenerator usual = DeviceFactory.eINSTANCE.createFuelGenerator();
        double litres = usual.getFuelIntercept() * ratedKw * dailyHours + usual.getFuelSlope() * dailyKwh;
        return new Purchase(
                "Diesel set",
                ratedKw,
                "kW",
                // Sets are sold by the kVA.
                ratedKw / basis.getPowerFactor() * basis.getDieselPrice(),
                Math.min(basis.getDieselLife(), usual.getOperatingLife() / (365 * dailyHours)),
                365 * (litres * basis.getFuelPrice() + usual.getRunningCost() * ratedKw * dailyHours),
                draft -> {
                    FuelGenerator generator =
                            draft.add(DeviceFactory.eINSTANCE.createFuelGenerator(), "generator", "Diesel set");
                    generator.setFuelPrice(basis.getFuelPrice());
                    draft.system().setDispatch(dispatch);
                    draft.connect(generator, draft.bus(Current.AC));
                    return generator;
                });
    }
}
