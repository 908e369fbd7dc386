package org.headwater.hybrid;

import static org.headwater.testing.Models.column;
import static org.headwater.testing.Models.figure;
import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.study.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules' charging from the grid, and the checks on a system's dispatch settings. */
class GridChargingTest {
    private static final double BILL_WITHOUT_STORAGE = 365 * (6 * 0.1 + 18 * 0.3);

    @TempDir
    Path folder;

    /** A steady 1 kW and a battery of 4 kWh. Energy costs 0.10 until 6:00, and then 0.30. */
    private Result home(String... changes) throws InputException {
        return Systems.run(
                Systems.of(
                        folder,
                        "",
                        Systems.flatLoad(1),
                        Systems.idealBattery(4),
                        "GridConnection importPriceProfile='" + Systems.profile(0, 6, 0.1, 0.3) + "'"),
                changes);
    }

    @ParameterizedTest
    @CsvSource({"loadFollowing, 1", "cycleCharging, 1", "loadFollowing, 0.5"})
    void belowAPriceItMovesOneChargeADay(String rule, double setPoint) throws InputException {
        Result result = home(
                "system.dispatch=" + rule,
                "system.gridChargingBelow=0.2",
                "system.gridChargingSetPoint=" + setPoint,
                "d1.chargeEfficiency=0.8");
        double saving = 365 * 4 * setPoint * (0.3 - 0.1 / 0.8);
        assertEquals(saving, figure(result, "storage_saving"), 1e-6);
        assertEquals(BILL_WITHOUT_STORAGE - saving, figure(result, "running_cost"), 1e-6);
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 15})
    void setHoursMayCrossMidnight(int minutes) throws InputException {
        double[] batteryKw = column(
                home(
                        "system.gridChargingFromHour=22",
                        "system.gridChargingUntilHour=2",
                        "d1.chargeRate=0.125",
                        "study.step=" + minutes),
                "steps",
                "device_d1_kw");
        for (int step = 24 * 60 / minutes; step < batteryKw.length; step++) {
            int hour = step * minutes / 60 % 24;
            assertEquals(hour >= 22 || hour < 2 ? -0.5 : hour < 4 ? 1 : 0, batteryKw[step], 1e-9);
        }
    }

    @Test
    void theLoadComesFirstWithinTheImportLimit() throws InputException {
        Result result = home("system.gridChargingBelow=0.2", "d2.importLimit=1.5");
        assertEquals(365 * 6 * 0.5, figure(result, "storage_discharge"), 1e-6);
        assertEquals(0, figure(result, "unserved_energy"));
    }

    @Test
    void aProhibitionOverridesThePriceAndSaysSo() throws InputException {
        Result result = home("system.gridChargingBelow=0.2", "system.mayChargeFromGrid=false");
        assertEquals(BILL_WITHOUT_STORAGE, figure(result, "running_cost"), 1e-6);
        assertContains(result.warnings().toString(), "may not charge from it");
    }

    @Test
    void anEndingThatNoRuleKeepsIsWarnedOf() throws InputException {
        assertContains(home("system.ending=cyclic").warnings().toString(), "only optimal dispatch can prescribe");
    }

    @ParameterizedTest
    @CsvSource({
        "system.gridChargingFromHour=23, a start and a different end",
        "system.gridChargingUntilHour=7, a start and a different end",
        "system.gridChargingFromHour=7 system.gridChargingUntilHour=7, a start and a different end",
        "system.gridChargingFromHour=24 system.gridChargingUntilHour=0, a start and a different end",
        "system.horizon=12, more of each plan than it plans"
    })
    void settingsThatDisagreeAreRefused(String changes, String cause) {
        assertContains(
                assertThrows(InputException.class, () -> home(changes.split(" ")))
                        .getMessage(),
                cause);
    }
}
