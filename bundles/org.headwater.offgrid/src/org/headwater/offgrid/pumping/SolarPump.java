package org.headwater.offgrid.pumping;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.model.device.Current;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.PumpingLoad;
import org.headwater.model.project.Project;
import org.headwater.model.system.EnergySystem;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.Drafts;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.model.offgrid.WaterSupplyDesign;
import org.headwater.offgrid.needs.Demand;
import org.headwater.offgrid.solar.Sunshine;
import org.headwater.physics.Water;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;

/** An array wired straight to a pump, sized for the month in which the need is largest against the sun. */
final class SolarPump {
    private SolarPump() {}

    /** Empty if a month that needs water has no sun. */
    static Optional<Option> size(
            WaterSupplyDesign design,
            Sunshine sun,
            Demand demand,
            Pipeline pipe,
            Option shared,
            List<Trace> traces,
            Result.Builder result) {
        double[] neededM3 = demand.dailyWaterM3();
        double kwhPerM3 = Water.energyKwh(1, pipe.solarHeadM()) / design.getPumpEfficiency();
        double radiationPerM3 = kwhPerM3 / design.getUtilisability() / sun.derating();
        ToDoubleFunction<double[]> neededKw = tilted -> Arrays.stream(Months.each(
                        month -> neededM3[month] > 0 ? neededM3[month] * radiationPerM3 / tilted[month] : 0))
                .max()
                .orElseThrow();
        double tiltDeg = sun.tiltDeg(tilted -> -neededKw.applyAsDouble(tilted));
        double[] tilted = sun.tilted(tiltDeg);
        double peakKw = neededKw.applyAsDouble(tilted);
        if (!Double.isFinite(peakKw)) {
            return Optional.empty();
        }
        Option option = shared.with(
                "PV pump",
                List.of(
                        sun.array(peakKw, tiltDeg),
                        new Purchase("Pump", peakKw, "kW", design.getPumpPrice(), 10, 0, null)));
        traces.add(Trace.line("PV pump", "pv", Months.each(month -> peakKw * tilted[month] / radiationPerM3)));
        result.headline("array_power", "Array for a PV pump", peakKw, "kW");
        result.table(new Rows<>(List.of(option))
                .number("array_power", "Array", "kW", any -> peakKw)
                .number("tilt", "Tilt", "°", any -> tiltDeg)
                .number("peak_flow", "Flow at the peak", "L/s", any -> 1000 * pipe.flowM3PerS())
                .table("pv_pump", "The PV pump"));
        result.proposal(
                new Proposal("pv_pump", Costing.LABEL, (project, row) -> draw(project, design, demand, pipe, option)));
        return Optional.of(option);
    }

    static EnergySystem draw(Project project, WaterSupplyDesign design, Demand demand, Pipeline pipe, Option option) {
        double[] neededM3 = demand.dailyWaterM3();
        SystemDraft draft = Drafts.draw(project, design, option);
        PumpingLoad pump = draft.add(DeviceFactory.eINSTANCE.createPumpingLoad(), "pump", "Pump and tank");
        pump.setCurrent(Current.DC);
        pump.setRatedPower(SystemDraft.rounded(option.size("Pump")));
        pump.setDailyVolume(SystemDraft.rounded(demand.peakWaterM3()));
        pump.setMonthlyFactors(SystemDraft.rounded(Months.each(month -> neededM3[month] / demand.peakWaterM3())));
        pump.setHead(SystemDraft.rounded(pipe.solarHeadM()));
        pump.setEfficiency(design.getPumpEfficiency());
        pump.setTankVolume(SystemDraft.rounded(option.size("Tank")));
        draft.connect(draft.bus(Current.DC), pump);
        return draft.system();
    }
}
