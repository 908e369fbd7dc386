package org.headwater.testing;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Function;

/**
 * One made-up year in the layout of each source of weather, at 36° N, 80° W and 270 m. The global irradiance rises by
 * 100 W/m² an hour to 600 in the hour from noon, and falls again; two thirds as much is direct and half is diffuse. The
 * air is at 10 °C and 990 hPa, and the wind blows at 4 m/s from 200°.
 */
final class WeatherSamples {
    private WeatherSamples() {}

    private static int global(LocalDateTime start) {
        return Math.max(0, 600 - 100 * Math.abs(start.getHour() - 12));
    }

    /** Global, direct and diffuse. */
    private static String light(LocalDateTime start, String separator) {
        return global(start) + separator + global(start) * 2 / 3 + separator + global(start) / 2;
    }

    private static String stamp(LocalDateTime start, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(start);
    }

    /** As in any typical year, the months come from different years. */
    private static String year(int stepMinutes, Function<LocalDateTime, String> row) {
        return Texts.rows(8760 * 60 / stepMinutes, step -> {
            LocalDateTime start = LocalDateTime.of(2017, 1, 1, 0, 0).plusMinutes((long) step * stepMinutes);
            return row.apply(stepMinutes == 60 ? start.withYear(2005 + start.getMonthValue() * 5 % 12) : start);
        });
    }

    static String tmy3() {
        return """
                700000,"MADE UP, FIELD",NC,-5.0,36.000,-80.000,270
                Date (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI (W/m^2),GHI source,DNI (W/m^2),DNI source,DHI (W/m^2),\
                GHI uncert (%),Dry-bulb (C),Dry-bulb source,Pressure (mbar),Wdir (degrees),Wspd (m/s)
                """
                + year(
                        60,
                        start ->
                                stamp(start, "MM/dd/yyyy,") + String.format(Locale.ROOT, "%02d:00", start.getHour() + 1)
                                        + ",1300," + light(start, ",1,") + ",8,10.0,A,990,200,4.0");
    }

    private static String epw(String comment) {
        return """
                LOCATION,Made up,NC,USA,TMY,700000,36.0,-80.0,-5.0,270
                DESIGN CONDITIONS,0
                TYPICAL/EXTREME PERIODS,0
                GROUND TEMPERATURES,0
                HOLIDAYS/DAYLIGHT SAVING,No,0,0,0
                COMMENTS 1,Made up
                COMMENTS 2,%s
                DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31
                """.formatted(comment)
                + year(
                        60,
                        start -> stamp(start, "yyyy,M,d,") + (start.getHour() + 1)
                                + ",0,?9?9?9,10.0,5.0,70,99000,9999,9999,300," + light(start, ",")
                                + ",999999,999999,999999,9999,200,4.0,99,99,9999,99999,9,999999999,999,0.999,999,99,999,999,99");
    }

    static String epw() {
        return epw("");
    }

    static String pvgisEpw() {
        return epw("Irradiance Time Offset (h):-0.75");
    }

    static String pvgisCsv() {
        return """
                Latitude (decimal degrees): 36.000
                Longitude (decimal degrees): -80.000
                Elevation (m): 270.0
                Irradiance Time Offset (h): 0.25
                month,year
                """ + Texts.rows(12, month -> month + 1 + "," + (2005 + (month + 1) * 5 % 12))
                + "time(UTC),T2m,RH,G(h),Gb(n),Gd(h),IR(h),WS10m,WD10m,SP\n"
                + year(
                        60,
                        start -> stamp(start, "yyyyMMdd:HHmm") + ",10.0,70.0," + light(start, ",")
                                + ",300.0,4.0,200.0,99000.0")
                + "\nT2m: air temperature (degree Celsius)\nSP: air pressure (Pa)\n";
    }

    static String samCsv() {
        return """
                Source,Location ID,City,State,Country,Latitude,Longitude,Time Zone,Elevation,,
                TMY2,70000,Made up,NC,USA,36,-80,-5,270,,
                Year,Month,Day,Hour,GHI,DNI,DHI,Tdry,Pres,Wspd,Wdir
                """ + year(60, start -> stamp(start, "yyyy,M,d,H,") + light(start, ",") + ",10,990,4,200");
    }

    static String nsrdb() {
        return """
                Source,Location ID,Latitude,Longitude,Time Zone,Elevation,Local Time Zone,GHI Units,Temperature Units,Pressure Units
                NSRDB,70000,36,-80,-5,270,-5,w/m2,c,mbar
                Year,Month,Day,Hour,Minute,Clearsky GHI,GHI,DNI,DHI,Wind Speed,Temperature,Pressure,,
                """ + year(30, start -> stamp(start, "yyyy,M,d,H,m,") + "900," + light(start, ",") + ",4,10,990,,");
    }

    /** The array gives three times the global irradiance. */
    static String pvWatts() {
        return """
                PVWatts: Hourly PV Performance Data,,,,,,,
                Location:,"Lat, Lon: 36, -80",,,,,,
                Lat (deg N):,36,,,,,,
                Long (deg W):,80,,,,,,
                Elev (m):,270,,,,,,
                DC System Size (kW):,4,,,,,,
                ,,,,,,,
                Month,Day,Hour,Beam Irradiance (W/m^2),Diffuse Irradiance (W/m^2),Ambient Temperature (C),Wind Speed (m/s),AC System Output (W)
                """
                + year(
                        60,
                        start -> stamp(start, "M,d,H,") + light(start, ",").split(",", 2)[1] + ",10,4,"
                                + 3 * global(start))
                + "Totals, , ,875270,657000,87600,35040,3942000\n";
    }

    /** The wind is 4 m/s at 50 m, and 5 at 80. */
    static String samWind() {
        return """
                1,Made up,NC,USA,2017,36,-80,270,-5,8760
                A made-up year
                Temperature,Pressure,Direction,Speed,Temperature,Pressure,Direction,Speed
                C,atm,degrees,m/s,C,atm,degrees,m/s
                50,50,50,50,80,80,80,80
                """ + year(60, start -> "10.0,0.977,200,4.0,9.8,0.974,201,5.0");
    }
}
