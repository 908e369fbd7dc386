package org.headwater.testing;

/** Made-up seas in the layouts of buoys and wave models, for three hours from the start of 2023. */
final class WaveSamples {
    private WaveSamples() {}

    static String ndbcWeather() {
        return """
                #YY  MM DD hh mm WDIR WSPD GST  WVHT   DPD   APD MWD   PRES  ATMP  WTMP  DEWP  VIS  TIDE
                #yr  mo dy hr mn degT m/s  m/s     m   sec   sec deg    hPa  degC  degC  degC  nmi    ft
                2023 01 01 00 00  99  5.0 99.0  2.00 10.00 99.00 270  999.0  12.0  11.0 999.0 99.0 99.00
                2023 01 01 01 00 200  6.0 99.0 99.00 99.00 99.00 999 1000.0  12.0  11.0 999.0 99.0 99.00
                2023 01 01 02 00 999  7.0 99.0  3.00 11.00 99.00 280 1001.0  12.0  11.0 999.0 99.0 99.00
                """;
    }

    static String ndbcSpectra() {
        return """
                #YY  MM DD hh mm  .0500  .1000  .1500
                2023 01 01 00 00   0.00   5.00   0.50
                2023 01 01 01 00 999.00 999.00 999.00
                2023 01 01 02 00   0.10  99.00   0.70
                """;
    }

    static String swanTable() {
        return """
                %
                % Run:test  Table:point             SWAN version:41.31
                %
                %       Time               Hsig          Dir           RTpeak        Depth
                %       [ ]                [m]           [degr]        [sec]         [m]
                %
                20230101.000000          2.00000       270.000       10.0000       30.0000
                20230101.010000         -9.00000      -999.000       -9.0000       30.0000
                20230101.020000          3.00000       280.000       11.0000       30.0000
                """;
    }

    /** The first hour has 0.05 m²/Hz/° at 0.1 Hz, in the quarter around west. */
    static String swanSpectra() {
        return """
                SWAN   1                                Swan standard spectral file
                $   Made up
                TIME                                    time-dependent data
                     1                                  time coding option
                LONLAT                                  locations in spherical coordinates
                     1                                  number of locations
                  168.000000  -46.500000
                AFREQ                                   absolute frequencies in Hz
                     3                                  number of frequencies
                    0.0500
                    0.1000
                    0.1500
                NDIR                                    spectral nautical directions in degr
                     4                                  number of directions
                    0.0000
                   90.0000
                  180.0000
                  270.0000
                QUANT
                     1                                  number of quantities in table
                VaDens                                  variance densities in m2/Hz/degr
                m2/Hz/degr                              unit
                   -99                                  exception value
                20230101.000000                         date and time
                FACTOR
                    1.0E-04
                    0    0    0    0
                    0    0    0  500
                    0    0    0    0
                20230101.010000                         date and time
                NODATA
                20230101.020000                         date and time
                ZERO
                """;
    }
}
