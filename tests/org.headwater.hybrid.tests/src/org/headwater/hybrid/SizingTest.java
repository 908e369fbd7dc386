package org.headwater.hybrid;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.headwater.hybrid.model.hybrid.Choice;
import org.headwater.hybrid.model.hybrid.HybridFactory;
import org.headwater.hybrid.model.hybrid.HybridPackage;
import org.headwater.hybrid.model.hybrid.Simulation;
import org.headwater.hybrid.model.hybrid.Sizing;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.Device;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Project;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search, against simulations of single designs and against closed forms. */
class SizingTest {
    @TempDir
    Path folder;

    @Test
    @NeedsSharedData
    void theBestOfTheOuessantGridCostsTheSameAloneAndTheOptimiserFindsIt() throws InputException {
        Project project = Models.reference("ouessant");
        Result grid = Models.run(project, "sizing");
        double cost = Models.figure(grid, "net_present_cost");
        assertEquals(156_250, Models.figure(grid, "designs_evaluated"));
        assertEquals(19_464_393, cost, 0.5);
        assertEquals(cost, Models.column(grid, "best", "net_present_cost")[0], 1e-9 * cost);
        for (int seed = 1; seed <= 5; seed++) {
            Result found = Models.run(Models.set(project, "sizing.search=optimiser", "sizing.seed=" + seed), "sizing");
            assertTrue(20 * Models.figure(found, "designs_evaluated") <= Models.figure(grid, "designs_evaluated"));
            assertEquals(cost, Models.figure(found, "net_present_cost"), 0.005 * cost);
        }
        for (Proposal proposal : grid.proposals()) {
            double[] costs = Models.column(grid, proposal.tableKey(), "net_present_cost");
            proposal.change().apply(project, costs.length - 1);
            assertEquals(
                    costs[costs.length - 1],
                    Models.figure(Models.run(project, "case1"), "net_present_cost"),
                    1e-9 * cost);
        }
    }

    /** A steady 10 kW, a steady source at 2000 per kW, a generator at 0.25 per kWh and a dearer grid. */
    private Project steady(String choices, String... changes) throws InputException {
        Project project = Systems.of(
                folder,
                Systems.steady("output", 0.5, "kW/kW")
                        + "<studies type='hybrid:Sizing' id='sizing' system='system' discountRate='0' projectLife='10'>"
                        + choices + "</studies>",
                Systems.flatLoad(10),
                "MeasuredSource output='output' capitalCost='2000' ratedPower='4'",
                "FuelGenerator minimumLoad='0' fuelIntercept='0' runningCost='0'",
                "GridConnection standingCharge='100' exportLimit='0'");
        return Models.set(project, changes);
    }

    private static final String CHOICES =
            "<choices id='a' device='d1' from='0' to='30' step='5'/><choices id='b' device='d2' optional='true'/><choices id='c' device='d3' optional='true'/>";

    @ParameterizedTest
    @CsvSource({"sizing.seed=1, 20, 40000", "sizing.highestCapital=20000, 10, 129500", "d2.fuelPrice=0.01, 0, 2190"})
    void theLimitsAndPricesDecide(String change, double ratedKw, double cost) throws InputException {
        Result result = Models.run(steady(CHOICES, change), "sizing");
        assertEquals(28, Models.figure(result, "designs_evaluated"));
        assertEquals(ratedKw, Models.figure(result, "d1_rated_power"));
        assertEquals(cost, Models.figure(result, "net_present_cost"), 1e-6);
    }

    @Test
    void eachCaseIsSizedAfresh() throws InputException {
        Result result = Models.run(
                steady(
                        CHOICES,
                        "sizing.fuelPriceFactors=0.01",
                        "sizing.resourceFactors=2",
                        "sizing.demandFactors=0.5",
                        "sizing.discountRates=0.1"),
                "sizing");
        assertArrayEquals(new double[] {20, 0, 10, 10, 20}, Models.column(result, "sensitivity", "d1_rated_power"));
    }

    @Test
    void theNinetiethPercentileOfNormalYearsLiesWhereItShould() throws InputException {
        Result result = Models.run(steady(CHOICES, "sizing.weatherYears=1000", "sizing.yearlyVariation=0.1"), "sizing");
        assertEquals(87_600, Models.figure(result, "renewable_energy_p50"), 0.01 * 87_600);
        assertEquals(87_600 * (1 - 1.2816 * 0.1), Models.figure(result, "renewable_energy_p90"), 0.015 * 87_600);
    }

    @Test
    void unmeetableLimitsAreSaid() throws InputException {
        Result result =
                Models.run(steady(CHOICES, "sizing.highestCapital=1", "sizing.lowestRenewableShare=1"), "sizing");
        assertTrue(result.figure("net_present_cost").isEmpty());
        assertContains(result.warnings().toString(), "No design meets");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "attribute='fuelPrise' values='1'|fuelPrice",
                "attribute='minimumLoad' values='0.5 2'|from 0 to 1",
                "from='5'|either a list",
                "from='0' to='1' step='1e-9'|more than 2000"
            })
    void aBadChoiceIsNamed(String choice, String cause) {
        assertContains(
                assertThrows(
                                InputException.class,
                                () -> Models.run(steady("<choices id='wrong' device='d2' " + choice + "/>"), "sizing"))
                        .getMessage(),
                "wrong",
                cause);
    }

    @ParameterizedTest
    @CsvSource({"island, Battery, capacity", "island, WindTurbine, hubHeight", "onslow, StoragePump, ratedPower"})
    void anySystemCostsInTheSearchWhatItCostsAlone(String example, String type, String attribute)
            throws InputException {
        Project project = ModelFiles.load(Checkout.file("examples/" + example + "/" + example + ".headwater"));
        Simulation simulation = Contents.of(project, Simulation.class).get(0);
        Device device = simulation.getSystem().getDevices().stream()
                .filter(each -> each.eClass().getName().equals(type))
                .findFirst()
                .orElseThrow();
        double drawn = (Double) device.eGet(device.eClass().getEStructuralFeature(attribute));
        Sizing sizing = HybridFactory.eINSTANCE.createSizing();
        HybridPackage.Literals.SYSTEM_STUDY
                .getEStructuralFeatures()
                .forEach(feature -> sizing.eSet(feature, simulation.eGet(feature)));
        Choice choice = HybridFactory.eINSTANCE.createChoice();
        sizing.setId("search");
        choice.setId("varied");
        sizing.getChoices().add(choice);
        project.getStudies().add(sizing);
        Result result = Models.run(
                Models.set(
                        project,
                        "search.highestUnservedShare=1",
                        "varied.device=" + device.getId(),
                        "varied.attribute=" + attribute,
                        "varied.values=" + drawn / 2 + " " + drawn),
                "search");
        double[] costs = Models.column(result, "best", "net_present_cost");
        assertNotEquals(costs[0], costs[1]);
        for (int row = 0; row < costs.length; row++) {
            result.proposals().get(1).change().apply(project, row);
            assertEquals(
                    costs[row],
                    Models.figure(Models.run(project, simulation.getId()), "net_present_cost"),
                    1e-9 * Math.abs(costs[row]));
        }
    }

    @Test
    void aRangeEndsAtItsEndWhateverTheStep() throws InputException {
        Project project = Systems.of(
                folder,
                "<studies type='hybrid:Sizing' id='search' system='system'><choices id='sizes' device='d1' from='0' to='5' step='6'/></studies>",
                Systems.flatLoad(5),
                "FuelGenerator");
        Result result = Models.run(project, "search");
        assertEquals(5 * 8760, Models.figure(result, "generator_energy"), 1e-6);
        assertContains(result.warnings().toString(), "largest size tried");
    }
}
