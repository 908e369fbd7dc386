package org.headwater.offgrid.costing;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.model.InputException;
import org.headwater.model.device.Battery;
import org.headwater.model.device.Converter;
import org.headwater.model.device.Current;
import org.headwater.model.device.DeviceFactory;
import org.headwater.offgrid.guide.Electrics;
import org.headwater.offgrid.model.offgrid.DesignBasis;
import org.headwater.offgrid.model.offgrid.QuickDesign;
import org.headwater.offgrid.needs.Demand;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;

/** The battery, inverter, cable and diesel set around a source. */
public record Balance(DesignBasis basis, Demand demand) {
    private static final double TRANSFORMER_EFFICIENCY = 0.975;
    private static final double CABLE_LIFE_YEARS = 30;

    public static Balance of(QuickDesign design) throws InputException {
        return new Balance(design.getBasis(), Demand.ofElectricity(design.getNeeds()));
    }

    public double kva() {
        return demand.peakKw() / basis.getPowerFactor();
    }

    public double daysKwh(double days, double dailyKwh) {
        return Electrics.bankKwh(days, dailyKwh, basis.getDepthOfDischarge(), basis.getBatteryEfficiency());
    }

    /** The source with a battery of that capacity when warm, an inverter and the cable. */
    public List<Purchase> around(List<Purchase> source, double batteryKwh) {
        List<Purchase> parts = new ArrayList<>(source);
        if (batteryKwh > 0) {
            parts.add(resizableBattery(batteryKwh));
            parts.add(inverter());
        }
        if (basis.getCableLength() > 0) {
            parts.add(new Purchase(
                    "Cable",
                    cable().areaMm2(),
                    "mm²",
                    basis.getCableLength() * cable().areaMm2() * basis.getCablePrice(),
                    CABLE_LIFE_YEARS,
                    0,
                    null));
        }
        return parts;
    }

    /** The option with an inverter, which an array needs even where there is no battery. */
    public Option withInverter(Option option) {
        return option.size("Inverter") > 0 ? option : option.with(option.name(), List.of(inverter()));
    }

    /** The option with its own battery, or else with one that holds a day. */
    public Option withBattery(Option option) {
        return option.size("Battery") > 0
                ? option
                : withInverter(option).with(option.name(), List.of(resizableBattery(daysKwh(1, demand.dailyKwh()))));
    }

    /** The most that the inverter can put into a battery of that capacity. */
    public double chargingKw(double batteryKwh) {
        return Math.min(
                kva(), batteryKwh * DeviceFactory.eINSTANCE.createBattery().getChargeRate());
    }

    /** The share of a battery's capacity that is left in the coldest month. */
    private double coldShare() {
        return basis.isLeadAcid() ? Electrics.coldCapacity(basis.getBatteryTemperature()) : 1;
    }

    /** Hourly means hide the peak, so a simulation alone would accept a battery too small to deliver it. */
    private Purchase resizableBattery(double warmKwh) {
        double leastKwh =
                demand.peakKw() / DeviceFactory.eINSTANCE.createBattery().getDischargeRate();
        return Purchase.resizable(warmKwh / coldShare(), leastKwh, this::battery);
    }

    private Purchase battery(double capacityKwh) {
        double usableShare = basis.getDepthOfDischarge() * coldShare();

        return new Purchase(
                "Battery",
                capacityKwh,
                "kWh",
                capacityKwh * basis.getBatteryPrice(),
                basis.getBatteryLife(),
                0,
                draft -> {
                    Battery battery = draft.add(DeviceFactory.eINSTANCE.createBattery(), "battery", "Battery");
                    battery.setMinimumStateOfCharge(SystemDraft.rounded(1 - usableShare));
                    // Cycle charging must aim above the least charge.
                    draft.system()
                            .setSetPoint(
                                    Math.max(draft.system().getSetPoint(), SystemDraft.rounded(1 - usableShare / 2)));
                    battery.setChargeEfficiency(SystemDraft.rounded(Math.sqrt(basis.getBatteryEfficiency())));
                    battery.setDischargeEfficiency(battery.getChargeEfficiency());
                    draft.connect(draft.bus(Current.DC), battery);
                    return battery;
                });
    }

    private Purchase inverter() {
        return new Purchase(
                "Inverter", kva(), "kVA", kva() * basis.getInverterPrice(), basis.getInverterLife(), 0, draft -> {
                    Converter inverter = draft.add(DeviceFactory.eINSTANCE.createConverter(), "inverter", "Inverter");
                    draft.connect(draft.bus(Current.DC), inverter);
                    draft.connect(inverter, draft.bus(Current.AC));
                    return inverter;
                });
    }

    private double cableVolts() {
        return requireNonNullElse(basis.getCableVoltage(), basis.getLineVoltage());
    }

    private double cableA() {
        return Electrics.currentA(demand.peakKw(), cableVolts(), basis.getPowerFactor())
                / (basis.getCableVoltage() == null ? 1 : TRANSFORMER_EFFICIENCY);
    }

    private boolean suits(Electrics.Cable cable) {
        return cable.ratedA() >= cableA()
                && cable.dropV(cableA(), basis.getCableLength()) <= basis.getHighestDrop() * cableVolts()
                && cable.lossW(cableA(), basis.getCableLength()) <= 50 * demand.peakKw();
    }

    /** The smallest that suits, or else the largest. */
    private Electrics.Cable cable() {
        List<Electrics.Cable> cables = Electrics.cables();
        return cables.stream().filter(this::suits).findFirst().orElse(cables.get(cables.size() - 1));
    }

    /** The electrical figures of one design, and the guide's checks on them. */
    public void describe(Option option, StudyContext context, Result.Builder result) {
        double drop = cable().dropV(cableA(), basis.getCableLength()) / cableVolts();
        result.figure(
                        "peak_current",
                        "Peak current at the loads",
                        Electrics.currentA(demand.peakKw(), basis.getLineVoltage(), basis.getPowerFactor()),
                        "A")
                .figure("cable_size", "Cable", cable().areaMm2(), "mm²")
                .figure("cable_drop", "Voltage lost in the cable", drop, "fraction")
                .figure(
                        "cable_loss",
                        "Power lost in the cable at the peak",
                        cable().lossW(cableA(), basis.getCableLength()),
                        "W")
                .figure(
                        "motor_torque_share",
                        "Motor torque left at that voltage",
                        Math.pow(Math.max(0, 1 - drop), 2),
                        "fraction");
        if (basis.getCableVoltage() != null) {
            result.figure(
                    "transformer_ratio", "Turns ratio of each transformer", cableVolts() / basis.getLineVoltage(), "");
        }
        if (!suits(cable())) {
            context.warn("No cable up to 120 mm² carries the peak within the limits. Raise the cable's voltage.");
        }
        if (demand.peakKw() > 15) {
            context.note("Above 10 to 15 kW a three-phase supply is usual. The cable is sized for one phase.");
        }
        option.parts().stream()
                .filter(part -> part.name().equals("Battery"))
                .findFirst()
                .ifPresent(battery -> bank(battery.size(), context, result));
    }

    private void bank(double capacityKwh, StudyContext context, Result.Builder result) {
        double ampHours = Electrics.ampHours(capacityKwh, basis.getBankVoltage());
        double peakA = Electrics.currentA(demand.peakKw(), basis.getBankVoltage(), 1);
        result.headline("battery_capacity", "Battery", capacityKwh, "kWh")
                .figure("battery_charge", "Battery at the bank's voltage", ampHours, "Ah")
                .figure("battery_peak_current", "Battery current at the peak", peakA, "A")
                .figure(
                        "usable_storage",
                        "Usable storage by the simple rule",
                        basis.getAutonomy() * demand.dailyKwh() * Electrics.SIMPLE_LOSS_FACTOR,
                        "kWh")
                .figure("inverter_rating", "Inverter", kva(), "kVA")
                .figure("inverter_surge", "Inverter surge", demand.surgeKw() / basis.getPowerFactor(), "kVA");
        if (!basis.isLeadAcid()) {
            return;
        }
        if (peakA > Electrics.steadyLimitA(ampHours)) {
            context.note("The peak draws more than a tenth of the battery's Ah rating, so it must be brief.");
        }
        if (demand.dailyKwh() > 0.1 * capacityKwh) {
            context.note(
                    "A day's demand is more than a tenth of the battery, which shortens the life of lead-acid cells.");
        }
        if (basis.getDepthOfDischarge() > 0.5) {
            context.warn("Lead-acid cells should not be discharged by more than half.");
        }
    }
}
