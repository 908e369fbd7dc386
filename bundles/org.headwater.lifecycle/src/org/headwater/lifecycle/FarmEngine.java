package org.headwater.lifecycle;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.headwater.hybrid.account.Account;
import org.headwater.hybrid.account.Outcome;
import org.headwater.hybrid.assembly.Assembler;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.hybrid.dispatch.Usage;
import org.headwater.hybrid.plant.Part;
import org.headwater.hybrid.plant.Supply;
import org.headwater.lifecycle.model.lifecycle.EmbodiedFactors;
import org.headwater.lifecycle.model.lifecycle.EnergyReturn;
import org.headwater.lifecycle.model.lifecycle.LifecycleFactory;
import org.headwater.lifecycle.model.lifecycle.LifecyclePackage;
import org.headwater.lifecycle.model.lifecycle.WindFarm;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.model.site.Series;
import org.headwater.resource.Records;
import org.headwater.resource.Registers;
import org.headwater.series.SeriesFiles;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The return of wind farms, from their sizes and their output. */
@Component
public final class FarmEngine implements Engine {
    /** Few turbines are rated higher, and none runs at its rating all year. */
    private static final double MOST_W_PER_M2 = 600;

    private final SeriesFiles files;
    private final Assembler assembler;

    @Activate
    public FarmEngine(@Reference SeriesFiles files, @Reference Assembler assembler) {
        this.files = files;
        this.assembler = assembler;
    }

    @Override
    public EClass studyType() {
        return LifecyclePackage.Literals.ENERGY_RETURN;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        EnergyReturn returns = (EnergyReturn) study;
        EmbodiedFactors factors =
                requireNonNullElse(returns.getFactors(), LifecycleFactory.eINSTANCE.createEmbodiedFactors());
        List<Turbines> fleet = new ArrayList<>();
        for (WindFarm farm : Stream.concat(returns.getFarms().stream(), imported(returns, context).stream())
                .toList()) {
            fleet.add(turbines(farm, factors, context));
        }
        if (fleet.isEmpty()) {
            throw Elements.fault(study, "it has no farms; choose some, or a fleet file");
        }
        String name = fleet.size() == 1 ? Elements.label(fleet.get(0).farm()) : "The fleet";
        Balance whole = Balance.of(name, fleet.stream().map(Turbines::balance).toList());
        Returns.add(returns, whole, result);
        if (whole.energyGj() <= 0 || whole.carbonKg() <= 0) {
            return;
        }
        sensitivity(fleet, whole.eroi(), returns.getVariation(), result);
        farms(fleet, result);
        if (fleet.stream().anyMatch(each -> each.basis().equals("predicted"))) {
            context.warn(
                    "Output predicted from power density rests on a weak fit (R² 0.4). Read the sensitivity to wind speed.");
        }
    }

    private static List<WindFarm> imported(EnergyReturn study, StudyContext context) throws InputException {
        if (study.getFleet() == null) {
            return List.of();
        }
        Map<String, String> otherNames = Map.of(
                "farm",
                "name",
                "windfarm",
                "name",
                "height",
                "towerHeight",
                "hubheight",
                "towerHeight",
                "diameter",
                "rotorDiameter",
                "numberofturbines",
                "turbines",
                "output",
                "annualOutput",
                "generation",
                "annualOutput");
        List<WindFarm> farms = Registers.read(
                study.getFleet(), LifecyclePackage.Literals.WIND_FARM, WindFarm.class, otherNames, null, context);
        // So that their faults name the model.
        ModelFiles.copy(Elements.project(study)).getData().addAll(farms);
        return farms;
    }

    private Turbines turbines(WindFarm farm, EmbodiedFactors factors, StudyContext context) throws InputException {
        context.progress(Elements.label(farm), 0.5);
        if (farm.getTurbines() > 1 && farm.getSpacing() < farm.getRotorDiameter()) {
            context.warn(
                    Elements.label(farm)
                            + ": its turbines stand closer than their rotors are wide, so roads and cable are too short. The spacing is in metres.");
        }
        double yearlyKwh = 0;
        for (Series series : farm.getMetered()) {
            Records records = Records.series(files, context, series, "kW");
            if (records.coveredHours() < 330 * 24) {
                context.warn(Elements.label(series) + " covers only " + Math.round(records.coveredHours() / 24)
                        + " days. The year is scaled up from those.");
            }
            yearlyKwh += records.coveredHours() > 0 ? 8760 * records.mean(powerKw -> powerKw) : 0;
        }
        if (!farm.getMetered().isEmpty() || farm.getAnnualOutput() != null) {
            double meteredKwh = farm.getMetered().isEmpty() ? 1e6 * farm.getAnnualOutput() : yearlyKwh;
            double rotorsM2 = farm.getTurbines() * Math.PI / 4 * Math.pow(farm.getRotorDiameter(), 2);
            if (1000 * meteredKwh / 8760 > MOST_W_PER_M2 * rotorsM2) {
                context.warn(
                        Elements.label(farm)
                                + ": its output is more than its rotors could make. Check its unit, and the number of turbines.");
            }
            return new Turbines(farm, factors, Returns.GJ_PER_KWH * meteredKwh, "metered");
        }
        if (farm.getSimulation() != null) {
            return new Turbines(farm, factors, Returns.GJ_PER_KWH * simulatedKwh(farm, context), "simulated");
        }
        if (farm.getPowerDensity() == null) {
            throw Elements.fault(
                    farm, Elements.label(farm) + " has no output; give a metered one, a simulation or a power density");
        }
        return new Turbines(
                farm,
                factors,
                farm.getTurbines()
                        * factors.getPredictedOutput()
                        * farm.getPowerDensity()
                        * Math.pow(farm.getRotorDiameter(), 2)
                        / Turbines.PUBLISHED_LIFE_YEARS,
                "predicted");
    }

    /** What is spilled is not delivered, and all renewable sources bear it alike. */
    private double simulatedKwh(WindFarm farm, StudyContext context) throws InputException {
        Outcome outcome = assembler.simulate(farm.getSimulation(), context);
        List<Account> wind = outcome.accounts(Part.Kind.RENEWABLE).stream()
                .filter(account -> farm.getSimulatedTurbine() == null
                        ? ((Supply) account.part()).technology().equals("wind")
                        : account.device() == farm.getSimulatedTurbine())
                .toList();
        if (wind.isEmpty()) {
            throw Elements.fault(farm, "its simulation has no such wind turbine");
        }
        double count = wind.stream()
                .mapToDouble(account -> account.device() instanceof WindTurbine turbine
                        ? turbine.getRatedPower() / turbine.getTurbineRating()
                        : farm.getTurbines())
                .sum();
        if (Math.abs(count - farm.getTurbines()) > 0.5) {
            context.warn(Elements.label(farm) + " has " + farm.getTurbines() + " turbines, but its simulation has "
                    + Math.round(count) + ".");
        }
        double keptShare = outcome.hasUse()
                ? Math.max(
                        0,
                        1
                                - outcome.plant().yearlyKwh(outcome.trajectory().totalSpillKw())
                                        / Math.max(1e-9, outcome.sum(Part.Kind.RENEWABLE, Usage::givenKwh)))
                : 1;
        if (keptShare < 0.995) {
            context.note(Elements.label(farm) + ": " + Math.round(100 * (1 - keptShare))
                    + " % of its output is spilled, and does not count.");
        }
        return keptShare
                * wind.stream()
                        .mapToDouble(account ->
                                account.usage().givenKwh() - account.usage().takenKwh())
                        .sum();
    }

    private static void sensitivity(List<Turbines> fleet, double eroi, double variation, Result.Builder result) {
        record Swing(String input, Balance lower, Balance higher) {}
        BiFunction<Turbines.Input, Double, Balance> moved = (input, factor) -> Balance.of(
                "", fleet.stream().map(each -> each.balance(input, factor)).toList());
        List<Swing> swings = Arrays.stream(Turbines.Input.values())
                .map(input -> new Swing(
                        input.name().charAt(0)
                                + input.name()
                                        .substring(1)
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', ' '),
                        moved.apply(input, 1 - variation),
                        moved.apply(input, 1 + variation)))
                .sorted(Comparator.comparingDouble(
                        swing -> -Math.abs(swing.higher().eroi() - swing.lower().eroi())))
                .toList();
        String percent = Decimals.format(Decimals.rounded(100 * variation, 6)) + " %";
        result.table(new Rows<>(swings)
                .text("input", "Input", Swing::input)
                .number(
                        "eroi_lower",
                        "EROI, " + percent + " less",
                        "",
                        swing -> swing.lower().eroi())
                .number(
                        "eroi_higher",
                        "EROI, " + percent + " more",
                        "",
                        swing -> swing.higher().eroi())
                .number(
                        "eroc_lower",
                        "EROC, less",
                        "GJ/kg",
                        swing -> swing.lower().eroc())
                .number(
                        "eroc_higher",
                        "EROC, more",
                        "GJ/kg",
                        swing -> swing.higher().eroc())
                .table("sensitivity", "Each input moved alone"));
        result.chart(new Chart.Sideways(
                "sensitivity",
                "Energy return with each input moved alone",
                "",
                eroi,
                swings.stream().map(Swing::input).toList(),
                List.of(
                        Trace.stacked(
                                percent + " less",
                                "operation",
                                swings.stream()
                                        .mapToDouble(swing -> swing.lower().eroi() - eroi)
                                        .toArray()),
                        Trace.stacked(
                                percent + " more",
                                "capital",
                                swings.stream()
                                        .mapToDouble(swing -> swing.higher().eroi() - eroi)
                                        .toArray()))));
    }

    private static void farms(List<Turbines> fleet, Result.Builder result) {
        List<Turbines> ranked = fleet.stream()
                .sorted(Comparator.comparingDouble(each -> -each.balance().eroi()))
                .toList();
        Table table = new Rows<>(ranked)
                .text("farm", "Farm", each -> Elements.label(each.farm()))
                .number("turbines", "Turbines", "", each -> each.farm().getTurbines())
                .text("basis", "Output is", Turbines::basis)
                .number("annual_output", "Output a year", "GWh", each -> each.yearlyGj() / 3600)
                .number("eroi", "EROI", "", each -> each.balance().eroi())
                .number("eroc", "EROC", "GJ/kg", each -> each.balance().eroc())
                .number(
                        "footprint",
                        "Footprint",
                        "kg/GJ",
                        each -> 1 / each.balance().eroc())
                .number("payback", "Payback", "months", each -> each.balance().paybackMonths())
                .table("farms", "Farms");
        result.table(table);
        if (fleet.size() > 1) {
            result.chart(new Chart.Xy(
                    "fleet",
                    "Carbon return against energy return",
                    "GJ/kg",
                    "EROI",
                    "",
                    table.numbers("eroi"),
                    List.of(new Trace("EROC", Trace.Style.POINTS, "wind", table.numbers("eroc")))));
        }
        if (fleet.stream().anyMatch(each -> each.farm().getSimulatedTurbine() != null)) {
            result.proposal(
                    new Proposal("farms", "Give to the turbine", (project, row) -> embody(project, ranked.get(row))));
        }
    }

    /** So that the return of the whole system counts it. */
    private static Element embody(Project project, Turbines turbines) throws InputException {
        WindTurbine simulated = turbines.farm().getSimulatedTurbine();
        if (simulated == null || !(Contents.byId(project).get(simulated.getId()) instanceof WindTurbine turbine)) {
            throw Elements.fault(turbines.farm(), "it names no simulated turbine");
        }
        double ratedKw = turbines.farm().getTurbines() * turbine.getTurbineRating();
        turbine.setEmbodiedEnergy(SystemDraft.rounded(turbines.balance().energyGj() / ratedKw));
        turbine.setEmbodiedCarbon(SystemDraft.rounded(turbines.balance().carbonKg() / ratedKw));
        return turbine;
    }
}
