package org.headwater.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.study.result.Result;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Meter, price and flow tables in their publishers' layouts, each run as a model. */
class TableCasesTest {
    @ParameterizedTest
    @CsvSource({
        "eiep13a, served_energy, 4467.6, 0.1",
        "eiep13a-two-registers, served_energy, 6132, 0.1",
        "eiep3, served_energy, 4380, 0.1",
        "esb-import-export, served_energy, 5256, 0.1",
        "nz-retailer-units-in-cells, served_energy, 4818, 0.1",
        "green-button-note, served_energy, 8760, 0.1",
        "nem12-no-header, served_energy, 4380, 0.1",
        // Each state times the seconds to the next, summed over the 14 days.
        "home-assistant, served_energy, 2783.8, 0.1",
        "emi-prices-nodes, annualised_cost, 876, 0.1",
        "aemo-rrp, annualised_cost, 919.8, 0.1",
        "entsoe, annualised_cost, 481.8, 0.1",
        "pjm-day-rows, annualised_cost, 262.8, 0.1",
        "flow-hydat, hydro_energy, 859356, 1",
        "flow-nrfa, hydro_energy, 863641, 1",
        "cams, pv_energy, 1195, 12",
        "inverter-daylight-rows-summer, pv_energy, 10895, 1"
    })
    void givesItsYearlyFigure(String name, String figure, double expected, double tolerance) throws InputException {
        Result result =
                Models.run(ModelFiles.load(Checkout.file("tests/cases/series/" + name + "/model.headwater")), "s");
        assertEquals(expected, Models.figure(result, figure), tolerance);
        assertEquals(
                List.of(),
                result.warnings().stream()
                        .filter(warning -> warning.contains("no unit"))
                        .toList());
    }
}
