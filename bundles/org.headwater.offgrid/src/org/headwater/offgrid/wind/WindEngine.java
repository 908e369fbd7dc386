package org.headwater.offgrid.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Curve;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Simulator;
import org.headwater.offgrid.guide.Electrics;
import org.headwater.offgrid.guide.WindPower;
import org.headwater.offgrid.model.offgrid.OffgridPackage;
import org.headwater.offgrid.model.offgrid.WindDesign;
import org.headwater.offgrid.needs.Demand;
import org.headwater.physics.Air;
import org.headwater.physics.Weibull;
import org.headwater.series.SeriesFiles;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** From a mean speed or a mast record to a costed turbine, with the guide's charts for the place. */
@Component
public final class WindEngine implements Engine {
    private final SeriesFiles files;
    private final Simulator simulator;

    @Activate
    public WindEngine(@Reference SeriesFiles files, @Reference Simulator simulator) {
        this.files = files;
        this.simulator = simulator;
    }

    @Override
    public EClass studyType() {
        return OffgridPackage.Literals.WIND_DESIGN;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        WindDesign design = (WindDesign) study;
        WindClimate climate = WindClimate.of(design, files, context);
        if (Demand.of(design.getNeeds()).isOnlyWater()) {
            context.note("The site needs no electricity, so only its wind is described.");
            describe(
                    climate,
                    result.headline(
                            "hub_speed", "Mean wind at the hub", climate.meanMPerS(design.getHubHeight()), "m/s"));
            return;
        }
        Balance balance = Balance.of(design);
        WindSupply supply = WindSupply.of(climate, balance);
        Option option = supply.option(balance.demand().dailyKwh());
        double hubM = design.getHubHeight();
        double ratedKw = option.parts().get(0).size();
        result.headline("turbine_power", "Turbine", ratedKw, "kW")
                .headline("hub_speed", "Mean wind at the hub", climate.meanMPerS(hubM), "m/s")
                .headline("wind_energy", "Output a year", ratedKw * supply.yearlyKwhPerKw(hubM), "kWh");
        balance.describe(option, context, result);
        new Costing(design, balance.demand(), result).design(option, simulator, context);
        result.figure(
                "needed_power",
                "Rating that meets the demand",
                supply.neededKw(balance.demand().dailyKwh()),
                "kW");
        describe(climate, result);
        Curve atSite = climate.inSiteAir(supply.curve());
        climate.records()
                .ifPresent(records -> result.figure(
                        "record_energy",
                        "Output a year, straight from the record",
                        ratedKw
                                * WindPower.YEAR_HOURS
                                * (1 - design.getDowntime())
                                * records.mean(speed -> WindPower.output(atSite, speed * climate.gain(hubM))),
                        "kWh"));
        rotor(design, supply.curve(), ratedKw, result);
        if (option.coverage() < 1) {
            context.warn("The turbine makes only " + Math.round(100 * option.coverage()) + " % of the year's demand.");
        }
        context.note(
                "The turbine matches the year's demand, with nothing for losses, spill or calm seasons. A supply comparison resizes it for the reliability that you ask for.");
        List<Siting> checks = Siting.of(design);
        checks.stream()
                .filter(check -> !check.good())
                .forEach(check -> context.warn(check.rule() + ": " + check.verdict()));
        result.table(new Rows<>(checks)
                .text("rule", "Rule", Siting::rule)
                .text("verdict", "Verdict", Siting::verdict)
                .table("siting", "Siting"));
        distribution(supply, result);
        designCharts(supply, ratedKw, result);
    }

    private static void describe(WindClimate climate, Result.Builder result) {
        double hubM = climate.design().getHubHeight();
        result.figure("weibull_shape", "Weibull shape", climate.shape(), "")
                .figure(
                        "weibull_scale",
                        "Weibull scale at the hub",
                        climate.at(hubM).scaleMPerS(),
                        "m/s")
                .figure("energy_pattern_factor", "Energy pattern factor", climate.patternFactor(), "")
                .figure(
                        "power_density",
                        "Power density at the hub",
                        climate.densityKgPerM3() / 2 * climate.patternFactor() * Math.pow(climate.meanMPerS(hubM), 3),
                        "W/m²");
    }

    private static void rotor(WindDesign design, Curve curve, double ratedKw, Result.Builder result) {
        double ratedMPerS = Arrays.stream(curve.xs())
                .filter(speed -> speed > 0 && curve.at(speed) > 0.95)
                .findFirst()
                .orElse(design.getRatedSpeed());
        double diameterM = Math.sqrt(ratedKw
                / (design.getPowerCoefficient() * Air.windPowerKw(Air.STANDARD_DENSITY_KG_PER_M3, 1, ratedMPerS)));
        double rpm = 60 * design.getTipSpeedRatio() * ratedMPerS / (Math.PI * diameterM);
        result.figure("rotor_diameter", "Rotor diameter", diameterM, "m")
                .figure("rotor_speed", "Rotor speed at the rating", rpm, "rpm")
                .figure("rotor_torque", "Rotor torque at the rating", Electrics.torqueNm(ratedKw, rpm), "N·m")
                .figure(
                        "share_of_betz",
                        "Share of the ideal rotor's power",
                        design.getPowerCoefficient() / Air.idealPowerCoefficient(1 / 3.0),
                        "fraction");
    }

    private static void distribution(WindSupply supply, Result.Builder result) {
        WindClimate climate = supply.climate();
        WindDesign design = climate.design();
        Weibull wind = climate.at(design.getHubHeight());
        double blowing = 1 - climate.calmShare();
        Table table = new Rows<>(
                        IntStream.rangeClosed(1, 50).mapToObj(bin -> bin / 2.0).toList())
                .number("speed", "Up to", "m/s", speed -> speed)
                .number("exceedance", "Time above", "fraction", speed -> blowing * wind.exceedance(speed))
                .number("hours", "Hours a year", "h", speed -> blowing * WindPower.binHours(wind, speed))
                .number(
                        "energy_density",
                        "Energy in the wind",
                        "kWh/m²",
                        speed -> blowing
                                * WindPower.binKwhPerM2(wind, speed, design.isAsPublished())
                                * climate.densityKgPerM3()
                                / Air.STANDARD_DENSITY_KG_PER_M3)
                .table("distribution", "Wind at the hub");
        double[] speeds = table.numbers("speed");
        double[] middles = Arrays.stream(speeds).map(speed -> speed - 0.25).toArray();
        double[] energy = table.numbers("energy_density");
        List<Trace> hours = new ArrayList<>(List.of(Trace.line("Weibull", "wind", table.numbers("hours"))));
        double gain = climate.gain(design.getHubHeight());
        climate.records().ifPresent(records -> {
            double[] counted = new double[speeds.length + 1];
            double perHour = WindPower.YEAR_HOURS / records.coveredHours();
            records.rows()
                    .filter(row -> records.values()[row] > 0)
                    .forEach(row -> counted[Math.min(speeds.length, (int) (2 * gain * records.values()[row]))] +=
                            records.hours(row) * perHour);
            hours.add(new Trace("Record", Trace.Style.POINTS, "total", Arrays.copyOf(counted, speeds.length)));
        });
        double[] caught = IntStream.range(0, speeds.length)
                .mapToDouble(bin -> WindPower.output(supply.curve(), middles[bin]) > 0 ? energy[bin] : 0)
                .toArray();
        result.figure(
                "energy_while_running",
                "Share of the wind's energy between cut-in and furling",
                Arrays.stream(caught).sum() / Arrays.stream(energy).sum(),
                "fraction");
        result.table(table)
                .chart(new Chart.Xy(
                        "frequency", "Hours a year in each half m/s", "h", "Wind at the hub", "m/s", middles, hours))
                .chart(new Chart.Xy(
                        "energy_density",
                        "Energy a year in each half m/s",
                        "kWh/m²",
                        "Wind at the hub",
                        "m/s",
                        middles,
                        List.of(
                                Trace.stacked("While the turbine runs", "wind", caught),
                                Trace.line("In the wind", "total", energy))));
    }

    private static void designCharts(WindSupply supply, double ratedKw, Result.Builder result) {
        WindDesign design = supply.climate().design();
        double[] heights = IntStream.rangeClosed(3, 30).mapToDouble(i -> 2 * i).toArray();
        result.chart(new Chart.Xy(
                "height",
                "Output a year by the height of the tower",
                "kWh",
                "Hub height",
                "m",
                heights,
                List.of(Trace.line(
                        "Output",
                        "wind",
                        Arrays.stream(heights)
                                .map(height -> ratedKw * supply.yearlyKwhPerKw(height))
                                .toArray()))));
        double[] means = IntStream.rangeClosed(6, 20).mapToDouble(i -> i / 2.0).toArray();
        BiFunction<String, Curve, Trace> trace = (label, curve) -> Trace.line(
                label,
                curve == supply.curve() ? "total" : "",
                Arrays.stream(means)
                        .map(mean -> ratedKw
                                * (1 - design.getDowntime())
                                * WindPower.yearlyKwhPerKw(
                                        supply.climate().inSiteAir(curve),
                                        WindPower.distribution(
                                                mean, supply.climate().shape(), design.isAsPublished()),
                                        design.isAsPublished()))
                        .toArray());
        List<Trace> traces = new ArrayList<>(List.of(trace.apply("This turbine", supply.curve())));
        for (int[] speeds : new int[][] {{3, 7, 15}, {3, 9, 20}, {4, 10, 20}, {4, 12, 25}, {5, 13, 25}}) {
            traces.add(trace.apply(
                    speeds[0] + "/" + speeds[1] + "/" + speeds[2],
                    WindPower.straightCurve(speeds[0], speeds[1], speeds[2])));
        }
        result.chart(new Chart.Xy(
                "design_chart",
                "Output a year at this rating, by cut-in, rated and furling speed",
                "kWh",
                "Mean wind at the hub",
                "m/s",
                means,
                traces));
    }
}
