package org.headwater.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingSpellingsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DollarsPerMegawattHour|$/MWh",
                "PriceCentsPerKilowattHour|c/kWh",
                "price_eur_mwh|EUR/MWh",
                "price_usd_per_mwh|USD/MWh",
                "Exposure (MJ/m*m)|MJ/m2",
                "Radiation (MJ m-2)|MJ/m2",
                "GHI (watts per square metre)|W/m2",
                "Sun (kWh m-2 day-1)|kWh/m2/day",
                "sknt|knots",
                "tmpf|degF",
                "windspeedmph|mph",
                "WindSpeedKmh|km/h",
                "WS_kph_Avg|km/h",
                "Wind speed (km/h) at 10 m|km/h",
                "Speed [m/s, 80 m]|m/s",
                "Wind speed in kilometres per hour|km/h",
                "kWh consumed|kWh",
                "EnergyKWh|kWh",
                "LoadMW|MW",
                "Usage (kilowatt-hours)|kWh",
                "Flow (cubic metres per second)|m3/s",
                "Air temperature (degrees Fahrenheit)|degF"
            })
    void aUnitIsFoundInAnySpelling(String heading, String unit) {
        assertEquals(
                Units.parse(unit).orElseThrow(),
                Units.parse(HeadingText.unit(heading)).orElse(null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"PV 5 kW array", "Wind speed (80 m)", "TradingPeriod", "Temperature", "Hour", "PointOfConnection"
            })
    void aRatingOrAHeightIsNoUnit(String heading) {
        assertEquals("", HeadingText.unit(heading));
    }

    @ParameterizedTest
    @CsvSource({
        "WS80, 80",
        "ws_100_avg, 100",
        "WindSpeed120, 120",
        "Spd60mN, 60",
        "WS80A, 80",
        "Wind at 100 ft, 30.48",
        "Speed 50 metres, 50",
        "WS80 (m/s), 80",
        "WS2, NaN",
        "WS10min, NaN",
        "Wind speed (m/s), NaN"
    })
    void aHeightIsFoundInAnySpelling(String heading, double heightM) {
        assertEquals(heightM, HeadingText.heightM(heading).orElse(Double.NaN), 1e-9);
    }
}
