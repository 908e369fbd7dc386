package org.headwater.offgrid;

import static org.headwater.offgrid.Farm.farm;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.io.Services;
import org.headwater.model.project.Project;
import org.headwater.model.validation.Problem;
import org.headwater.model.validation.Validator;
import org.headwater.study.result.Column;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the designs promise, against the simulation of the systems that they create. */
class ComparisonTest {
    private static final String HUT = """
<data type='offgrid:DesignBasis' id='basis' inverterPrice='650'/>
<studies type='offgrid:Needs' id='needs'><uses id='lamps' power='250' hoursPerDay='4'/></studies>
<studies type='offgrid:SolarDesign' id='sun' needs='needs' basis='basis' station='gisborne'/>
<studies type='offgrid:WindDesign' id='wind' needs='needs' basis='basis' meanSpeed='5'/>
<studies type='offgrid:SupplyComparison' id='compare' needs='needs' basis='basis' solar='sun' wind='wind'/>""";

    @TempDir
    Path folder;

    private static List<String> names(Result result, String table) {
        return ((Column.Text) result.table(table).orElseThrow().column("option").orElseThrow()).values();
    }

    private static double cell(Result result, String table, String option, String column) {
        return Models.column(result, table, column)[names(result, table).indexOf(option)];
    }

    /** Creates the system of a row, and simulates it from the saved text. It must pass every check. */
    private static Result created(Project project, Result designs, String table, int row) throws InputException {
        Proposal proposal = designs.proposals().stream()
                .filter(each -> each.tableKey().equals(table))
                .findFirst()
                .orElseThrow();
        Project copy = ModelFiles.copy(project);
        String id = proposal.change().apply(copy, row).getId();
        Project saved = ModelFiles.parse(Elements.modelFile(copy), ModelFiles.content(copy));
        assertEquals(
                List.of(),
                Services.get(Validator.class).validate(saved).stream()
                        .map(Problem::message)
                        .toList(),
                id);
        Result simulated = Models.run(saved, id + "-simulation");
        assertEquals(
                List.of(),
                simulated.warnings().stream()
                        .filter(warning -> !warning.contains("is not served"))
                        // A stream that is too small for the demand has nothing to spare for its battery.
                        .filter(warning -> !(Models.figure(simulated, "unserved_share") > 0.25
                                && warning.contains("No spare energy reaches it")))
                        .toList(),
                id);
        return simulated;
    }

    private static void assertRowsHold(Project project, Result designs, String table) throws InputException {
        for (int row = 0; row < names(designs, table).size(); row++) {
            Result simulated = created(project, designs, table, row);
            String name = names(designs, table).get(row);
            assertEquals(
                    Models.figure(simulated, "unserved_share"),
                    cell(designs, table, name, "unserved_share"),
                    1e-9,
                    name);
            double capital = cell(designs, table, name, "capital_cost");
            assertEquals(capital, Models.figure(simulated, "capital_cost"), 1e-4 * capital, name);
            if (table.equals("equal_reliability")) {
                assertEquals(
                        Models.figure(simulated, "cost_per_kwh"),
                        cell(designs, table, name, "cost_per_kwh"),
                        1e-9,
                        name);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "compare, basis.autonomy=3",
        "compare, basis.autonomy=0",
        "compare, basis.autonomy=30",
        "compare, basis.depthOfDischarge=0.15",
        "compare, wind.ratedPower=0.3",
        "compare, needs.site=;wind.meanSpeed=5",
        "sun, sun.asPublished=true",
        "wind, wind.meanSpeed=6",
        "stream, stream.residualFlow=0"
    })
    void eachRowIsWhatItsSystemGives(String study, String changes) throws InputException {
        Project project = farm(changes.split(";"));
        Result designs = Models.run(project, study);
        assertRowsHold(project, designs, "options");
        assertArrayEquals(
                Arrays.stream(Models.column(designs, "options", "unserved_share"))
                        .map(share -> 1 - share)
                        .toArray(),
                Models.column(designs, "options", "coverage"),
                1e-12);
    }

    @Test
    void thePvPumpIsSimulatedToo() throws InputException {
        Result designs = Models.run(farm(), "water");
        assertEquals(
                Models.figure(created(farm(), designs, "pv_pump", 0), "unserved_share"),
                cell(designs, "options", "PV pump", "unserved_share"),
                1e-9);
    }

    /** The figures of docs/remote-area.md. */
    @Test
    void atEqualReliabilityTheFarmHasAnotherWinner() throws InputException {
        Project project = farm("compare.equalReliability=true");
        Result result = Models.run(project, "compare");
        assertEquals("Sun", names(result, "options").get(0));
        assertEquals(0.013, Models.figure(result, "sun_unserved_share"), 0.0005);
        assertEquals(0.105, Models.figure(result, "wind_unserved_share"), 0.0005);
        assertEquals(
                List.of(
                        "Water and sun",
                        "Wind and sun",
                        "Sun",
                        "Water and wind",
                        "Wind",
                        "Diesel and battery",
                        "Diesel"),
                names(result, "equal_reliability"));
        assertArrayEquals(
                new double[] {0.86, 0.90, 0.94, 1.10, 1.30, 1.55, 4.67},
                Models.column(result, "equal_reliability", "cost_per_kwh"),
                0.005);
        for (double share : Arrays.copyOf(Models.column(result, "equal_reliability", "unserved_share"), 5)) {
            assertTrue(share > 0.0095 && share <= 0.01, "" + share);
        }
        assertRowsHold(project, result, "equal_reliability");
        assertContains(result.notes().toString(), "\"Water\" is left out");
    }

    @Test
    void aTurbineOfAGivenRatingKeepsItAndGainsABattery() throws InputException {
        Project project = farm(
                "compare.equalReliability=true",
                "compare.solar=",
                "compare.hydro=",
                "wind.ratedPower=5",
                "basis.autonomy=0");
        Result result = Models.run(project, "compare");
        assertEquals(5, cell(result, "equal_reliability", "Wind", "wind_power"));
        assertEquals(0.01, cell(result, "equal_reliability", "Wind", "unserved_share"), 0.0005);
        assertRowsHold(project, result, "equal_reliability");
    }

    @Test
    void aColdBatteryIsLargerAndHoldsNoMore() throws InputException {
        Result warm = Models.run(farm("basis.leadAcid=true"), "wind");
        Result cold = Models.run(farm("basis.leadAcid=true", "basis.batteryTemperature=0"), "wind");
        assertEquals(0.7, Models.figure(warm, "battery_capacity") / Models.figure(cold, "battery_capacity"), 1e-9);
        assertEquals(Models.figure(warm, "unserved_share"), Models.figure(cold, "unserved_share"), 1e-5);
    }

    @Test
    void aSmallLoadPaysForTheSmallestDieselSetSold() throws InputException {
        Result result = Models.run(Models.of(folder, HUT), "compare");
        // The set is the first part of its option. For the waking day it burns 0.08 x 2 + 0.25 x 0.6 L/h.
        assertEquals(2, cell(result, "parts", "Diesel", "size"));
        assertEquals(2, cell(result, "parts", "Diesel and battery", "size"));
        assertEquals(2 / 0.85 * 900, cell(result, "parts", "Diesel and battery", "price"), 1e-9);
        assertEquals(365 * 16 * (0.31 * 2.2 + 0.02 * 2), cell(result, "parts", "Diesel", "yearly_cost"), 1e-6);
        assertFalse(names(result, "options").get(0).contains("Diesel"));
    }

    /** A long cable is bought once, though the set is replaced every few years. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDieselSetCostsWhatItsSimulationDoes(boolean hut) throws InputException {
        Project project = Models.set(
                hut ? Models.of(folder, HUT) : farm("basis.cableLength=400", "compare.hydro="),
                "compare.solar=",
                "compare.wind=",
                "compare.equalReliability=true");
        Result result = Models.run(project, "compare");
        assertRowsHold(project, result, "equal_reliability");
        double simulated = cell(result, "equal_reliability", "Diesel", "cost_per_kwh");
        assertEquals(simulated, cell(result, "options", "Diesel", "cost_per_kwh"), 0.03 * simulated);
    }

    @Test
    void defaultPricesAreNotPassedOffAsAnotherCurrency() throws InputException {
        String warnings =
                Models.run(Models.of(folder, HUT), "compare").warnings().toString();
        assertContains(warnings, "defaults in NZD", "counted as USD", "sun.price", "basis.fuelPrice");
        assertFalse(warnings.contains("inverterPrice"));
        assertContains(Models.run(farm("farm.currency=JPY"), "water").warnings().toString(), "JPY", "water.tankPrice");
        assertContains(
                Models.run(farm("farm.currency=JPY"), "stream").warnings().toString(), "stream.penstockPrice");
        assertEquals(List.of(), Models.run(farm(), "compare").warnings());
    }

    @Test
    void aRecordTooPoorToSimulateStillGivesADesign() throws IOException, InputException {
        Files.write(
                folder.resolve("mast.csv"),
                IntStream.rangeClosed(0, 8760)
                        .filter(hour -> hour < 2000 || hour > 7000)
                        .mapToObj(hour -> hour == 0
                                ? "time,wind speed (m/s)"
                                : LocalDateTime.of(2021, 1, 1, 0, 0).plusHours(hour - 1L) + "," + (1 + hour % 11))
                        .toList());
        String site =
                "<data type='site:WeatherFile' id='mast' file='mast.csv' windHeight='18'/><sites id='site' weather='mast'/>";
        Project project = Models.of(
                folder, site + HUT.replace(" meanSpeed='5'", "").replace("id='needs'", "id='needs' site='site'"));
        Result result = Models.run(project, "wind");
        assertContains(result.warnings().toString(), "cannot be simulated", "mast.csv");
        assertEquals(Double.NaN, cell(result, "options", "Wind", "coverage"));
    }
}
