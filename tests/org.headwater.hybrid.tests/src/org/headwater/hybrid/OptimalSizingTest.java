package org.headwater.hybrid;

import static org.headwater.testing.Models.column;
import static org.headwater.testing.Models.figure;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizings whose designs are dispatched at least cost: one by one, or together with the sizes in a linear programme. */
class OptimalSizingTest {
    private static final String SIZES =
            "<choices id='a' device='d1' from='0' to='100'/><choices id='b' device='d2' from='0' to='500'/>";
    private static final String FEW_SIZES =
            "<choices id='a' device='d1' values='0 15 30'/><choices id='b' device='d2' values='0 60 200'/>";

    @TempDir
    Path folder;

    /**
     * A steady 10 kW for ten years, with a generator {@code d3} at 0.25 per kWh. The source {@code d1} gives its rating for
     * half of each day, and costs 200 per kW and year. The battery {@code d2} costs 30 per kWh and year. So a kW by day
     * costs 200 a year and a kW by night 560, against 1095 for the fuel of either.
     */
    private Project village(String choices, String... changes) throws InputException {
        Project project = Systems.of(
                folder,
                Systems.dailyOutput("sun", Systems.profile(0, 12, 1, 0))
                        + "<studies type='hybrid:Sizing' id='sizing' system='system' search='linear' step='360' discountRate='0' projectLife='10' highestUnservedShare='0'>"
                        + choices + "</studies>",
                Systems.flatLoad(10),
                "MeasuredSource output='sun' capitalCost='2000'",
                Systems.idealBattery(10) + " capitalCost='300' lifetime='10'",
                Systems.idealGenerator(10));
        Models.set(
                project, "system.dispatch=optimal", "study.step=360", "study.discountRate=0", "study.projectLife=10");
        return Models.set(project, changes);
    }

    private Result sized(String choices, String... changes) throws InputException {
        return Models.run(village(choices, changes), "sizing");
    }

    @ParameterizedTest
    @CsvSource({
        "sizing.seed=1, 20, 120, 7600",
        "d3.fuelPrice=0.4, 10, 0, 6380",
        "d3.fuelPrice=0.4 sizing.lowestRenewableShare=0.75, 15, 60, 6990",
        "sizing.highestCapital=48000, 15, 60, 10275",
        "d3.ratedPower=0 sizing.highestUnservedShare=0.25, 15, 60, 4800",
        "d3.ratedPower=0 sizing.highestUnservedShare=1 system.shortagePrice=0.1, 10, 0, 6380"
    })
    void pricesAndLimitsDecideTheSizes(String changes, double sourceKw, double batteryKwh, double yearlyCost)
            throws InputException {
        Result result = sized(SIZES, changes.split(" "));
        assertEquals(sourceKw, figure(result, "d1_rated_power"), 1e-3);
        assertEquals(batteryKwh, figure(result, "d2_capacity"), 1e-3);
        assertEquals(yearlyCost, figure(result, "annualised_cost"), 0.1);
        assertEquals(yearlyCost, figure(result, "relaxed_annualised_cost"), 0.1);
        assertEquals(1, figure(result, "designs_feasible"));
    }

    @Test
    void eachCaseIsSizedAfresh() throws InputException {
        Result result = sized(
                SIZES,
                "sizing.fuelPriceFactors=0.4",
                "sizing.resourceFactors=2",
                "sizing.demandFactors=0.5",
                "sizing.discountRates=0.2");
        assertArrayEquals(new double[] {20, 10, 10, 10, 10}, column(result, "sensitivity", "d1_rated_power"), 1e-6);
        assertArrayEquals(new double[] {120, 0, 120, 60, 0}, column(result, "sensitivity", "d2_capacity"), 1e-6);
    }

    @Test
    void aChoiceThatIsNotASizeKeepsItsList() throws InputException {
        Result result =
                sized(SIZES + "<choices id='c' device='d2' attribute='minimumStateOfCharge' values='0.5 0.2'/>");
        assertEquals(0.2, figure(result, "d2_minimum_state_of_charge"));
        assertEquals(120 / 0.8, figure(result, "d2_capacity"), 1e-6);
    }

    @Test
    void tooManySuchCombinationsAreRefused() {
        String choice = "<choices id='c' device='d3' attribute='fuelPrice' from='1' to='100' step='1'/>";
        assertContains(
                assertThrows(InputException.class, () -> sized(SIZES + choice)).getMessage(), "more than 64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "grid"})
    void anAppliedDesignCostsTheSameAlone(String search) throws InputException {
        Project project = village(
                FEW_SIZES,
                "sizing.search=" + search,
                "d2.chargeEfficiency=0.9",
                "d2.cycleLife=2000",
                "sizing.demandFactors=1.3");
        Result result = Models.run(project, "sizing");
        assertFalse(result.proposals().isEmpty());
        for (Proposal proposal : result.proposals()) {
            double[] costs = column(result, proposal.tableKey(), "net_present_cost");
            int row = proposal.tableKey().equals("sensitivity") ? 0 : costs.length - 1;
            proposal.change().apply(project, row);
            assertEquals(costs[row], figure(Systems.run(project), "net_present_cost"), 1e-9 * costs[row]);
        }
    }

    /** A kW of pump costs 120 a year. It earns 175 until night pumping fills the evening, and only 114 beyond that. */
    @Test
    void aSchemesPumpIsSizedToFeedItsTurbine() throws InputException {
        Project project = Systems.schemeOnAMarket(
                folder,
                "<studies type='hybrid:Sizing' id='sizing' system='system' search='linear'><choices id='a' device='pump' from='0' to='3000'/></studies>");
        Result result = Models.run(Models.set(project, "system.dispatch=optimal", "pump.operatingCost=120"), "sizing");
        assertEquals(4000 / 0.72 / 6, figure(result, "pump_rated_power"), 0.01);
        assertContains(result.notes().toString(), "of a scheme");
    }

    @Test
    void itSaysWhatItRelaxedAndNothingElse() throws InputException {
        String plain = sized(SIZES).notes().toString();
        String relaxed = sized(SIZES, "d3.minimumLoad=0.3", "system.loadReserve=0.1", "d1.fixedCost=100")
                .notes()
                .toString();
        for (String words : List.of("no minimum load", "no operating reserve", "the fixed cost of")) {
            assertContains(relaxed, words);
            assertFalse(plain.contains(words), words);
        }
    }

    /** The programme takes 10 kW from a generator that cannot run below 50. */
    @Test
    void aRelaxationThatMattersIsWarnedOf() throws InputException {
        Result result = sized(SIZES, "d3.fuelPrice=0.4", "d3.ratedPower=100", "d3.minimumLoad=0.5");
        assertContains(result.warnings().toString(), "cost much more than in the relaxed programme");
        assertFalse(sized(SIZES).warnings().toString().contains("cost much more"));
    }

    @Test
    void sizesForARuledSystemComeWithAWarning() throws InputException {
        assertContains(
                sized(SIZES, "system.dispatch=loadFollowing").warnings().toString(), "chosen for optimal dispatch");
    }

    @Test
    void anInfeasibleCaseNamesOnlyTheLimitsThatConflict() throws InputException {
        Result result =
                sized(SIZES, "d3.ratedPower=0", "sizing.lowestRenewableShare=0.5", "sizing.highestCapital=50000");
        String warnings = result.warnings().toString();
        assertContains(warnings, "highestUnservedShare");
        assertContains(warnings, "highestCapital");
        assertFalse(warnings.contains("lowestRenewableShare"), warnings);
        assertEquals(0, figure(result, "designs_feasible"));
        assertTrue(result.figure("net_present_cost").isEmpty());
    }

    @Test
    void anInfeasibleSensitivityCaseIsNamed() throws InputException {
        Result result = sized(SIZES, "d3.ratedPower=0", "sizing.demandFactors=10");
        assertEquals(20, figure(result, "d1_rated_power"), 1e-6);
        assertContains(result.warnings().toString(), "Demand × 10: No sizes within the ranges");
    }
}
