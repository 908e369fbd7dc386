package org.headwater.lifecycle;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.project.Project;
import org.headwater.study.result.Column;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against the worked turbine, metered totals, and a system with a closed form. */
class ReturnTest {
    @TempDir
    Path folder;

    private static Project example() throws InputException {
        return ModelFiles.load(Checkout.file("examples/wind-farm/wind-farm.headwater"));
    }

    @Test
    void theWorkedTurbine() throws InputException {
        Result result = Models.run(example(), "return");
        assertEquals(56.896, Models.figure(result, "eroi"), 0.0005);
        assertEquals(1.0673, Models.figure(result, "eroc"), 0.00005);
        assertEquals(4.22, Models.figure(result, "payback"), 0.005);
        assertEquals(720_090, Models.figure(result, "lifetime_output") / 31, 1e-6);
        assertEquals(12_656.25, Models.figure(result, "energy_invested") / 31, 0.005);
        assertEquals(674_691, Models.figure(result, "lifetime_emissions") / 31, 0.5);
        List<String> parts =
                ((Column.Text) result.table("breakdown").orElseThrow().columns().get(0)).values();
        Function<String, double[]> byPart = column -> Stream.of(
                        "Roads", "Cable", "Earthworks", ".*(teel|glass|crete|box|ator)", "Transport", "Operation")
                .mapToDouble(name -> IntStream.range(0, parts.size())
                        .filter(row -> parts.get(row).matches(name))
                        .mapToDouble(row -> Models.column(result, "breakdown", column)[row] / 31)
                        .sum())
                .toArray();
        assertArrayEquals(new double[] {1185.8, 232.9, 1.1, 8996.9, 1069.5, 1170}, byPart.apply("energy"), 0.05);
        assertArrayEquals(new double[] {14_408, 18_307, 5600, 496_820, 59_856, 79_700}, byPart.apply("emissions"), 0.5);
        assertEquals(56.896 * 1.728, Models.column(result, "sensitivity", "eroi_higher")[0], 0.001);
    }

    @Test
    @NeedsSharedData
    void aMeteredFarmHasItsPublishedYear() throws InputException {
        Result result = Models.run(
                Models.of(
                        folder,
                        "<data type='site:SeriesFile' id='meter' column='te_apiti' file='"
                                + Checkout.sharedData("wind/nz_wind_farms_2023_halfhourly.csv")
                                + "'/><data type='lifecycle:WindFarm' id='farm' turbines='55' metered='meter'/><studies type='lifecycle:EnergyReturn' id='study' farms='farm'/>"),
                "study");
        assertEquals(251.843, Models.column(result, "farms", "annual_output")[0], 0.0005);
    }

    private Result fleet(String table) throws IOException, InputException {
        Files.writeString(folder.resolve("fleet.csv"), table);
        return Models.run(
                Models.of(
                        folder,
                        "<data type='lifecycle:FleetFile' id='fleet' file='fleet.csv'/><studies type='lifecycle:EnergyReturn' id='study' fleet='fleet'/>"),
                "study");
    }

    @Test
    void aFleetIsTotalOutputOverTotalInput() throws IOException, InputException {
        Result result = fleet(
                "Our farms\nFarm;Turbines;Hub height (m);Rotor diameter;Access road (km);Power density;Annual output (MWh)\nA;31;65;90;2;7;\nB;31;65;90;2;;155019,375\nTotal;62\n");
        assertEquals(0.75 * 56.896, Models.figure(result, "eroi"), 0.001);
        assertContains(
                assertThrows(InputException.class, () -> fleet("name,turbines,tower height,power density\nA,3,65,7\n"))
                        .getMessage(),
                "fleet.csv",
                "line 2",
                "rotorDiameter");
    }

    @Test
    void aSystemCountsFuelAndReplacements() throws InputException {
        Result result = Models.run(Models.of(folder, """
<systems id='system'><buses id='bus'/><devices type='device:ProfileLoad' id='load' dailyEnergy='100'/>
<devices type='device:FuelGenerator' id='set' ratedPower='20' minimumLoad='0' fuelIntercept='0' operatingLife='17520' embodiedEnergy='1' embodiedCarbon='50'/>
<connections id='a' from='load' to='bus'/><connections id='b' from='set' to='bus'/></systems>
<studies type='hybrid:Simulation' id='run' system='system' projectLife='20'/><studies type='lifecycle:SystemReturn' id='study' simulation='run'/>"""), "study");
        assertEquals(10 * 20 + 730_000 * 0.25 * 0.0386, Models.figure(result, "energy_invested"), 1e-6);
        assertEquals(10 * 1000 + 730_000 * 0.25 * 2.68, Models.figure(result, "lifetime_emissions"), 1e-4);
        assertEquals(730_000 * 0.0036, Models.figure(result, "lifetime_output"), 1e-6);
    }

    @Test
    void aSimulatedFarmTakesItsOutputAndGivesBackItsEmbodiedEnergy() throws InputException {
        Project project = Models.set(example(), "grid.exportLimit=", "fleet.fleet=", "turbines.embodiedEnergy=");
        Result result = Models.run(project, "fleet");
        assertEquals(
                Models.figure(Models.run(project, "simulation"), "wind_energy") / 1e6,
                Models.column(result, "farms", "annual_output")[0],
                1e-6);
        assertEquals(
                12_656.25 / 3000,
                ((WindTurbine) result.proposals().get(0).change().apply(project, 0)).getEmbodiedEnergy(),
                1e-4);
    }

    @Test
    void anOutputMayBeHeadedPerYearAndMustFitItsRotors() throws IOException, InputException {
        String table = "Farm,Turbines,Hub height,Rotor diameter,Generation%s\nA,31,65,90,310000\n";
        Result stated = fleet(table.formatted(" (MWh/yr)"));
        assertEquals(310, Models.column(stated, "farms", "annual_output")[0], 1e-9);
        assertEquals(List.of(), stated.warnings());
        assertContains(fleet(table.formatted("")).warnings().toString(), "more than its rotors could make");
    }
}
