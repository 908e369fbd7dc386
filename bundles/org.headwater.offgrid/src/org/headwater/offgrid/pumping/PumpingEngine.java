package org.headwater.offgrid.pumping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.DefaultPrices;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.costing.Simulator;
import org.headwater.offgrid.guide.WindPower;
import org.headwater.offgrid.model.offgrid.OffgridPackage;
import org.headwater.offgrid.model.offgrid.WaterSupplyDesign;
import org.headwater.offgrid.needs.Demand;
import org.headwater.offgrid.solar.Sunshine;
import org.headwater.offgrid.wind.WindClimate;
import org.headwater.physics.Water;
import org.headwater.series.SeriesFiles;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Result;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Sizes a PV pump, a windpump and a ram for the same water, and ranks them. */
@Component
public final class PumpingEngine implements Engine {
    private static final double RAM_EFFICIENCY = 0.6;
    private static final double PISTON_EFFICIENCY = 0.65;

    private final SeriesFiles files;
    private final Simulator simulator;

    @Activate
    public PumpingEngine(@Reference SeriesFiles files, @Reference Simulator simulator) {
        this.files = files;
        this.simulator = simulator;
    }

    @Override
    public EClass studyType() {
        return OffgridPackage.Literals.WATER_SUPPLY_DESIGN;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        WaterSupplyDesign design = (WaterSupplyDesign) study;
        Demand demand = Demand.of(design.getNeeds());
        Pipeline pipe = Pipeline.of(design, demand.peakWaterM3());
        double tankM3 = demand.peakWaterM3() * design.getLongestLull() * design.getSafetyFactor();
        Option shared = new Option(
                "",
                List.of(
                        new Purchase(
                                "Pipe",
                                pipe.boreMm(),
                                "mm",
                                design.getPipeLength() * pipe.boreMm() * design.getPipePrice(),
                                30,
                                0,
                                null),
                        new Purchase("Tank", tankM3, "m³", tankM3 * design.getTankPrice(), 30, 0, null)),
                1);
        result.headline("tank_volume", "Tank", tankM3, "m3")
                .headline("pipe_bore", "Pipe bore", pipe.boreMm(), "mm")
                .figure("total_head", "Total head", pipe.headM(), "m")
                .figure("friction", "Head lost in the pipe", pipe.frictionM(), "m")
                .figure("volume_head", "Volume-head product at the peak", demand.peakWaterM3() * pipe.headM(), "m⁴/d");
        List<Option> options = new ArrayList<>();
        List<Trace> traces = new ArrayList<>(List.of(Trace.stacked("Need", "replacement", demand.dailyWaterM3())));
        if (design.getSolar() != null) {
            SolarPump.size(design, Sunshine.of(design.getSolar(), files, context), demand, pipe, shared, traces, result)
                    .ifPresentOrElse(
                            option -> options.add(simulator.simulated(
                                    option,
                                    design,
                                    project -> SolarPump.draw(project, design, demand, pipe, option),
                                    context)),
                            () -> context.warn("The PV pump is left out, since a month that needs water has no sun."));
        }
        if (design.getWind() != null) {
            options.add(shared.with(
                    "Windpump",
                    List.of(windpump(
                            design,
                            WindClimate.of(design.getWind(), files, context),
                            demand.dailyWaterM3(),
                            pipe,
                            traces,
                            result))));
        }
        if (design.getRamFall() != null && design.getRamFlow() > 0) {
            options.add(ram(design, pipe, shared, demand.peakWaterM3(), result));
        }
        if (options.isEmpty()) {
            throw Elements.fault(
                    design,
                    "it has nothing to pump with; choose a solar design or a wind design, or give a ram's fall");
        }
        caution(design, pipe, context);
        rank(design, demand, options, result);
        result.chart(Months.chart("water", "Water needed and lifted a day", "m3", traces.toArray(Trace[]::new)));
    }

    private static void caution(WaterSupplyDesign design, Pipeline pipe, StudyContext context) {
        new DefaultPrices(design)
                .ofIf(design.getPipeLength() > 0, design, "pipePrice")
                .of(design, "tankPrice")
                .ofSource(design.getSolar())
                .ofIf(design.getSolar() != null, design, "pumpPrice")
                .ofIf(design.getWind() != null, design, "windpumpPrice")
                .ofIf(design.getRamFall() != null, design, "ramPrice")
                .warn(context);
        if (design.getWind() != null) {
            context.note(
                    "The windpump is not simulated. It meets the need in each month's mean wind, and the tank must carry the lulls.");
        }
        if (design.isAsPublished() && design.getPipeLength() > 0 && !pipe.isInPublishedTable()) {
            context.note(
                    "The guide's friction table has no such bore and flow, so the friction is that of Darcy and Weisbach.");
        }
        if (design.getDrawDown() > pipe.liftM() / 2) {
            context.note("The draw-down is large, so a battery and slower pumping may beat a tank.");
        }
        if (pipe.frictionM() > pipe.liftM() / 10) {
            context.warn("Friction in the pipe adds " + Math.round(100 * pipe.frictionM() / pipe.liftM())
                    + " % to the lift; a wider one would need a smaller pump.");
        }
    }

    private static void rank(WaterSupplyDesign design, Demand demand, List<Option> options, Result.Builder result) {
        Costing costing = new Costing(design, demand, result);
        ToDoubleFunction<Option> cost =
                option -> option.unitCost(design.getBasis().getDiscountRate(), Months.yearly(demand.dailyWaterM3()));
        List<Option> ranked = costing.ranked(options, cost);
        result.headline(
                "cost_per_m3",
                "Cost of water: " + ranked.get(0).name(),
                cost.applyAsDouble(ranked.get(0)),
                Elements.project(design).getCurrency() + "/m³");
        costing.totals(ranked.get(0), true);
        costing.list(ranked, "cost_per_m3", "Cost of water", "/m³", cost);
    }

    private static Purchase windpump(
            WaterSupplyDesign design,
            WindClimate wind,
            double[] neededM3,
            Pipeline pipe,
            List<Trace> traces,
            Result.Builder result) {
        double[] speeds =
                Months.each(month -> wind.meanMPerS(design.getWindpumpHeight()) * wind.monthlyFactors()[month]);
        double density = design.isAsPublished() ? WindPower.PUBLISHED_DENSITY : wind.densityKgPerM3();
        DoubleBinaryOperator rotorM2 = (volumeM3, speed) -> WindPower.pumpRotorM2(
                volumeM3 * pipe.headM(), speed, wind.patternFactor(), design.getWindpumpEfficiency(), density);
        int worst = IntStream.range(0, 12)
                .filter(month -> neededM3[month] > 0)
                .boxed()
                .max(Comparator.comparingDouble(month -> rotorM2.applyAsDouble(neededM3[month], speeds[month])))
                .orElseThrow();
        double areaM2 = rotorM2.applyAsDouble(neededM3[worst], speeds[worst]);
        double diameterM = WindPower.diameterM(areaM2);
        // A many-bladed rotor's tips move about as fast as the wind, and it makes one stroke a turn.
        double strokesPerS = speeds[worst] / (Math.PI * diameterM);
        result.headline("rotor_diameter", "Windpump rotor", diameterM, "m")
                .figure(
                        "kenyan_rotor_diameter",
                        "Rotor by the rule from Kenyan pumps",
                        WindPower.diameterM(WindPower.kenyanRotorM2(neededM3[worst] * pipe.headM(), speeds[worst])),
                        "m")
                .figure(
                        "swept_volume",
                        "Piston's swept volume",
                        neededM3[worst] / 86.4 / (design.getVolumetricEfficiency() * strokesPerS),
                        "L")
                .figure(
                        "windpump_shaft_power",
                        "Mean power at the pump rod",
                        Water.powerKw(neededM3[worst] / 86_400, pipe.headM()) / PISTON_EFFICIENCY,
                        "kW");
        traces.add(Trace.line(
                "Windpump", "wind", Months.each(month -> areaM2 / rotorM2.applyAsDouble(1, speeds[month]))));
        double[] means = IntStream.rangeClosed(6, 20).mapToDouble(i -> i / 2.0).toArray();
        result.chart(new Chart.Xy(
                "rotor",
                "Windpump rotor for this head",
                "m",
                "Mean wind",
                "m/s",
                means,
                DoubleStream.of(0.5, 1, 2)
                        .mapToObj(times -> Trace.line(
                                Decimals.format(Decimals.rounded(times * neededM3[worst], 3)) + " m³ a day",
                                "",
                                Arrays.stream(means)
                                        .map(mean -> WindPower.diameterM(
                                                rotorM2.applyAsDouble(times * neededM3[worst], mean)))
                                        .toArray()))
                        .toList()));
        return new Purchase(
                "Windpump",
                diameterM,
                "m",
                areaM2 * design.getWindpumpPrice(),
                20,
                0.02 * areaM2 * design.getWindpumpPrice(),
                null);
    }

    private static Option ram(
            WaterSupplyDesign design, Pipeline pipe, Option shared, double neededM3, Result.Builder result) {
        // A ram runs all day, so its pipe carries less than a pump's.
        double drivingM3PerS = RAM_EFFICIENCY * design.getRamFlow() / 1000;
        double dailyM3 = 86_400
                * new BrentSolver(1e-12)
                        .solve(
                                200,
                                flow -> flow
                                        - drivingM3PerS * Math.min(1, design.getRamFall() / pipe.headM(design, flow)),
                                0,
                                2 * drivingM3PerS);
        result.figure("ram_delivery", "What the ram can lift a day", dailyM3, "m3");
        return new Option("", shared.parts(), Math.min(1, dailyM3 / neededM3))
                .with(
                        "Hydraulic ram",
                        List.of(new Purchase("Ram", design.getRamFlow(), "L/s", design.getRamPrice(), 20, 0, null)));
    }
}
