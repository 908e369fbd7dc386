package org.headwater.catalogue;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.device.Device;
import org.headwater.model.device.WindTurbine;
import org.headwater.model.io.Services;
import org.headwater.model.meta.Limits;
import org.headwater.model.project.Project;
import org.headwater.model.validation.Validator;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    @TempDir
    Path folder;

    private WindTurbine added(String file, String name) throws InputException {
        new Catalogue(folder.resolve("c.headwater")).addFrom(List.of(Checkout.sharedData("wind/" + file)));
        return (WindTurbine) new Catalogue(folder.resolve("c.headwater"))
                .usersOwn().stream()
                        .filter(entry -> entry.getName().equals(name))
                        .findFirst()
                        .orElseThrow();
    }

    /** The powers at 14 m/s are those in the files; the last is 0.2 of the power in the wind. */
    @ParameterizedTest
    @NeedsSharedData
    @CsvSource({
        "BergeyExcel10_8.9kW_7.csv, BergeyExcel10, 8.9, 7, 12.395",
        "VestasV82_1.65MW_82.csv, VestasV82, 1650, 82, 1650",
        "NREL_Reference_5MW_126.csv, NREL Reference, 5000, 126, 5000.01",
        "oedb_power_curves.csv, E-126/4200, 4200, 127, 4200",
        "oedb_power_coefficient_curves.csv, E-126/4200, 4200, 127, 4258.116"
    })
    void turbinesComeWithRatingAndRotor(String file, String name, double ratedKw, double rotorM, double kwAt14)
            throws InputException {
        WindTurbine turbine = added(file, name);
        assertEquals(ratedKw, turbine.getTurbineRating(), 1e-9);
        assertEquals(rotorM, turbine.getRotorDiameter());
        assertEquals(kwAt14, turbine.getPowerCurve().at(14), 0.001);
    }

    @Test
    @NeedsSharedData
    void fillingInKeepsTheDevicesPlaceAndItsPrices() throws InputException {
        Project project = ModelFiles.load(Checkout.file("examples/island/island.headwater"));
        WindTurbine turbine = (WindTurbine) Models.element(project, "wind");
        Catalogue.fill(turbine, added("VestasV47_660kW_47.csv", "VestasV47"));
        assertEquals(
                List.of("wind", 660.0, 6500.0),
                List.of(turbine.getId(), turbine.getRatedPower(), turbine.getCapitalCost()));
        assertEquals(List.of(), Services.get(Validator.class).validate(project));
    }

    @Test
    void everyBuiltInEntryIsWithinItsRanges() {
        for (Device entry : Catalogue.builtIn()) {
            entry.eClass()
                    .getEAllAttributes()
                    .forEach(attribute -> assertEquals(
                            Optional.empty(), Limits.fault(attribute, entry.eGet(attribute)), entry.getName()));
        }
        assertTrue(Catalogue.builtIn().size() > 10);
    }

    @Test
    void genericPricesInAnotherCurrencyGiveAWarningUntilTheyAreReplaced() throws InputException {
        Project project = ModelFiles.load(Checkout.file("examples/island/island.headwater"));
        Catalogue.fill(
                (Device) Models.element(project, "wind"),
                Catalogue.builtIn().stream()
                        .filter(WindTurbine.class::isInstance)
                        .findFirst()
                        .orElseThrow());
        Validator validator = Services.get(Validator.class);
        assertContains(validator.validate(project).get(0).message(), "US dollars", "capitalCost, operatingCost in NZD");
        project.setCurrency("USD");
        assertEquals(List.of(), validator.validate(project));
        project.setCurrency("NZD");
        Models.set(project, "wind.capitalCost=9500", "wind.operatingCost=190");
        assertEquals(List.of(), validator.validate(project));
    }

    @Test
    void anEntryFromAModelNamesItsCurrency() throws InputException {
        Project project = ModelFiles.load(Checkout.file("examples/island/island.headwater"));
        Catalogue catalogue = new Catalogue(folder.resolve("c.headwater"));
        catalogue.add(List.of((Device) Models.element(project, "wind")));
        assertContains(catalogue.usersOwn().get(0).getDescription(), "Priced in NZD.");
    }
}
