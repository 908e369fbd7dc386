package org.headwater.phes;

import static org.headwater.phes.Examples.example;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.headwater.model.InputException;
import org.headwater.model.device.WaterTurbine;
import org.headwater.model.io.Services;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.validation.Validator;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each scheme of a sample passes the checks, earns with no warning, and holds what its row promised or says why not. */
class BuiltSchemesTest {
    private static final double PROMISED_SHARE = 0.02;
    /** Two steps a day still differ in price, and the look-ahead that is run for comparison plans only once. */
    private static final String[] QUICKLY = {
        "scheme-simulation.step=720", "scheme.horizon=8784", "scheme.replanInterval=8784"
    };

    private static final String RIVER_FED = "<studies type='phes:RiverFedSearch' id='search' terrain='terrain'"
            + " minimumEnergy='30' minimumHead='200' maximumDistance='10' rainfall='1.4' runoff='0.5' ";

    private static Result riverFed;

    @TempDir
    Path folder;

    private record Built(String description, Result simulation) {
        double figure(String key) {
            return Models.figure(simulation, key);
        }

        /** The number that the description gives after some words; 0 if it lacks them. */
        double stated(String words) {
            return Pattern.compile(words + " ([\\d.eE-]+) ")
                    .matcher(description)
                    .results()
                    .mapToDouble(match -> Double.parseDouble(match.group(1)))
                    .findFirst()
                    .orElse(0);
        }

        boolean holds(double promisedGwh) {
            return Math.abs(figure("scheme_capacity") / promisedGwh - 1) <= PROMISED_SHARE;
        }
    }

    @BeforeAll
    static void search() throws InputException {
        riverFed = Models.run(example(), "river-fed");
    }

    private Built build(Result found, String table, int row, double promisedGwh, String... changes)
            throws InputException {
        Project project = Models.of(folder, "");
        Proposal proposal = found.proposals().stream()
                .filter(each -> each.tableKey().equals(table))
                .findFirst()
                .orElseThrow();
        Element system = proposal.change().apply(project, row);
        assertEquals(List.of(), Services.get(Validator.class).validate(project), system.getName());
        Models.set(project, changes);
        Built built = new Built(
                Objects.requireNonNull(system.getDescription()), Models.run(project, system.getId() + "-simulation"));
        assertEquals(List.of(), built.simulation().warnings(), system.getName());
        assertTrue(built.figure("storage_revenue") > 0, system.getName());

        // The studies take g as 9.8 and the simulation as 9.81, and the description has four digits.
        double capacityGwh = built.figure("scheme_capacity");
        assertEquals(capacityGwh, built.stated("It stores"), 0.002 * capacityGwh, built.description());
        if (!built.holds(promisedGwh)) {
            assertEquals(promisedGwh, built.stated("the study gave"), 0.001 * promisedGwh, built.description());
            assertEquals(capacityGwh, explainedGwh(built, promisedGwh), 0.012 * capacityGwh, built.description());
        }
        return built;
    }

    /** The promise, corrected by each cause that the description names. */
    private static double explainedGwh(Built built, double promisedGwh) {
        double energyGwh = promisedGwh - built.stated("The study counted");
        if (built.stated("falls") > 0) {
            energyGwh *= built.stated("falls") / built.stated("the study took");
        }
        if (built.stated("It has") > 0) {
            energyGwh *= built.stated("It has") / built.stated("where the study counted");
        }
        return energyGwh;
    }

    private static void assertCosts(double promised, Built built) {
        double investment = 1e6 * built.figure("scheme_capacity") * built.figure("scheme_cost_per_stored_kwh");
        assertEquals(
                promised * (1 + built.stated("It costs") / 100),
                investment,
                PROMISED_SHARE * promised,
                built.description());
    }

    private List<Built> buildPairs(Project project, int everyNth) throws InputException {
        Result found = Models.run(project, "search");
        Table pairs = found.table("pairs").orElseThrow();
        List<Built> schemes = new ArrayList<>();
        for (int row = 0; row < pairs.rows(); row += everyNth) {
            double energyGwh = pairs.numbers("energy_gwh")[row];
            Built built = build(found, "pairs", row, energyGwh, QUICKLY);
            assertCosts(1e6 * energyGwh * pairs.numbers("total_cost_per_kwh")[row], built);
            assertTrue(built.figure("scheme_capacity") < 1.002 * energyGwh);
            schemes.add(built);
        }
        assertTrue(schemes.size() > 3);
        return schemes;
    }

    private List<Built> buildOptions(Project project, String study, String table, int everyNth) throws InputException {
        Result found = Models.run(project, study);
        Table options = found.table(table).orElseThrow();
        List<Built> schemes = new ArrayList<>();
        for (int row = 0; row < options.rows(); row += everyNth) {
            double energyGwh = options.numbers("energy_gwh")[row];
            Built built = build(found, table, row, energyGwh, QUICKLY);
            assertCosts(1e6 * energyGwh * options.numbers("cost_per_kwh")[row], built);
            double fillDays = 365 * options.numbers("fill_time_years")[row];
            if (built.description().contains("longer to fill")) {
                assertTrue(built.figure("scheme_fill_time") > 0.999 * fillDays, built.description());
            } else {
                assertEquals(
                        fillDays, built.figure("scheme_fill_time"), PROMISED_SHARE * fillDays, built.description());
            }
            schemes.add(built);
        }
        assertTrue(schemes.size() > 3);
        return schemes;
    }

    @Test
    void pairsOfTheExample() throws InputException {
        buildPairs(example(), 3);
    }

    @Test
    void pairsOfLittleHeadThatUseAllTheirWater() throws InputException {
        buildPairs(
                example(
                        "search.minimumHead=20",
                        "search.maximumHead=60",
                        "search.usableShare=1",
                        "search.sizes=2 18; 3 18",
                        "search.classLimits=4000 400; 5000 500"),
                5);
    }

    @Test
    void pairsThatCountedHollowsSayWhatCannotBeDrawn() throws InputException {
        assertTrue(buildPairs(example("search.countHollows=true"), 6).stream()
                .anyMatch(built -> built.description().contains("closed hollows")));
    }

    @Test
    void riverFedOptionsOfTheExample() throws InputException {
        buildOptions(example(), "river-fed", "options", 8);
    }

    @Test
    @NeedsSharedData
    void locationsAmongTheHollowsOfACoarseTerrain() throws InputException {
        buildOptions(Examples.newZealand(folder), "search", "locations", 25);
    }

    /** The longitude and latitude of the source of the example's best option. */
    private static double[] bestSource() {
        Table options = riverFed.table("options").orElseThrow();
        return new double[] {options.numbers("source_lon")[0], options.numbers("source_lat")[0]};
    }

    @Test
    void theHeadOfStationsDownstreamIsAccountedFor() throws InputException {
        double[] source = bestSource();
        Project project = Examples.on(
                Examples.exampleTerrain(),
                folder,
                RIVER_FED
                        + "minimumRiverFlow='1'><powerStations id='station' longitude='%s' latitude='%s' head='400'/></studies>"
                                .formatted(source[0], source[1]));
        assertContains(
                buildOptions(project, "search", "locations", 6).get(0).description(),
                "400 m of head at power stations below the source");
    }

    @ParameterizedTest
    @ValueSource(doubles = {6e7, 1e10})
    void aLakeFillsTheSchemeFromItsOwnWater(double volumeM3) throws Exception {
        double[] source = bestSource();
        Files.writeString(
                folder.resolve("lakes.geojson"),
                ("{'type':'Feature','properties':{'volume':%s},'geometry':{'type':'Polygon','coordinates':"
                                + "[[[%2$s,%3$s],[%4$s,%3$s],[%4$s,%5$s],[%2$s,%5$s],[%2$s,%3$s]]]}}")
                        .formatted(volumeM3, source[0] - 1e-3, source[1] - 1e-3, source[0] + 1e-3, source[1] + 1e-3)
                        .replace('\'', '"'));
        buildOptions(
                Examples.on(
                        Examples.exampleTerrain(),
                        folder,
                        "<data type='site:VectorFile' id='lakes' file='lakes.geojson'/>" + RIVER_FED
                                + "minimumRiverFlow='1000' lakes='lakes' volumeAttribute='volume'/>"),
                "search",
                "locations",
                2);
    }

    /** With a reach of a metre, the river is the dam's own foot, and only the small stream there fills the lake. */
    @ParameterizedTest
    @ValueSource(
            strings = {"wallHeight='40'", "wallHeight='120'", "wallHeight='0.005'", "wallHeight='30' reach='0.001'"})
    void triedDams(String settings) throws InputException {
        Table sites = riverFed.table("locations").orElseThrow();
        for (int row = 0; row < sites.rows(); row += 12) {
            Result dam = damAt(sites, row, settings);
            build(dam, "dam", 0, Models.figure(dam, "stored_energy"), QUICKLY);
        }
    }

    private Result damAt(Table sites, int row, String settings) throws InputException {
        return Models.run(
                Examples.on(
                        Examples.exampleTerrain(),
                        folder,
                        "<studies type='phes:DamSite' id='dam' terrain='terrain' latitude='%s' longitude='%s' %s/>"
                                .formatted(sites.numbers("lat")[row], sites.numbers("lon")[row], settings)),
                "dam");
    }

    @Test
    void eachKindOfSchemeShowsWhatItEarnsBesideItsCost() throws InputException {
        Result dam = damAt(riverFed.table("locations").orElseThrow(), 0, "");
        Result pairs = Models.run(example(), "search");
        for (Built built : List.of(
                build(pairs, "pairs", 0, pairs.table("pairs").orElseThrow().numbers("energy_gwh")[0]),
                build(
                        riverFed,
                        "options",
                        0,
                        riverFed.table("options").orElseThrow().numbers("energy_gwh")[0]),
                build(dam, "dam", 0, Models.figure(dam, "stored_energy")))) {
            assertContains(built.description(), "illustrative", "price file");
            assertEquals(
                    List.of("storage_revenue", "storage_spread", "scheme_annualised_cost"),
                    built.simulation().headlines().stream()
                            .limit(3)
                            .map(Figure::key)
                            .toList());
            // The market's prices run from 0.03 to 0.20, and the scheme is all that costs or earns.
            assertTrue(built.figure("storage_spread") > 0 && built.figure("storage_spread") <= 0.17 + 1e-9);
            assertEquals(
                    built.figure("scheme_annualised_cost") - built.figure("storage_revenue"),
                    built.figure("annualised_cost"),
                    1e-3 * built.figure("storage_revenue"));
        }
    }

    @Test
    void aLargeLakeGetsAPlantThatCouldBeBuilt() throws InputException {
        Result dam = damAt(riverFed.table("locations").orElseThrow(), 0, "wallHeight='200'");
        assertTrue(Models.figure(dam, "stored_energy") > 18 * 3, "18 hours would take over 3 GW");
        Project project = Models.of(folder, "");
        dam.proposals().get(0).change().apply(project, 0);
        assertEquals(3e6, ((WaterTurbine) Models.element(project, "turbine")).getRatedPower());
    }
}
