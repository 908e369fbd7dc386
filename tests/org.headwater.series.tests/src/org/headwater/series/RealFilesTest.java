package org.headwater.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.series.curves.PowerCurves;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Meanings;
import org.headwater.testing.Checkout;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those that the README of the reference data gives. */
@NeedsSharedData
class RealFilesTest {
    @ParameterizedTest
    @CsvSource({
        "greensboro_723170_tmy3.csv, TMY3, 1566.203, -5",
        "pvgis_tmy_45N_8E.epw, EPW, 1435.861, 0",
        "pvgis_tmy_45N_8E.csv, PVGIS CSV, 1435.861, 0",
        "nsrdb_psm3_2017_30min.csv, NSRDB/SAM CSV, 1748.852, -7",
        "phoenix_tmy2_sam.csv, NSRDB/SAM CSV, 2116.976, -7"
    })
    void weatherYearsHoldTheirIrradiation(String file, String format, double kwhPerM2, int zoneHours)
            throws InputException {
        DataSet data = Reading.shared("weather/" + file);
        TimeAxis axis = Columns.axis(data);
        assertEquals(format, data.format());
        assertEquals(
                kwhPerM2,
                Reading.statistics(Columns.of(data, Quantity.GLOBAL_IRRADIANCE).get(0))
                                .getSum()
                        * axis.stepSeconds()
                        / 3.6e6,
                1e-3);
        assertEquals(365 * 86_400, axis.end(axis.size() - 1) - axis.start(0));
        assertEquals(
                LocalTime.MIDNIGHT,
                LocalTime.ofInstant(Instant.ofEpochSecond(axis.start(0)), ZoneOffset.ofHours(zoneHours)));
    }

    @ParameterizedTest
    @CsvSource({
        "wind/met_mast_10min.csv, v1_40m_avg, 36548, 4.4722, 5e-5",
        "load/ouessant_2016.csv, wind, 8760, 7.581, 5e-4",
        "weather/greensboro_723170_tmy3.csv, Wspd, 8760, 3.054, 5e-4",
        "flow/nz_hydro_inflows_weekly_1970_2009.csv, Lake_Pukaki, 2080, 124.752, 5e-4",
        "flow/tanana_daily_2009_2019.csv, Discharge, 3653, 25373.71, 5e-3"
    })
    void meansAreAsPublished(String file, String column, int rows, double mean, double tolerance)
            throws InputException {
        DoubleSummaryStatistics found = Reading.statistics(Columns.named(Reading.shared(file), column));
        assertEquals(rows, found.getCount());
        assertEquals(mean, found.getAverage(), tolerance);
    }

    @ParameterizedTest
    @CsvSource({
        "wind/nz_wind_farms_2023_halfhourly.csv, te_apiti, 251.843e6, 500",
        "wind/nz_wind_farms_2023_halfhourly.csv, waipipi, 455.750e6, 500",
        "load/nz_arthurs_pass_2023_halfhourly.csv, APS0111, 1069428, 0",
        "load/sam_residential_hourly.csv, column 1, 6019.900, 5e-4",
        "weather/pvwatts_denver_4kw_rackmount.csv, AC System Output, 6023671, 1"
    })
    void totalsAreAsPublished(String file, String column, double total, double tolerance) throws InputException {
        assertEquals(
                total,
                Reading.statistics(Columns.named(Reading.shared(file), column)).getSum(),
                tolerance);
    }

    @Test
    void halfHourlyEnergyBecomesPowerOnTheNewZealandClock() throws InputException {
        DataSet data = Reading.shared("load/nz_arthurs_pass_2023_halfhourly.csv");
        double[] powerKw =
                Columns.convert(data, data.columns().get(0), "kWh", Quantity.POWER, Meanings.canonical(Quantity.POWER));
        assertEquals(17_520, powerKw.length);
        assertEquals(340, Arrays.stream(powerKw).max().orElseThrow());
        assertEquals(
                Instant.parse("2022-12-31T11:00:00Z").getEpochSecond(),
                Columns.axis(data).start(0));
    }

    @Test
    void measuringHeightsAreFound() throws InputException {
        assertEquals(List.of(50.0, 80.0, 110.0, 140.0), heights("wind/wyoming_flat_lands.srw"));
        assertEquals(List.of(10.0, 80.0), heights("wind/windpowerlib_weather_2010.csv"));
        assertEquals(List.of(40.0, 30.0, 20.0), heights("wind/met_mast_10min.csv"));
    }

    private static List<Double> heights(String file) throws InputException {
        return Columns.of(Reading.shared(file), Quantity.WIND_SPEED).stream()
                .map(column -> column.heightM().orElseThrow())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "wind/oedb_turbine_data.csv, 140",
        "flow/nz_hydro_stations.csv, 26",
        "load/nz_emi_generation_plant_2023.csv, 124"
    })
    void registersArePlainTables(String file, int rows) throws InputException {
        DataSet data = Reading.shared(file);
        assertEquals(rows, data.rowCount());
        assertTrue(data.time().isEmpty());
    }

    @Test
    void turbineCurvesComeInKilowatts() throws InputException {
        assertEquals(
                67,
                PowerCurves.readAll(Checkout.sharedData("wind/oedb_power_curves.csv"))
                        .size());
        assertEquals(
                5000,
                PowerCurves.read(Checkout.sharedData("wind/oedb_power_curves.csv"), "ad116/5000")
                        .curve()
                        .at(15));
        assertEquals(
                -0.012,
                PowerCurves.read(Checkout.sharedData("wind/BergeyExcel10_8.9kW_7.csv"), null)
                        .curve()
                        .at(1));
    }
}
