package org.headwater.phes.findings;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.hybrid.assembly.SystemDraft;
import org.headwater.model.Curve;
import org.headwater.model.Numbers;
import org.headwater.model.device.Current;
import org.headwater.model.device.Dam;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.device.Equipment;
import org.headwater.model.device.Intake;
import org.headwater.model.device.Reservoir;
import org.headwater.model.device.Tunnel;
import org.headwater.model.device.WaterBody;
import org.headwater.model.device.WaterMachine;
import org.headwater.model.device.WaterTurbine;
import org.headwater.model.meta.Waterway;
import org.headwater.model.project.Project;
import org.headwater.model.site.MonthlySeries;
import org.headwater.model.site.Site;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.system.Bus;
import org.headwater.model.system.EnergySystem;
import org.headwater.phes.lakes.Lake;

/** Draws a found site as a new system: reservoirs with their real curves, dams, a tunnel, machines and a market. */
public final class SchemeBuilder {
    public static final String LABEL = "Create scheme";

    /** A tunnel is bored wide enough to lose no more of the head than this at full power. */
    static final double FRICTION_SHARE = 0.02;

    /** Darcy's, for concrete, and on the safe side for a bore of over a metre. */
    private static final double FRICTION_FACTOR = 0.02;

    private static final int CURVE_POINTS = 12;
    private static final int HALVINGS = 40;
    /** The least that the upper reservoir stands above the lower body, as a share of its depth. */
    private static final double CLEARANCE_SHARE = 0.01;

    private static final double TUNNEL_SPEED_M_PER_S = 3;
    private static final double WIDEST_TUNNEL_M = 30;
    private static final double CIVIL_LIFE_YEARS = 100;
    private static final double MACHINE_LIFE_YEARS = 40;
    private static final double OPERATING_SHARE = 0.01;

    private final PlantCosts costs;
    private final SystemDraft draft;
    private final EnergySystem system;
    private double investment;

    public SchemeBuilder(Project project, String name, PlantCosts costs) {
        this.costs = costs;
        draft = new SystemDraft(project, "scheme", name);
        system = draft.system();
    }

    /** What a tunnel of the widest bore carries at the usual speed of its water. */
    public static double mostPowerMw(double headM, double efficiency) {
        double flowM3PerS = TUNNEL_SPEED_M_PER_S * Math.PI / 4 * WIDEST_TUNNEL_M * WIDEST_TUNNEL_M;
        return PlantCosts.WEIGHT_N_PER_M3 * efficiency * flowM3PerS * headM / 1e6;
    }

    /** @param dugM3 water in the pit that the wall's rock came from */
    public Reservoir reservoir(String id, String name, Lake lake, double dugM3) {
        double depthM = lake.levelM() - lake.footM();
        double[] levels = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> roundedLevelM(lake.footM() + depthM * i / CURVE_POINTS, depthM, RoundingMode.HALF_UP))
                .toArray();
        double[][] table = lake.below(levels);
        double[] volumes = IntStream.range(0, levels.length)
                .mapToDouble(i -> SystemDraft.rounded((table[1][i] + dugM3 * i / CURVE_POINTS) / 1e6) + i * 1e-6)
                .map(volume -> Math.rint(volume * 1e6) / 1e6)
                .toArray();
        Reservoir reservoir = draft.add(DeviceFactory.eINSTANCE.createReservoir(), id, name);
        reservoir.setVolumeCurve(Curve.of(levels, volumes));
        reservoir.setAreaCurve(Curve.of(
                levels,
                Arrays.stream(table[0])
                        .map(area -> SystemDraft.rounded(area / 1e4))
                        .toArray()));
        double[] degrees = lake.land().degrees(lake.dam());
        if (Double.isFinite(degrees[0])) {
            reservoir.setDescription(
                    String.format(Locale.ROOT, "From the terrain. Its dam is at %.4f, %.4f.", degrees[1], degrees[0]));
            placeSystem(degrees, lake.footM());
        }
        Dam dam = priced(
                DeviceFactory.eINSTANCE.createDam(),
                id + "-dam",
                name.replace("reservoir", "dam"),
                costs.wallPerM3(),
                CIVIL_LIFE_YEARS);
        dam.setVolume(Math.rint(lake.rockM3()));
        investment += dam.getCapitalCost() * dam.getVolume();
        dam.setHeight(Math.min(400, SystemDraft.rounded(lake.wallHeightM())));
        dam.setLength(Math.rint(lake.wallLengthM()));
        draft.connect(dam, reservoir);
        return reservoir;
    }

    /**
     * Gives both reservoirs of a closed loop one operating volume, so that either can take all the other's water. It is
     * the volume that stores the promised energy, if there is so much.
     */
    public void closeLoop(Reservoir upper, Reservoir lower, double usableShare, Promise promise) {
        double tooLittleM3 = 0;
        double waterM3 = usableShare
                * Math.min(
                        OperatingRange.of(upper).waterM3(),
                        OperatingRange.of(lower).waterM3());
        for (int i = 0; i < HALVINGS; i++) {
            double triedM3 = (tooLittleM3 + waterM3) / 2;
            double headM = OperatingRange.meanHeadM(OperatingRange.holding(upper, triedM3), lower);
            if (PlantCosts.energyGwh(triedM3, headM, promise.efficiency()) < promise.energyGwh()) {
                tooLittleM3 = triedM3;
            } else {
                waterM3 = triedM3;
            }
        }
        // Rounding must never leave the lower reservoir with the less.
        setMinimumLevel(upper, OperatingRange.holding(upper, waterM3).minimumLevelM(), RoundingMode.CEILING);
        setMinimumLevel(lower, OperatingRange.holding(lower, waterM3).minimumLevelM(), RoundingMode.FLOOR);
    }

    /** A lake that gives of its own water as well as its inflow, so that no flow limits what is drawn. */
    public Intake lakeIntake(String name, double levelM, double drawnM3PerS) {
        Intake intake = intake(levelM, drawnM3PerS);
        intake.setDescription("On " + name
                + ", taken to keep its level. The capacity counts the lake's own water as well" + " as its inflow.");
        return intake;
    }

    /** A steady flow stands in for the river's record, which the user can put in its place. */
    public Intake intake(String name, double levelM, double flowM3PerS, double shareTaken) {
        MonthlySeries flow = draft.data(SiteFactory.eINSTANCE.createMonthlySeries(), "source-flow", "Flow of " + name);
        flow.setDescription("Steady, from the search. Replace it with a record.");
        flow.setUnit("m3/s");
        flow.setDailyVariation(0);
        flow.setMeans(Numbers.of(DoubleStream.generate(() -> SystemDraft.rounded(flowM3PerS))
                .limit(12)
                .toArray()));

        Intake intake = intake(levelM, flowM3PerS);
        intake.setFlow(flow);
        intake.setShareTaken(shareTaken);
        return intake;
    }

    private Intake intake(double levelM, double capacityM3PerS) {
        Intake intake = draft.add(DeviceFactory.eINSTANCE.createIntake(), "intake", "Intake");
        intake.setLevel(roundedLevelM(levelM, 1, RoundingMode.FLOOR));
        intake.setCapacity(SystemDraft.rounded(capacityM3PerS));
        return intake;
    }

    /** Joins the two bodies, describes the scheme and adds a simulation. Returns the system. */
    public EnergySystem finish(Reservoir upper, WaterBody lower, Promise promise) {
        double clearM = Waterway.highestLevelM(lower) + CLEARANCE_SHARE * depthM(upper);
        if (Waterway.lowestLevelM(upper) < clearM) {
            setMinimumLevel(upper, clearM, RoundingMode.CEILING);
        }
        Tunnel tunnel = tunnel(promise);
        draft.connect(upper, tunnel);
        Bus bus = draft.bus(Current.AC);
        for (WaterMachine machine :
                List.of(DeviceFactory.eINSTANCE.createWaterTurbine(), DeviceFactory.eINSTANCE.createStoragePump())) {
            String kind = machine instanceof WaterTurbine ? "Turbine" : "Pump";
            priced(
                    machine,
                    kind.toLowerCase(Locale.ROOT),
                    kind,
                    costs.powerhousePerKw(promise.powerMw(), promise.headM()) / 2,
                    MACHINE_LIFE_YEARS);
            machine.setRatedPower(SystemDraft.rounded(1000 * promise.powerMw()));
            investment += machine.getCapitalCost() * machine.getRatedPower();
            machine.setEfficiency(promise.efficiency());
            machine.setOperatingCost(SystemDraft.rounded(OPERATING_SHARE * machine.getCapitalCost()));
            draft.connect(tunnel, machine);
            draft.connect(machine, lower);
            draft.connect(machine, bus);
        }
        String market = IllustrativeMarket.addTo(draft);
        system.setDescription(
                SchemeDescription.of(promise, upper, lower, costs, investment, frictionShare(tunnel, promise)) + " "
                        + market);
        draft.simulation().setDescription(IllustrativeMarket.READING);
        return system;
    }

    private Tunnel tunnel(Promise promise) {
        double lengthM = Math.ceil(Math.hypot(promise.separationM(), promise.headM()));
        double cost =
                1000 * promise.powerMw() * costs.tunnelPerKw(promise.powerMw(), promise.headM(), promise.separationM());
        investment += cost;
        Tunnel tunnel =
                priced(DeviceFactory.eINSTANCE.createTunnel(), "tunnel", "Tunnel", cost / lengthM, CIVIL_LIFE_YEARS);
        tunnel.setLength(lengthM);
        int decimetres = 0;
        do {
            tunnel.setDiameter(++decimetres / 10.0);
        } while (tunnel.getDiameter() < WIDEST_TUNNEL_M
                && (speedMPerS(tunnel, promise) > TUNNEL_SPEED_M_PER_S
                        || frictionShare(tunnel, promise) > FRICTION_SHARE));
        return tunnel;
    }

    private static double speedMPerS(Tunnel tunnel, Promise promise) {
        return promise.ratedFlowM3PerS() / (Math.PI / 4 * Math.pow(tunnel.getDiameter(), 2));
    }

    private static double frictionShare(Tunnel tunnel, Promise promise) {
        double velocityHeadM = Math.pow(speedMPerS(tunnel, promise), 2) / (2 * PlantCosts.WEIGHT_N_PER_M3 / 1000);
        return (FRICTION_FACTOR * tunnel.getLength() / tunnel.getDiameter() + tunnel.getFittingsLoss())
                * velocityHeadM
                / promise.headM();
    }

    private static void setMinimumLevel(Reservoir reservoir, double levelM, RoundingMode rounding) {
        reservoir.setMinimumLevel(
                Math.max(reservoir.getVolumeCurve().xs()[0], roundedLevelM(levelM, depthM(reservoir), rounding)));
    }

    private static double depthM(Reservoir reservoir) {
        return Waterway.highestLevelM(reservoir) - reservoir.getVolumeCurve().xs()[0];
    }

    /** To the millimetre, and finer for a lake under a metre deep. */
    private static double roundedLevelM(double levelM, double depthM, RoundingMode rounding) {
        int decimals = 3 + (int) Math.max(0, Math.ceil(-Math.log10(depthM)));
        return BigDecimal.valueOf(levelM).setScale(decimals, rounding).doubleValue();
    }

    private void placeSystem(double[] degrees, double elevationM) {
        if (system.getSite() == null) {
            Site site = draft.site(system.getId() + "-site", "Site of " + system.getName());
            site.setLatitude(Math.rint(degrees[1] * 1e4) / 1e4);
            site.setLongitude(Math.rint(degrees[0] * 1e4) / 1e4);
            site.setElevation(Math.rint(elevationM));

            system.setSite(site);
        }
    }

    private <T extends Equipment> T priced(T equipment, String id, String name, double perUnit, double lifeYears) {
        equipment.setCapitalCost(SystemDraft.rounded(perUnit));
        equipment.setLifetime(lifeYears);
        return draft.add(equipment, id, name);
    }
}
