package org.headwater.offgrid.hydro;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Simulator;
import org.headwater.offgrid.guide.Streams;
import org.headwater.offgrid.model.offgrid.HydroDesign;
import org.headwater.offgrid.model.offgrid.OffgridPackage;
import org.headwater.offgrid.needs.Literals;
import org.headwater.physics.Water;
import org.headwater.series.SeriesFiles;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** From a stream and its fall to a costed micro-hydro plant. */
@Component
public final class HydroEngine implements Engine {
    private final SeriesFiles files;
    private final Simulator simulator;

    @Activate
    public HydroEngine(@Reference SeriesFiles files, @Reference Simulator simulator) {
        this.files = files;
        this.simulator = simulator;
    }

    @Override
    public EClass studyType() {
        return OffgridPackage.Literals.HYDRO_DESIGN;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        HydroDesign design = (HydroDesign) study;
        Balance balance = Balance.of(design);
        StreamFlow stream = StreamFlow.of(design, files, context);
        HydroSupply supply = HydroSupply.of(design, stream, balance);
        HydroSupply.Plant plant = supply.plant();
        warnIfCut(design, plant, context);
        Option option = supply.option(plant);
        result.headline("turbine_power", Literals.label(plant.turbine()) + " turbine", plant.powerKw(), "kW")
                .headline("design_flow", "Design flow", 1000 * plant.flowM3PerS(), "L/s")
                .headline("penstock_bore", "Penstock bore", plant.boreMm(), "mm");
        balance.describe(option, context, result);
        new Costing(design, balance.demand(), result).design(option, simulator, context);
        result.figure("stream_flow", "Dependable flow of the stream", 1000 * stream.dependable(), "L/s")
                .figure("gross_head", "Gross head", supply.grossHeadM(), "m")
                .figure("friction", "Head lost in the penstock", plant.frictionM(), "m")
                .figure("net_head", "Net head", plant.netHeadM(), "m")
                .figure(
                        "water_power",
                        "Power in all the usable water",
                        Water.powerKw(supply.usableM3PerS(), supply.grossHeadM()),
                        "kW")
                .figure(
                        "pond_volume",
                        "Pond that would hold a day's demand",
                        balance.demand().dailyKwh() / design.getEfficiency() / Water.energyKwh(1, plant.netHeadM()),
                        "m3")
                .figure(
                        "generator_rating",
                        "Generator",
                        plant.powerKw() / design.getBasis().getPowerFactor(),
                        "kVA")
                .figure("dump_load", "Dump load", plant.powerKw(), "kW")
                .figure(
                        "dumped_energy",
                        "Energy for the dump load a day",
                        Math.max(0, 24 * plant.powerKw() - balance.demand().dailyKwh()),
                        "kWh");
        Turbines.describe(design, plant, context, result);
        if (option.coverage() < 1) {
            context.warn(
                    "At its lowest the stream meets only " + Math.round(100 * option.coverage()) + " % of the demand.");
        }
        context.note(
                "An electronic load controller sends what the loads leave to the dump load. Vent the intake, close valves slowly, and keep the pipe below its hydraulic grade line.");
        result.table(new Rows<>(Streams.boresMm(false)
                        .filter(bore -> bore >= plant.boreMm() / 1.7 && bore <= 2 * plant.boreMm())
                        .boxed()
                        .toList())
                .number("bore", "Bore", "mm", bore -> bore)
                .number("friction", "Friction", "m", bore -> supply.frictionM(plant.flowM3PerS(), bore))
                .number(
                        "head_lost",
                        "Share of the head",
                        "fraction",
                        bore -> supply.frictionM(plant.flowM3PerS(), bore) / supply.grossHeadM())
                .table("penstocks", "Penstocks at the design flow"));
        charts(stream, 1000 * plant.flowM3PerS() + design.getResidualFlow(), result);
    }

    private static void charts(StreamFlow stream, double neededLPerS, Result.Builder result) {
        result.chart(Months.chart(
                "flow",
                stream.records().isPresent() ? "Mean flow" : "Lowest flow",
                "L/s",
                Trace.stacked("Stream", "hydro", Months.each(month -> 1000 * stream.monthly()[month])),
                Trace.line("Design and residual flow", "total", Months.each(month -> neededLPerS))));
        double[] shares = IntStream.rangeClosed(5, 100)
                .mapToDouble(percent -> percent / 100.0)
                .toArray();
        stream.records()
                .ifPresent(records -> result.chart(new Chart.Xy(
                        "flow_duration",
                        "Flow duration",
                        "L/s",
                        "Share of the time reached",
                        "fraction",
                        shares,
                        List.of(
                                Trace.stacked(
                                        "Stream",
                                        "hydro",
                                        Arrays.stream(records.exceeded(shares))
                                                .map(flow -> 1000 * flow)
                                                .toArray()),
                                Trace.line(
                                        "Design and residual flow",
                                        "total",
                                        Arrays.stream(shares)
                                                .map(any -> neededLPerS)
                                                .toArray())))));
    }

    private static void warnIfCut(HydroDesign design, HydroSupply.Plant plant, StudyContext context) {
        if (design.getRatedPower() != null && plant.powerKw() < 0.99 * design.getRatedPower()) {
            context.warn("At its lowest the stream cannot give the stated rating, so the plant was sized for "
                    + Decimals.format(Decimals.rounded(plant.powerKw(), 3)) + " kW.");
        }
    }
}
