package org.headwater.testing;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up numbers in the layouts of meters, masts, gauges and lists of turbines. */
final class TableSamples {
    private TableSamples() {}

    /**
     * The week from 1 April 2023, whose second day has 50 half-hours. In each half-hour the farm "ridge" makes as many
     * kWh as the half-hour's number, and "coast" makes 7.
     */
    static String tradingPeriods() {
        return "Site_Code,POC_Code,Nwk_Code,Gen_Code,Fuel_Code,Tech_Code,Trading_Date"
                + IntStream.rangeClosed(1, 50)
                        .mapToObj(period -> ",TP" + period)
                        .collect(Collectors.joining())
                + "\n" + Texts.rows(14, row -> meterDay(row < 7, LocalDate.of(2023, 4, 1 + row % 7)));
    }

    private static String meterDay(boolean ridge, LocalDate day) {
        int periods = day.getDayOfMonth() == 2 ? 50 : 48;
        return (ridge ? "RDG,RDG0331,NETA,ridge" : "CST,CST0331,NETB,coast") + ",Wind,Wind," + day
                + IntStream.rangeClosed(1, 50)
                        .mapToObj(period -> period > periods ? "," : "," + (ridge ? period : 7))
                        .collect(Collectors.joining());
    }

    /** From 1000 ft³/s, rising by 10 a day for 101 days. */
    static String dailyFlow() {
        return ",\"Discharge, cubic feet per second\"\n"
                + Texts.rows(101, day -> LocalDate.of(2020, 1, 1).plusDays(day) + "," + (1000 + 10 * day));
    }

    /** Two years, in which each week's flow into the upper lake is the week's number. */
    static String weeklyInflows() {
        return "% Inflows (cumecs)\n\nCATCHMENT,,Upper_Lake,B,C,D,E,F,G,H\nINFLOW_REGION,,SI,NI,SI,SI,NI,NI,SI,SI\nYEAR,WEEK\n"
                + Texts.rows(
                        104,
                        week -> 1990 + week / 52 + "," + (week % 52 + 1) + "," + (week % 52 + 1) + ",2.5".repeat(7));
    }

    /** Ten-minute means that alternate between 6 and 7 m/s at 40 m. */
    static String mast() {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm", Locale.ROOT);
        return "date_time,v1_40m_avg,v1_40m_max,v1_40m_std,v2_20m_avg,v2_20m_max,v2_20m_std,dir1_40m_avg\n"
                + Texts.rows(
                        200,
                        row -> format.format(
                                        LocalDateTime.of(2020, 5, 12, 11, 20).plusMinutes(10L * row)) + ","
                                + (6 + row % 2) + ",11.5,0.8,5.5,10.5,0.9,270.5");
    }

    static String windpowerlibWeather() {
        return "variable_name,pressure,temperature,wind_speed,roughness_length,wind_speed\nheight,0,2,10,0,80\n"
                + Texts.rows(
                        48,
                        hour -> LocalDateTime.of(2020, 1, 1, 0, 0)
                                        .plusHours(hour)
                                        .toString()
                                        .replace('T', ' ') + ":00+01:00,99000.5,283.15,4.5,0.15,6.5");
    }

    /** A year of hours with neither heading nor times, which alternate between 0.5 and 1.5. */
    static String bareColumn() {
        return Texts.rows(8760, hour -> String.valueOf(0.5 + hour % 2));
    }

    static String turbineLibrary() {
        return """
                turbine_type,0.0,3.0,4.0,4.5,6.0,8.0,10.0,12.0,15.0,25.0
                A-80/2000,0.0,0.0,60000.0,,280000.0,700000.0,1300000.0,1900000.0,2000000.0,2000000.0
                B-50/800,,0.0,20000.0,40000.0,,300000.0,550000.0,780000.0,800000.0,
                """;
    }

    static String powerCurve() {
        return """
                Wind Speed [m/s],Power [kW],Cp [-]
                1,-0.02,0
                3,0.1,0.16
                6,1.5,0.29
                9,5,0.29
                12,9,0.22
                20,9,0.05
                """;
    }

    static String register() {
        return """
                % Stations
                name,owner,capacity,hub_height,commissioned
                Ōtira Ridge,"North, South Ltd",90,65;80,2004
                Coast,Harbour,58.5,,2007
                Saddle,Harbour,133,95,2020
                """;
    }
}
