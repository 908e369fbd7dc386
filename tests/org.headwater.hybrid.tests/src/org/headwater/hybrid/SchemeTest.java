package org.headwater.hybrid;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.Device;
import org.headwater.model.device.DeviceFactory;
import org.headwater.model.project.Project;
import org.headwater.model.site.SeriesFile;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.system.Connection;
import org.headwater.model.system.SystemFactory;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.headwater.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two ponds with upright sides of 10 ha, whose floors are 200 m apart. */
class SchemeTest {
    private static final double AREA_M2 = 1e5;

    @TempDir
    Path folder;

    private Project ponds(String... changes) throws InputException {
        String links = Stream.of(
                        "upper tunnel",
                        "tunnel turbine",
                        "tunnel pump",
                        "turbine lower",
                        "pump lower",
                        "turbine bus",
                        "pump bus",
                        "load bus",
                        "sun bus")
                .map(ends ->
                        "<connections id='%1$s-%2$s' from='%1$s' to='%2$s'/>".formatted((Object[]) ends.split(" ")))
                .collect(Collectors.joining());
        return Models.set(
                Models.of(
                        folder,
                        Systems.steady("rain", 0.02, "m3/s")
                                + "<data type='site:MonthlySeries' id='output' dailyVariation='1' hourlyVariation='1'/>"
                                + "<systems id='system'><buses id='bus'/><devices type='device:Reservoir' id='upper' volumeCurve='300 0; 320 2'/><devices type='device:Reservoir' id='lower' volumeCurve='100 0; 120 2'/>"
                                + "<devices type='device:Tunnel' id='tunnel' length='0' fittingsLoss='0' diameter='0.6'/><devices type='device:WaterTurbine' id='turbine'/><devices type='device:StoragePump' id='pump' efficiency='0.8'/>"
                                + "<devices type='device:ProfileLoad' id='load' dailyEnergy='12000' weekdayProfile='"
                                + "1 ".repeat(24)
                                + "'/><devices type='device:MeasuredSource' id='sun' output='output' measuredRating='1' ratedPower='800'/>"
                                + links
                                + "</systems><studies type='hybrid:Simulation' id='study' system='system'/>"),
                changes);
    }

    @ParameterizedTest
    @CsvSource({"60", "10080"})
    void emptyingGivesThePotentialEnergyAtAnyStep(int minutes) throws InputException {
        Result result = Systems.run(
                ponds("upper.initialFill=1", "lower.initialFill=0", "sun.ratedPower=0", "study.step=" + minutes));
        double hours = minutes / 60.0;
        double exactKwh = 0.9 * 9.81 * 2e6 * 200 / 3600;
        assertEquals(
                exactKwh,
                Arrays.stream(Models.column(result, "steps", "device_turbine_kw"))
                                .sum()
                        * hours,
                1e-3);
        assertEquals(exactKwh / 1e6, Models.figure(result, "scheme_capacity"), 1e-9);
        assertEquals(9.81 * 2e6 * 200 / 3600 / 0.8 / 1000 / 24, Models.figure(result, "scheme_fill_time"), 0.1);
    }

    @Test
    void waterAndEnergyBalanceAtEveryStep() throws InputException {
        Result result = Systems.run(ponds("tunnel.fittingsLoss=40", "upper.initialFill=0.5", "lower.initialFill=0.5"));
        double[] upperM = Models.column(result, "scheme_steps", "upper_level_m");
        double[] lowerM = Models.column(result, "scheme_steps", "lower_level_m");
        for (int step = 1; step < upperM.length; step++) {
            double lifted = Models.column(result, "scheme_steps", "pumped_m3_s")[step]
                    - Models.column(result, "scheme_steps", "turbined_m3_s")[step];
            double headM = (upperM[step] + upperM[step - 1] - lowerM[step] - lowerM[step - 1]) / 2;
            double frictionM = 40 * Math.pow(lifted / (Math.PI * 0.09), 2) / (2 * 9.81);
            double shaftKw = -0.8 * Models.column(result, "steps", "device_pump_kw")[step]
                    - Models.column(result, "steps", "device_turbine_kw")[step] / 0.9;
            assertEquals(lifted * 3600, (upperM[step] - upperM[step - 1]) * AREA_M2, 1e-4);
            assertEquals(420, upperM[step] + lowerM[step], 1e-6);
            assertEquals(9.81 * (lifted * headM + Math.abs(lifted) * frictionM), shaftKw, 1e-4);
        }
        double roundTrip = Models.figure(result, "scheme_round_trip_efficiency");
        assertTrue(roundTrip < 0.72 && roundTrip > 0.65, () -> "It is " + roundTrip);
    }

    @Test
    void inflowEvaporatesIsReleasedOrSpills() throws InputException {
        Result result = Systems.run(ponds(
                "upper.inflow=rain",
                "upper.initialFill=1",
                "upper.evaporation=1000",
                "upper.minimumRelease=0.005",
                "load.dailyEnergy=0"));
        double evaporatedGl = AREA_M2 * 365 / 365.25 / 1e6;
        assertEquals(evaporatedGl, Models.column(result, "scheme_water", "evaporated_gl")[0], 1e-9);
        assertEquals(0.005 * 31.536, Models.column(result, "scheme_water", "released_gl")[0], 1e-9);
        assertEquals(0.015 * 31.536 - evaporatedGl, Models.column(result, "scheme_water", "spilled_gl")[0], 1e-9);
    }

    @Test
    void aReservoirThatDipsBelowTheOtherIsRefused() {
        Texts.assertContains(
                assertThrows(InputException.class, () -> Systems.run(ponds("lower.volumeCurve=100 0; 310 2")))
                        .getMessage(),
                "must be a reservoir that always stands above");
    }

    @Test
    void onslowHoldsItsPublishedEnergyAndCoversTheDryYears() throws InputException {
        Result result = Models.run(ModelFiles.load(Checkout.file("examples/onslow/onslow.headwater")), "simulation");
        double[] shortageKwh = Models.column(result, "scheme_years", "shortage_kwh");
        assertEquals(11_000, Models.figure(result, "scheme_capacity"), 110);
        assertTrue(shortageKwh[4] > 3 * shortageKwh[1]);
        assertTrue(Arrays.stream(Models.column(result, "scheme_years", "covered_share"))
                .allMatch(share -> share > 0.9));
    }

    @Test
    @NeedsSharedData
    void fortyYearsOfRealInflowsAreAllAccountedFor() throws InputException {
        Project project = ponds("study.step=1440");
        SeriesFile record = SiteFactory.eINSTANCE.createSeriesFile();
        record.setId("pukaki");
        record.setFile(Checkout.sharedData("flow/nz_hydro_inflows_weekly_1970_2009.csv")
                .toString());
        record.setColumn("Lake_Pukaki");
        record.setUnit("m3/s");
        project.getData().add(record);
        Result result = Systems.run(project, "upper.inflow=pukaki");
        ToDoubleFunction<String> upper = column -> Models.column(result, "scheme_water", column + "_gl")[0];
        assertEquals(40, Models.column(result, "scheme_years", "covered_kwh").length);
        assertEquals(124.752 * 31.5576, upper.applyAsDouble("inflow"), 12);
        assertEquals(
                upper.applyAsDouble("inflow") + upper.applyAsDouble("from_machines"),
                Stream.of("to_machines", "spilled", "gained").mapToDouble(upper).sum(),
                1e-6);
    }

    @Test
    void aClosedLoopStoresWhatItsSmallerEndHolds() throws InputException {
        Result result = Systems.run(ponds("lower.volumeCurve=100 0; 102 0.2"));
        assertEquals(0.9 * 9.81 * 2e5 * 200 / 3600 / 1e6, Models.figure(result, "scheme_capacity"), 1e-9);
        assertContains(result.warnings().toString(), "can never fill");
    }

    private static void add(Project project, Device device, String id, String... neighbours) {
        device.setId(id);
        project.getSystems().get(0).getDevices().add(device);
        for (String neighbour : neighbours) {
            Connection connection = SystemFactory.eINSTANCE.createConnection();
            connection.setId(id + "-" + neighbour);
            project.getSystems().get(0).getConnections().add(connection);
            Models.set(project, connection.getId() + ".from=" + id, connection.getId() + ".to=" + neighbour);
        }
    }

    @Test
    void whatAGeneratorPumpsIsNoShortage() throws InputException {
        Project project = ponds("sun.ratedPower=0");
        add(project, DeviceFactory.eINSTANCE.createFuelGenerator(), "diesel", "bus");
        Result result = Systems.run(project, "diesel.ratedPower=2000", "diesel.minimumLoad=0.5");
        assertTrue(Models.figure(result, "scheme_pumping") > 0);
        assertEquals(500 * 8760, Models.column(result, "scheme_years", "shortage_kwh")[0], 1e-3);
    }

    @Test
    void aNarrowPipeHoldsBackOnlyItsOwnTurbine() throws InputException {
        Project project = ponds("sun.ratedPower=0", "upper.initialFill=1", "lower.initialFill=0");
        add(project, DeviceFactory.eINSTANCE.createTunnel(), "pipe", "upper");
        add(project, DeviceFactory.eINSTANCE.createWaterTurbine(), "second", "pipe", "lower", "bus");
        assertEquals(
                0,
                Models.column(Systems.run(project, "pipe.diameter=0.15", "pipe.length=2000"), "steps", "unserved_kw")[
                        0]);
    }
}
