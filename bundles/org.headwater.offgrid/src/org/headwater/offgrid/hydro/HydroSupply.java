package org.headwater.offgrid.hydro;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.Numbers;
import org.headwater.model.device.Current;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.Equipment;
import org.headwater.model.device.HydroTurbine;
import org.headwater.model.device.RunOfRiver;
import org.headwater.model.site.MonthlySeries;
import org.headwater.model.site.Series;
import org.headwater.model.site.SiteFactory;
import org.headwater.offgrid.costing.Balance;
import org.headwater.offgrid.costing.Costing;
import org.headwater.offgrid.costing.Drafts;
import org.headwater.offgrid.costing.Option;
import org.headwater.offgrid.costing.Purchase;
import org.headwater.offgrid.guide.Streams;
import org.headwater.offgrid.model.offgrid.HydroDesign;
import org.headwater.offgrid.model.offgrid.SmallTurbine;
import org.headwater.physics.Water;
import org.headwater.study.internal.Months;
import org.jspecify.annotations.Nullable;

/** A penstock and a turbine on a stream. */
public record HydroSupply(HydroDesign design, StreamFlow stream, Balance balance, double grossHeadM) {
    /** For the losses of the inverter and for days above the mean. */
    private static final double MARGIN_ON_MEAN = 1.25;

    private static final double PENSTOCK_LIFE_YEARS = 30;

    /** One size of plant. */
    record Plant(
            SmallTurbine turbine,
            double flowM3PerS,
            double boreMm,
            double frictionM,
            double netHeadM,
            double powerKw) {}

    public static HydroSupply of(HydroDesign design, StreamFlow stream, Balance balance) throws InputException {
        HydroSupply supply = new HydroSupply(
                design,
                stream,
                balance,
                sum(design.getHeadSteps()) + sum(design.getPressures()) / Water.GRAVITY_M_PER_S2);
        if (supply.grossHeadM() * (1 - design.getHighestLoss()) <= design.getTailwaterRise() + design.getJetHeight()) {
            throw Elements.fault(
                    design, "no head is left at the turbine; enter the gross head as headSteps or pressures");
        }
        if (supply.usableM3PerS() <= 0) {
            throw Elements.fault(design, "at its lowest the stream has nothing to spare above the residual flow");
        }
        return supply;
    }

    private static double sum(@Nullable Numbers numbers) {
        return numbers == null ? 0 : Arrays.stream(numbers.toArray()).sum();
    }

    double usableM3PerS() {
        return stream.dependable() - design.getResidualFlow() / 1000;
    }

    double frictionM(double flowM3PerS, double boreMm) {
        return Water.headLossM(flowM3PerS, design.getPenstockLength(), boreMm / 1000, design.getRoughness() / 1000, 0);
    }

    private double headBeforeFrictionM(SmallTurbine turbine) {
        return grossHeadM
                - design.getTailwaterRise()
                - (turbine == SmallTurbine.PELTON || turbine == SmallTurbine.TURGO || turbine == SmallTurbine.CROSSFLOW
                        ? design.getJetHeight()
                        : 0);
    }

    private Plant at(double flowM3PerS, double boreMm) {
        double frictionM = frictionM(flowM3PerS, boreMm);
        SmallTurbine turbine = design.getTurbine() != SmallTurbine.AUTO
                ? design.getTurbine()
                : Turbines.choose(headBeforeFrictionM(SmallTurbine.PELTON) - frictionM, flowM3PerS);
        double netHeadM = headBeforeFrictionM(turbine) - frictionM;
        return new Plant(
                turbine,
                flowM3PerS,
                boreMm,
                frictionM,
                netHeadM,
                Water.powerKw(flowM3PerS, netHeadM) * design.getEfficiency());
    }

    /** The plant of that power in the smallest pipe, or else all that the stream gives. */
    Plant plant(double powerKw) {
        double[] bores = Streams.boresMm(false).toArray();
        for (double boreMm : bores) {
            Plant plant = at(
                    Math.min(usableM3PerS(), powerKw / design.getEfficiency() / Water.powerKw(1, grossHeadM)), boreMm);
            for (int round = 0; round < 30 && isWideEnough(plant); round++) {
                plant = at(Math.min(usableM3PerS(), plant.flowM3PerS() * powerKw / plant.powerKw()), boreMm);
            }
            if (isWideEnough(plant)) {
                return plant;
            }
        }
        double widestMm = bores[bores.length - 1];
        return at(
                new BrentSolver()
                        .solve(
                                200,
                                flow -> frictionM(flow, widestMm) - design.getHighestLoss() * grossHeadM,
                                1e-9,
                                usableM3PerS()),
                widestMm);
    }

    private boolean isWideEnough(Plant plant) {
        return plant.frictionM() <= design.getHighestLoss() * grossHeadM;
    }

    /** The cheaper of a plant for the peak, and one for the mean with a battery. */
    Plant plant() {
        if (design.getRatedPower() != null) {
            return plant(design.getRatedPower());
        }
        double rate = balance.basis().getDiscountRate();
        double meanKw = MARGIN_ON_MEAN
                * balance.demand().dailyKwh()
                / 24
                / balance.basis().getBatteryEfficiency();
        return Stream.of(plant(balance.demand().peakKw()), plant(meanKw))
                .min(Comparator.comparingDouble(plant -> option(plant).unitCost(rate, 1)))
                .orElseThrow();
    }

    private boolean carriesPeak(Plant plant) {
        return plant.powerKw() >= balance.demand().peakKw() * (1 - 1e-6);
    }

    Option option(Plant plant) {
        double dailyKwh = balance.demand().dailyKwh();
        // The battery smooths the demand, not the supply, so a day is enough.
        return new Option(
                "Water",
                balance.around(parts(plant), carriesPeak(plant) ? 0 : balance.daysKwh(1, dailyKwh)),
                carriesPeak(plant) ? 1 : Math.min(1, dailyKwh(plant) / dailyKwh));
    }

    private double dailyKwh(Plant plant) {
        return 24 * plant.powerKw() * balance.basis().getBatteryEfficiency();
    }

    public Option option() {
        return option(plant());
    }

    public List<Purchase> parts() {
        return parts(plant());
    }

    private List<Purchase> parts(Plant plant) {
        return List.of(
                Costing.source(design, "Water turbine", plant.powerKw(), 20, draft -> draw(draft, plant)),
                new Purchase(
                        "Penstock",
                        plant.boreMm(),
                        "mm",
                        design.getPenstockLength() * plant.boreMm() * design.getPenstockPrice(),
                        PENSTOCK_LIFE_YEARS,
                        0,
                        null));
    }

    private Equipment draw(SystemDraft draft, Plant plant) {
        RunOfRiver hydro = draft.add(DeviceFactory.eINSTANCE.createRunOfRiver(), "hydro", "Micro-hydro");
        Series flow = Drafts.own(draft, design.getRecord(), Series.class);
        if (flow == null) {
            MonthlySeries lowest = draft.data(SiteFactory.eINSTANCE.createMonthlySeries(), "stream", "Lowest flows");
            lowest.setUnit("m3/s");
            lowest.setDailyVariation(0);
            lowest.setMeans(SystemDraft.rounded(Months.each(
                    month -> Double.isNaN(stream.monthly()[month]) ? stream.dependable() : stream.monthly()[month])));
            flow = lowest;
        }
        hydro.setFlow(flow);
        hydro.setResidualFlow(design.getResidualFlow() / 1000);
        hydro.setGrossHead(SystemDraft.rounded(plant.netHeadM() + plant.frictionM()));
        hydro.setDesignFlow(SystemDraft.rounded(plant.flowM3PerS()));
        hydro.setPenstockLength(design.getPenstockLength());
        hydro.setPenstockDiameter(plant.boreMm() / 1000);
        hydro.setPenstockRoughness(design.getRoughness());
        hydro.setTurbine(
                requireNonNullElse(HydroTurbine.getByName(plant.turbine().getName()), HydroTurbine.PROPELLER));
        hydro.setGeneratorEfficiency(
                SystemDraft.rounded(Math.max(design.getEfficiency(), Turbines.DRIVE_AND_GENERATOR)));
        hydro.setTurbineEfficiency(SystemDraft.rounded(design.getEfficiency() / hydro.getGeneratorEfficiency()));
        draft.connect(hydro, draft.bus(Current.AC));
        return hydro;
    }
}
