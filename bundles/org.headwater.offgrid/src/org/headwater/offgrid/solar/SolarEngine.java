package org.headwater.offgrid.solar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Simulator;
import org.headwater.offgrid.guide.ArrayAndBattery;
import org.headwater.offgrid.guide.SolarMonth;
import org.headwater.offgrid.model.offgrid.OffgridPackage;
import org.headwater.offgrid.model.offgrid.SolarDesign;
import org.headwater.offgrid.needs.Demand;
import org.headwater.series.SeriesFiles;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** From sunshine to a costed array and battery, with the guide's charts for the place. */
@Component
public final class SolarEngine implements Engine {
    private final SeriesFiles files;
    private final Simulator simulator;

    @Activate
    public SolarEngine(@Reference SeriesFiles files, @Reference Simulator simulator) {
        this.files = files;
        this.simulator = simulator;
    }

    @Override
    public EClass studyType() {
        return OffgridPackage.Literals.SOLAR_DESIGN;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        SolarDesign design = (SolarDesign) study;
        Sunshine sunshine = Sunshine.of(design, files, context);
        if (Demand.of(design.getNeeds()).isOnlyWater()) {
            onlySunshine(sunshine, context, result);
            return;
        }
        Balance balance = Balance.of(design);
        SolarSupply supply = SolarSupply.of(sunshine, balance)
                .orElseThrow(
                        () -> Elements.fault(design, "its worst month has no sun, so no array can supply it alone"));
        double dailyKwh = balance.demand().dailyKwh();
        Option option = supply.option(dailyKwh);
        double peakKw = option.parts().get(0).size();
        double days = supply.pairs().days(supply.cheapestBalance());
        result.headline("array_power", "Array", peakKw, "kW").headline("tilt", "Tilt", supply.tiltDeg(), "°");
        balance.describe(option, context, result);
        Costing costing = new Costing(design, balance.demand(), result);
        costing.design(option, simulator, context);
        result.figure("array_area", "Array area", ArrayAndBattery.areaM2(peakKw, design.getModuleEfficiency()), "m²")
                .figure(
                        "rough_array_power",
                        "Array with no allowance for dull spells",
                        supply.second(dailyKwh).size(),
                        "kW")
                .figure(
                        "design_radiation",
                        "Radiation counted on in the worst month",
                        supply.pairs().radiation(),
                        "kWh/m²/d")
                .figure("storage_days", "Days stored for dull spells", days, "d")
                .figure(
                        "cost_ratio",
                        "Yearly cost of a peak watt over that of a kWh of battery",
                        supply.costRatio(),
                        "")
                .figure("best_yearly_tilt", "Best tilt for the year's total", sunshine.bestTiltDeg(Months::yearly), "°")
                .figure(
                        "pv_energy",
                        "Array output a year",
                        peakKw * sunshine.derating() * Months.yearly(sunshine.tilted(supply.tiltDeg())),
                        "kWh");
        if (days <= 0) {
            context.warn(
                    "At these prices the method gives no storage for dull spells, which is outside its range. Check the design by simulation.");
        }
        if (sunshine.measuredDiffuse() == null) {
            context.note(
                    "Diffuse radiation is estimated by "
                            + (sunshine.isNewZealandCurve()
                                    ? "the New Zealand curve."
                                    : "Collares-Pereira and Rabl. The New Zealand curve gives less on a steep plane in winter."));
        }
        radiation(sunshine, supply.tiltDeg(), result);
        sunshine.hours().ifPresent(hours -> sunshineHours(sunshine, hours, result));
        sizes(supply, costing, Elements.project(study).getCurrency(), result);
    }

    private static void onlySunshine(Sunshine sunshine, StudyContext context, Result.Builder result) {
        double tiltDeg = sunshine.bestTiltDeg(Months::yearly);
        context.note("The site needs no electricity, so only its sunshine is described.");
        result.headline("best_yearly_tilt", "Best tilt for the year's total", tiltDeg, "°");
        radiation(sunshine, tiltDeg, result);
    }

    private static void radiation(Sunshine sunshine, double tiltDeg, Result.Builder result) {
        double[] tilted = sunshine.tilted(tiltDeg);
        String unit = "kWh/m²/d";
        Table table = Months.rows()
                .number(
                        "extraterrestrial",
                        "Above the air",
                        unit,
                        month -> sunshine.sun(month).extraterrestrial())
                .number("day_length", "Day", "h", month -> sunshine.sun(month).dayHours())
                .number("global", "Level", unit, month -> sunshine.global()[month])
                .number(
                        "clearness",
                        "Clearness",
                        "",
                        month -> sunshine.sun(month).clearness(sunshine.global()[month]))
                .number("diffuse", "Diffuse", unit, sunshine::diffuse)
                .number(
                        "beam_ratio",
                        "Beam ratio",
                        "",
                        month -> sunshine.sun(month).beamRatio(tiltDeg))
                .number("tilted", "On the array", unit, month -> tilted[month])
                .number("best_tilt", "Best tilt", "°", month -> sunshine.bestTiltDeg(months -> months[month]))
                .table("radiation", "Radiation");
        result.table(table)
                .chart(Months.chart(
                        "radiation",
                        "Radiation in each month",
                        unit,
                        Trace.stacked("On the array", "pv", tilted),
                        Trace.line("On level ground", "total", sunshine.global())));
        double[] tilts = IntStream.rangeClosed(0, 45).mapToDouble(i -> 2 * i).toArray();
        result.chart(new Chart.Xy(
                "tilt",
                "Radiation by tilt",
                unit,
                "Tilt",
                "°",
                tilts,
                List.of(
                        Trace.line(
                                "Mean of the year",
                                "pv",
                                Arrays.stream(tilts)
                                        .map(tilt -> Months.yearly(sunshine.tilted(tilt)) / 365)
                                        .toArray()),
                        Trace.line(
                                "Worst month",
                                "hydro",
                                Arrays.stream(tilts)
                                        .map(tilt -> SolarSupply.worst(sunshine.tilted(tilt)))
                                        .toArray()))));
    }

    private static void sunshineHours(Sunshine sunshine, double[] hours, Result.Builder result) {
        if (sunshine.design().getSunshine() == null || sunshine.design().getRadiation() != null) {
            result.figure(
                    "sunshine_model_error",
                    "Mean error of radiation from sunshine hours",
                    SolarMonth.meanError(sunshine.global(), sunshine.fromSunshine(hours)),
                    "fraction");
        }
        result.chart(Months.chart(
                "sunshine",
                "Radiation on level ground by daily sunshine, at this latitude",
                "kWh/m²/d",
                IntStream.of(2, 4, 6, 8)
                        .mapToObj(daily -> {
                            double[] global = sunshine.fromSunshine(Months.each(month -> daily));
                            return Trace.line(
                                    daily + " h",
                                    "",
                                    Months.each(month ->
                                            daily <= sunshine.sun(month).dayHours() ? global[month] : Double.NaN));
                        })
                        .toArray(Trace[]::new)));
    }

    private static void sizes(SolarSupply supply, Costing costing, String currency, Result.Builder result) {
        double dailyKwh = supply.balance().demand().dailyKwh();
        ArrayAndBattery pairs = supply.pairs();
        double best = supply.cheapestBalance();
        List<Option> equal = IntStream.rangeClosed(-15, 15)
                .mapToObj(i ->
                        supply.option(dailyKwh, best + i / 30.0 * (i < 0 ? best : 1 / pairs.variability() - best)))
                .toList();
        result.chart(new Chart.Xy(
                "cost_curve",
                "Cost of equally reliable pairs of array and battery",
                currency + "/kWh",
                "Array",
                "kW",
                equal.stream()
                        .mapToDouble(option -> option.parts().get(0).size())
                        .toArray(),
                List.of(Trace.line(
                        "Cost of energy",
                        "capital",
                        equal.stream().mapToDouble(costing::costPerKwh).toArray()))));
        List<ArrayAndBattery> climates = IntStream.rangeClosed(2, 17)
                .mapToObj(i ->
                        new ArrayAndBattery(i / 2.0, pairs.variability(), pairs.capacityFactor(), pairs.nightShare()))
                .toList();
        Table chart = new Rows<>(climates)
                .number("radiation", "Radiation on the array", "kWh/m²/d", ArrayAndBattery::radiation)
                .number(
                        "array_power",
                        "Array",
                        "kW",
                        each -> each.peakKw(dailyKwh, each.cheapestBalance(supply.costRatio())))
                .number(
                        "battery_capacity",
                        "Battery",
                        "kWh",
                        each -> each.batteryKwh(dailyKwh, each.cheapestBalance(supply.costRatio())))
                .table("design_chart", "The cheapest pair for this demand and these prices, by radiation");
        result.table(chart)
                .chart(new Chart.Xy(
                        "design_chart",
                        chart.title(),
                        "",
                        "Radiation on the array",
                        "kWh/m²/d",
                        chart.numbers("radiation"),
                        List.of(
                                Trace.line("Array, kW", "pv", chart.numbers("array_power")),
                                Trace.line("Battery, kWh", "storage", chart.numbers("battery_capacity")))));
    }
}
