package org.headwater.phes.findings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.hybrid.plant.SystemDraft;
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
import org.headwater.model.project.Project;
import org.headwater.model.site.MonthlySeries;
import org.headwater.model.site.Site;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.system.Bus;
import org.headwater.model.system.EnergySystem;
import org.headwater.phes.lakes.Lake;

/** Draws a found site as a new system: reservoirs with their real curves, dams, a tunnel, a pump and a turbine. */
public final class SchemeBuilder {
    public static final String LABEL = "Create scheme";

    private static final int CURVE_POINTS = 12;
    private static final double TUNNEL_SPEED_M_PER_S = 3;
    private static final double WIDEST_TUNNEL_M = 30;
    private static final double CIVIL_LIFE_YEARS = 100;
    private static final double MACHINE_LIFE_YEARS = 40;
    private static final double OPERATING_SHARE = 0.01;

    private final PlantCosts costs;
    private final SystemDraft draft;
    private final EnergySystem system;

    public SchemeBuilder(Project project, String name, PlantCosts costs) {

        this.costs = costs;
        draft = new SystemDraft(project, "scheme", name);
        system = draft.system();
    }

    /** @param dugM3 water in the pit that the wall's rock came from */
    public Reservoir reservoir(String id, String name, Lake lake, double dugM3, double usableShare) {
        double[] levels = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i ->
                        Math.rint(1000 * (lake.footM() + (lake.levelM() - lake.footM()) * i / CURVE_POINTS)) / 1000)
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
        if (usableShare < 1) {
            reservoir.setMinimumLevel(
                    Math.rint(100 * Curve.of(volumes, levels).at((1 - usableShare) * volumes[CURVE_POINTS])) / 100);
        }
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
        dam.setHeight(Math.min(400, SystemDraft.rounded(lake.wallHeightM())));
        dam.setLength(Math.rint(lake.wallLengthM()));
        draft.connect(dam, reservoir);
        return reservoir;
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

        Intake intake = draft.add(DeviceFactory.eINSTANCE.createIntake(), "intake", "Intake");
        intake.setLevel(SystemDraft.rounded(levelM));
        intake.setFlow(flow);
        intake.setShareTaken(shareTaken);
        intake.setCapacity(SystemDraft.rounded(flowM3PerS));
        return intake;
    }

    /** Joins the two bodies, and adds a simulation. Returns the system. */
    public EnergySystem finish(
            Reservoir upper, WaterBody lower, double powerMw, double headM, double separationM, double efficiency) {
        double flowM3PerS = powerMw * 1e6 / (PlantCosts.WEIGHT_N_PER_M3 * efficiency * headM);
        double lengthM = Math.rint(Math.hypot(separationM, headM));
        Tunnel tunnel = priced(
                DeviceFactory.eINSTANCE.createTunnel(),
                "tunnel",
                "Tunnel",
                1000 * powerMw * costs.tunnelPerKw(powerMw, headM, separationM) / lengthM,
                CIVIL_LIFE_YEARS);
        tunnel.setLength(lengthM);
        tunnel.setDiameter(Math.min(
                WIDEST_TUNNEL_M, Math.ceil(20 * Math.sqrt(flowM3PerS / TUNNEL_SPEED_M_PER_S / Math.PI)) / 10));
        draft.connect(upper, tunnel);
        Bus bus = draft.bus(Current.AC);
        for (WaterMachine machine :
                List.of(DeviceFactory.eINSTANCE.createWaterTurbine(), DeviceFactory.eINSTANCE.createStoragePump())) {
            String kind = machine instanceof WaterTurbine ? "Turbine" : "Pump";
            priced(
                    machine,
                    kind.toLowerCase(Locale.ROOT),
                    kind,
                    costs.powerhousePerKw(powerMw, headM) / 2,
                    MACHINE_LIFE_YEARS);
            machine.setRatedPower(SystemDraft.rounded(1000 * powerMw));
            machine.setEfficiency(efficiency);
            machine.setOperatingCost(SystemDraft.rounded(OPERATING_SHARE * machine.getCapitalCost()));
            draft.connect(tunnel, machine);
            draft.connect(machine, lower);
            draft.connect(machine, bus);
        }
        draft.simulation();
        return system;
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
