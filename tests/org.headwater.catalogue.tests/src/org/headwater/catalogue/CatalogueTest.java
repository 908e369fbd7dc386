package org.headwater.catalogue;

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

    @ParameterizedTest
    @NeedsSharedData
    @CsvSource({
        "BergeyExcel10_8.9kW_7.csv, BergeyExcel10, 8.9, 7",
        "VestasV82_1.65MW_82.csv, VestasV82, 1650, 82",
        "NREL_Reference_5MW_126.csv, NREL Reference, 5000, 126",
        "oedb_power_curves.csv, E-126/4200, 4200, 127",
        "oedb_power_coefficient_curves.csv, E-126/4200, 4200, 127"
    })
    void turbinesComeWithRatingAndRotor(String file, String name, double ratedKw, double rotorM) throws InputException {
        WindTurbine turbine = added(file, name);
        assertEquals(ratedKw, turbine.getTurbineRating(), 1e-9);
        assertEquals(rotorM, turbine.getRotorDiameter());
        assertEquals(ratedKw, turbine.getPowerCurve().at(14), 0.45 * ratedKw);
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
}
