package org.headwater.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A small data file of each format, which needs nothing from outside the checkout. Its maker says what it holds. */
public enum Sample {
    TMY3("tmy3.csv", text(WeatherSamples::tmy3)),
    EPW("weather.epw", text(WeatherSamples::epw)),
    PVGIS_EPW("pvgis.epw", text(WeatherSamples::pvgisEpw)),
    PVGIS_CSV("pvgis.csv", text(WeatherSamples::pvgisCsv)),
    SAM_CSV("sam.csv", text(WeatherSamples::samCsv)),
    NSRDB("nsrdb.csv", text(WeatherSamples::nsrdb)),
    PVWATTS("pvwatts.csv", text(WeatherSamples::pvWatts)),
    SAM_WIND("wind.srw", text(WeatherSamples::samWind)),
    TRADING_PERIODS("generation.csv", text(TableSamples::tradingPeriods)),
    DAILY_FLOW("flow.csv", text(TableSamples::dailyFlow)),
    WEEKLY_INFLOWS("inflows.csv", text(TableSamples::weeklyInflows)),
    MAST("mast.csv", text(TableSamples::mast)),
    WINDPOWERLIB_WEATHER("windpowerlib.csv", text(TableSamples::windpowerlibWeather)),
    BARE_COLUMN("load.csv", text(TableSamples::bareColumn)),
    TURBINE_LIBRARY("turbines.csv", text(TableSamples::turbineLibrary)),
    POWER_CURVE("curve.csv", text(TableSamples::powerCurve)),
    REGISTER("stations.csv", text(TableSamples::register)),
    NDBC_WEATHER("buoy.txt", text(WaveSamples::ndbcWeather)),
    NDBC_SPECTRA("spectra.txt", text(WaveSamples::ndbcSpectra)),
    SWAN_TABLE("swan.tab", text(WaveSamples::swanTable)),
    SWAN_SPECTRA("swan.spec", text(WaveSamples::swanSpectra)),
    ASCII_GRID("grid.asc", text(MapSamples::asciiGrid)),
    WORKBOOK("load.xlsx", () -> Zips.zip(Zips.workbookParts(Zips.hourlyRows(72)))),
    GZIPPED_TABLE("flow.csv.gz", () -> Zips.gzip(DAILY_FLOW.bytes())),
    ZIPPED_TABLE("flow.zip", () -> Zips.zip(Map.of("flow.csv", DAILY_FLOW.bytes()))),
    HGT("S41E172.hgt", () -> MapSamples.heights(0)),
    GZIPPED_HGT("S41E172.hgt.gz", () -> Zips.gzip(HGT.bytes())),
    ZIPPED_HGT("tile.zip", () -> Zips.zip(Map.of("S41E172.hgt", HGT.bytes()))),
    ZIPPED_SHAPEFILE("regions.zip", MapSamples::zippedRegions),
    GREEN_BUTTON("tests/formats/series/green-button.xml"),
    HILLTOP("tests/formats/series/hilltop.xml"),
    ENTSOE_XML("tests/formats/series/entsoe.xml"),
    WASP_TURBINE("tests/formats/series/turbine.wtg"),
    PVGIS_JSON("tests/formats/series/pvgis-hourly.json"),
    OPEN_METEO_JSON("tests/formats/series/open-meteo.json"),
    NASA_POWER_JSON("tests/formats/series/nasa-power.json"),
    USGS_WATER_SERVICES("tests/formats/series/usgs-water-services.json"),
    USGS_WATER_DATA("tests/formats/series/usgs-water-data.json"),
    HOMER_SUN("tests/cases/series/homer-sol/w.sol"),
    WW3_SPECTRA("tests/formats/netcdf/ww3-spectra.nc"),
    ERA5_SPECTRA("tests/formats/netcdf/era5-spectra.nc"),
    NETCDF_3_GRID("tests/formats/netcdf/wind-classic.nc"),
    NETCDF_4_GRID("tests/formats/netcdf/wind-chunked.nc"),
    GEOTIFF("tests/formats/tiff/lzw-predictor-big-endian.tif"),
    BIG_GEOTIFF("tests/formats/tiff/big-tiled-deflate.tif"),
    SHAPEFILE("tests/formats/vector/nz_regions.shp"),
    GEOPACKAGE("tests/formats/vector/nz_regions.gpkg"),
    KML("tests/formats/vector/reserves.kml"),
    GEOJSON("examples/new-zealand/nz_regions.geojson");

    @FunctionalInterface
    private interface Maker {
        byte[] make() throws IOException;
    }

    private final String fileName;
    private final Maker maker;

    Sample(String fileName, Maker maker) {
        this.fileName = fileName;
        this.maker = maker;
    }

    Sample(String committedFile) {
        this(Path.of(committedFile).getFileName().toString(), () -> Files.readAllBytes(Checkout.file(committedFile)));
    }

    private static Maker text(Supplier<String> text) {
        return () -> text.get().getBytes(StandardCharsets.UTF_8);
    }

    public byte[] bytes() throws IOException {
        return maker.make();
    }

    /** Writes it, with the files that belong beside it. */
    public Path writeIn(Path folder) throws IOException {
        if (this == SHAPEFILE) {
            for (String name : List.of("nz_regions.dbf", "nz_regions.prj")) {
                Files.write(folder.resolve(name), Files.readAllBytes(Checkout.file("tests/formats/vector/" + name)));
            }
        }
        return Files.write(folder.resolve(fileName), bytes());
    }
}
