package org.headwater.phes;

import static org.headwater.phes.Examples.example;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.project.Project;
import org.headwater.study.result.Column;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default costs are in US dollars, and never pass for another currency. */
class CurrencyTest {
    private static Project inNzd(String... changes) throws InputException {
        Project project = example(changes);
        project.setCurrency("NZD");
        return project;
    }

    private static String costUnit(Result result, String table) {
        return ((Column.Numeric)
                        result.table(table).orElseThrow().column("cost_per_kwh").orElseThrow())
                .unit();
    }

    private static String schemeOf(Result result, Project project) throws InputException {
        return result.proposals().get(0).change().apply(project, 0).getDescription();
    }

    private static List<String> dollarWarnings(Result result) {
        return result.warnings().stream()
                .filter(warning -> warning.contains("US dollars"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"search, pairs", "river-fed, options"})
    void defaultsAreHeadedUsdAndNamedInAWarningAndInTheScheme(String study, String table) throws InputException {
        Project project = inNzd();
        Result result = Models.run(project, study);
        assertEquals("USD/kWh", costUnit(result, table));
        assertEquals(1, dollarWarnings(result).size());
        assertContains(dollarWarnings(result).get(0), "wallCost", "tunnelFixedCost", "in NZD");
        assertContains(schemeOf(result, project), "from the default costs", "US dollars", "in NZD");
    }

    @Test
    void oneCostOfOnesOwnDoesNotHideTheOtherDefaults() throws InputException {
        Project project = inNzd("search.wallCost=200");
        Result result = Models.run(project, "search");
        assertEquals("NZD/kWh", costUnit(result, "pairs"));
        assertContains(dollarWarnings(result).get(0), "Enter powerhouseCost", "classLimits");
        assertContains(schemeOf(result, project), "in part from default costs (powerhouseCost");
    }

    @Test
    void classLimitsAloneDoNotChangeTheCurrencyOfTheCosts() throws InputException {
        assertEquals(
                "USD/kWh", costUnit(Models.run(inNzd("search.classLimits=2000 200; 3000 300"), "search"), "pairs"));
    }

    @Test
    void onlyTheMarketIsInDollarsBesideOnesOwnCosts() throws InputException {
        Project ownCosts = inNzd(
                "search.wallCost=200",
                "search.powerhouseCost=7e7",
                "search.tunnelCostPerPower=1500",
                "search.tunnelCostPerLength=250000",
                "search.shaftCostPerPower=70000",
                "search.tunnelFixedCost=2e7",
                "search.classLimits=2000 200; 3000 300");
        for (Project project : List.of(ownCosts, example())) {
            Result result = Models.run(project, "search");
            assertEquals(project.getCurrency() + "/kWh", costUnit(result, "pairs"));
            assertEquals(List.of(), dollarWarnings(result));
            String scheme = schemeOf(result, project);
            assertFalse(scheme.contains("default costs"));
            assertEquals(project == ownCosts, scheme.contains("They are in US dollars, and were not converted to NZD"));
        }
    }

    @Test
    void theSchemeOfADamSiteSaysSoToo(@TempDir Path folder) throws InputException {
        Table sites = Models.run(example(), "river-fed").table("locations").orElseThrow();
        Project project = Examples.on(
                Examples.exampleTerrain(),
                folder,
                "<studies type='phes:DamSite' id='dam' terrain='terrain' latitude='%s' longitude='%s'/>"
                        .formatted(sites.numbers("lat")[0], sites.numbers("lon")[0]));
        project.setCurrency("EUR");
        assertContains(schemeOf(Models.run(project, "dam"), project), "US dollars", "in EUR");
    }
}
