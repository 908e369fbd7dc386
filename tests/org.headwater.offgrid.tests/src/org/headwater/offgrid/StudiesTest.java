package org.headwater.offgrid;

import static org.headwater.offgrid.Farm.farm;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.offgrid.model.offgrid.Needs;
import org.headwater.offgrid.model.offgrid.WaterSupplyDesign;
import org.headwater.physics.Water;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The quick designs as a user runs them. */
class StudiesTest {
    @TempDir
    Path folder;

    @Test
    void theSixPersonDwellingOfTheGuide() throws InputException {
        String[] loads =
                "10 24,700 0.25,300 2,200 11,250 15,400 0.5,1000 0.25,1500 0.25,400 3,100 3.5,100 0.75,1000 0.2,800 0.1,300 1,800 0.2,560 5"
                        .split(",");
        String uses = IntStream.range(0, loads.length)
                .mapToObj(i -> "<uses id='u" + i + "' power='" + loads[i].replace(" ", "' hoursPerDay='") + "'/>")
                .collect(Collectors.joining());
        Result result = Models.run(
                Models.of(folder, "<studies type='offgrid:Needs' id='needs' irrigatedArea='1'>" + uses + "</studies>"),
                "needs");
        assertEquals(8.42, Models.figure(result, "peak_demand"), 0.005);
        assertEquals(13, Models.figure(result, "daily_energy"), 0.05);
        assertEquals(40, Models.figure(result, "peak_water"));
    }

    @Test
    void theHousePumpRunsForMinutesAndNotHours() throws InputException {
        Result result = Models.run(
                Models.of(folder, "<studies type='offgrid:Needs' id='needs' people='4' housePumpPower='600'/>"),
                "needs");
        assertEquals(0.3, Models.figure(result, "daily_energy"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"auckland, '', 0.011, 0.0015", "gisborne, 1, 0.083, 0.005", "gisborne, '', 0.030, 0.005"})
    void stationsGiveThePrintedError(String station, String coefficient, double error, double within)
            throws InputException {
        Project project = farm(
                "needs.site=",
                "sun.sunshine=",
                "sun.station=" + station,
                "sun.regionalCoefficient=" + coefficient,
                "sun.asPublished=true");
        assertEquals(error, Models.figure(Models.run(project, "sun"), "sunshine_model_error"), within);
    }

    @Test
    void aMastRecordGivesBackItsDistribution() throws IOException, InputException {
        Random random = new Random(1);
        Files.write(
                folder.resolve("mast.csv"),
                IntStream.rangeClosed(0, 8760)
                        .mapToObj(hour -> hour == 0
                                ? "time,wind speed (m/s)"
                                : LocalDateTime.of(2021, 1, 1, 0, 0).plusHours(hour - 1L) + ","
                                        + 8 * Math.pow(-Math.log(random.nextDouble()), 1 / 2.4))
                        .toList());
        Result result = Models.run(Models.of(folder, """
<data type='site:WeatherFile' id='mast' file='mast.csv' windHeight='18'/><data type='offgrid:DesignBasis' id='basis'/><sites id='site' weather='mast'/>
<studies type='offgrid:Needs' id='needs' site='site'><uses id='fridge' kind='fridge'/></studies><studies type='offgrid:WindDesign' id='wind' needs='needs' basis='basis'/>"""), "wind");
        assertEquals(2.4, Models.figure(result, "weibull_shape"), 0.05);
        assertEquals(8, Models.figure(result, "weibull_scale"), 0.1);
        assertEquals(185 * 4, Models.figure(result, "record_energy"), 0.01 * 185 * 4);
    }

    @ParameterizedTest
    @CsvSource({
        "ContainerGauging, 2",
        "FloatGauging, 83",
        "WeirGauging crestLength='0.6', 64.83",
        "SaltGauging, 22.22",
        "CatchmentEstimate, 25.37"
    })
    void eachGaugingGivesItsFlow(String gauging, double litresPerS) throws InputException {
        Result result = Models.run(
                Models.of(
                        folder,
                        "<data type='offgrid:" + (gauging + " ").replaceFirst(" ", "' id='gauge' ")
                                + "/><data type='offgrid:DesignBasis' id='basis'/><studies type='offgrid:Needs' id='needs'><uses id='fridge' kind='fridge'/></studies>"
                                + "<studies type='offgrid:HydroDesign' id='hydro' needs='needs' basis='basis' gauging='gauge' headSteps='20' pressures='98.1'/>"),
                "hydro");
        assertEquals(litresPerS, Models.figure(result, "stream_flow"), 0.01);
        assertEquals(30, Models.figure(result, "gross_head"), 1e-9);
        assertEquals(
                0.6 * 9.81 * Models.figure(result, "design_flow") / 1000 * Models.figure(result, "net_head"),
                Models.figure(result, "turbine_power"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "sun, sun.sunshine=9 9 9 9 9 20 9 9 9 9 9 9, sunshine of Jun",
        "sun, sun.radiation=6 6 6 6 6 6 6 6 6 6 6 6, top of the air",
        "wind, wind.cutInSpeed=15, must rise",
        "stream, stream.residualFlow=900, nothing to spare",
        "needs, fridge.kind=oven, hoursPerDay"
    })
    void impossibleInputIsNamed(String study, String change, String cause) {
        assertContains(
                assertThrows(InputException.class, () -> Models.run(farm("fridge.hoursPerDay=", change), study))
                        .getMessage(),
                "farm.headwater",
                cause);
    }

    /** The day's radiation and length at 60° N in mid-December are those of the tables of FAO-56, annex 2. */
    @Test
    void farFromTheEquatorSunshineFollowsAngstrom() throws InputException {
        Result result = Models.run(
                farm(
                        "farm-site.latitude=60",
                        "sun.station=none",
                        "sun.sunshine=0.8 1.9 2.9 4.5 5.9 5.0 4.3 4.3 3.4 2.2 1.1 0.5"),
                "sun");
        assertEquals(2.2 / 3.6 * (0.25 + 0.5 * 0.5 / 5.6), Models.column(result, "radiation", "global")[11], 0.01);
    }

    @Test
    void inThePolarNightTheOtherSourcesAreStillRanked() throws InputException {
        Project project = farm(
                "farm-site.latitude=69.65",
                "weather.irradiation=",
                "sun.station=none",
                "sun.sunshine=",
                "sun.radiation=0.02 0.4 1.6 3.3 4.5 4.9 4.4 3.0 1.7 0.6 0.03 0");
        assertContains(Models.run(project, "compare").warnings().toString(), "The sun is left out");
        assertContains(Models.run(project, "water").warnings().toString(), "The PV pump is left out");
    }

    /** The standard atmosphere has 0.9093 kg/m³ at 3000 m. */
    @Test
    void thinAirHoldsLessPower() throws InputException {
        Result low = Models.run(farm("farm-site.elevation=0"), "wind");
        Result high = Models.run(farm("farm-site.elevation=3000"), "wind");
        assertEquals(0.9093 / 1.225, Models.figure(high, "power_density") / Models.figure(low, "power_density"), 1e-3);
        assertTrue(Models.figure(high, "turbine_power") > 1.15 * Models.figure(low, "turbine_power"));
    }

    @Test
    void aPoorPowerFactorBurnsNoMoreDiesel() throws InputException {
        assertArrayEquals(
                DoubleStream.of(Models.column(
                                Models.run(
                                        farm(
                                                "basis.powerFactor=1",
                                                "compare.solar=",
                                                "compare.wind=",
                                                "compare.hydro="),
                                        "compare"),
                                "parts",
                                "yearly_cost"))
                        .sorted()
                        .toArray(),
                DoubleStream.of(Models.column(
                                Models.run(
                                        farm(
                                                "basis.powerFactor=0.6",
                                                "compare.solar=",
                                                "compare.wind=",
                                                "compare.hydro="),
                                        "compare"),
                                "parts",
                                "yearly_cost"))
                        .sorted()
                        .toArray(),
                1e-9);
    }

    @Test
    void aRamLosesOnlyTheFrictionOfItsOwnFlow() throws InputException {
        Project project = farm("water.ramFall=8", "water.ramFlow=2", "water.pipeBore=25");
        WaterSupplyDesign design = (WaterSupplyDesign) Models.element(project, "water");
        Result result = Models.run(project, "water");
        double flowM3PerS = Models.figure(result, "ram_delivery") / 86_400;
        double liftM = Models.figure(result, "total_head") - Models.figure(result, "friction");
        assertEquals(
                0.6 * 0.002 * 8,
                flowM3PerS * (liftM + Water.headLossM(flowM3PerS, design.getPipeLength(), 0.025, 1e-5, 0)),
                1e-7);
        assertContains(result.warnings().toString(), "Friction in the pipe");
    }

    @Test
    void aSiteMayNeedOnlyWater() throws InputException {
        Project project = farm("needs.housePumpPower=0", "needs.hotWater=0", "needs.electricCooking=false");
        ((Needs) Models.element(project, "needs")).getUses().clear();
        assertEquals(
                Models.figure(Models.run(farm(), "sun"), "best_yearly_tilt"),
                Models.figure(Models.run(project, "sun"), "best_yearly_tilt"));
        assertEquals(
                Models.figure(Models.run(farm(), "wind"), "hub_speed"),
                Models.figure(Models.run(project, "wind"), "hub_speed"));
    }
}
