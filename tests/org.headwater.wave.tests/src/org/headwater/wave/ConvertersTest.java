package org.headwater.wave;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.model.project.Project;
import org.headwater.study.result.Column;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Yields against SAM's tests and a worked device, and the way from a choice to a system. */
class ConvertersTest {
    @TempDir
    Path folder;

    @Test
    @NeedsSharedData
    void oregonMatchesSamAtAnyStep() throws IOException, InputException {
        Project project = Models.reference("wave-oregon");
        Result result = Models.run(project, "yield");
        assertEquals(732_680, Models.figure(result, "annual_energy"), 1);
        assertEquals(89.935, Models.figure(result, "mean_output"), 0.0005);
        assertEquals(0.2924, Models.figure(result, "capacity_factor"), 0.00005);
        List<String[]> rows = Files.readAllLines(Checkout.sharedData("wave/wpto_oregon_1995_hs_te_3h.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        BiFunction<Integer, Integer, Double> between = (hour, column) -> (Double.parseDouble(rows.get(hour / 3)[column])
                                * (3 - hour % 3)
                        + Double.parseDouble(rows.get(Math.min(rows.size() - 1, hour / 3 + 1))[column]) * (hour % 3))
                / 3;
        Path hourly = Files.write(
                folder.resolve("hourly.csv"),
                IntStream.rangeClosed(-1, 8759)
                        .mapToObj(hour -> hour < 0
                                ? "time,hs,te"
                                : LocalDateTime.of(1995, 1, 1, 0, 0).plusHours(hour) + "," + between.apply(hour, 1)
                                        + "," + between.apply(hour, 2))
                        .toList());
        assertEquals(
                732_680,
                Models.figure(Models.run(Models.set(project, "sea.file=" + hourly), "yield"), "annual_energy"),
                0.001 * 732_680);
    }

    private Result select(Path sea, Path matrix, String converter, String study) throws InputException {
        return Models.run(
                Models.of(
                        folder,
                        "<data type='wave:SeaMatrixFile' id='sea' file='" + sea
                                + "'/><data type='wave:PowerMatrixFile' id='matrix' file='" + matrix
                                + "'/><data type='wave:WaveConverter' id='wec' matrix='matrix' " + converter
                                + "/><studies type='wave:ConverterSelection' id='study' seas='sea' converters='wec' "
                                + study + "/>"),
                "study");
    }

    @Test
    @NeedsSharedData
    void theOccurrenceMatrixMatchesSam() throws InputException {
        Result result = select(
                Checkout.sharedData("wave/sam_wave_resource_matrix.csv"),
                Checkout.sharedData("wave/sam_wec_286kw_power_matrix.csv"),
                "capitalCost='" + 12_105_156 / 286.0 + "' operatingCost='" + 1_239_344.125 / 286 + "'",
                "conventions='sam' availability='0.93' fixedChargeRate='0.108'");
        assertEquals(607_850.589, Models.figure(result, "annual_energy"), 0.01);
        assertEquals(0.24262, Models.figure(result, "capacity_factor"), 5e-6);
        assertEquals(4.18968, Models.figure(result, "cost_per_kwh"), 5e-6);
    }

    @Test
    void theWorkedDevice() throws IOException, InputException {
        Path sea = Files.writeString(
                folder.resolve("sea.csv"), "Hs,8.5,10.5,11.5,13.5\n1.25,50\n2.25,,30\n3.25,,,19\n8.25,,,,1\n");
        Path matrix = Files.writeString(
                folder.resolve("matrix.csv"), "Hs\\Te;8,5;10,5;11,5\n3,25;0;0;400\n2,25;0;200;0\n1,25;50;0;0\n");
        Result result = select(
                sea,
                matrix,
                "ratedPower='500' width='20' capitalCost='2700' operatingCost='70'",
                "units='4' energyPrice='0.14447'");
        assertEquals(26.912, Models.figure(result, "mean_power"), 0.0005);
        assertArrayEquals(
                new double[] {0.01, 0.1675, 161, 0.2991, 0.322 * 0.95, 0.1},
                Stream.of(
                                "extreme_time_share",
                                "extreme_power_share",
                                "mean_output",
                                "capture_width_ratio",
                                "capacity_factor",
                                "rate_of_return")
                        .mapToDouble(key -> Models.figure(result, key))
                        .toArray(),
                0.00005);
        assertEquals(5_359_368, Models.figure(result, "annual_energy"), 0.5);
        assertEquals(0.14447, Models.figure(result, "cost_per_kwh"), 0.000005);
    }

    @Test
    void theDatabaseHasThePrintedCounts() throws InputException {
        Result result = Models.run(
                Models.set(ModelFiles.load(Checkout.file("examples/wave/wave.headwater")), "converters.converters="),
                "converters");
        Table classes = result.table("classes").orElseThrow();
        List<String> names = ((Column.Text) classes.column("class").orElseThrow()).values();
        assertArrayEquals(
                new double[] {129, 31, 11},
                Stream.of("converters", "suited_converters", "developers_of_several")
                        .mapToDouble(key -> Models.figure(result, key))
                        .toArray());
        assertEquals(33, classes.numbers("count")[names.indexOf("USA")]);
        assertArrayEquals(
                new double[] {5, 4, 4},
                Stream.of("Denmark", "UK", "France")
                        .mapToDouble(name -> classes.numbers("suited")[names.indexOf(name)])
                        .toArray());
    }

    @Test
    @NeedsSharedData
    void aChoiceBecomesAGeneratorThatYieldsTheSame() throws InputException {
        Project project = Models.reference("wave-oregon");
        Models.run(project, "yield").proposals().get(0).change().apply(project, 0);
        Result result = Models.run(
                ModelFiles.parse(Elements.modelFile(project), ModelFiles.content(project)), "wave-farm-simulation");
        assertEquals(732_680, Models.figure(result, "wave_energy"), 1);
    }

    /** The output is 10 kW for each second of the matrix's period. */
    @ParameterizedTest
    @CsvSource({"Te, Te, 100", "Tp, Tp, 100", "Tp, Te, 90.3", "Te, Tp, 110.7"})
    void eachMatrixHasThePeriodThatItsTextNames(String ofSea, String ofConverter, double expectedKw)
            throws IOException, InputException {
        Path sea = Files.writeString(folder.resolve("sea.csv"), "Hs / " + ofSea + ",10,11\n2,100\n3\n");
        Path matrix =
                Files.writeString(folder.resolve("wec.csv"), "," + ofConverter + " (s)\nHs,5,15\n1,50,150\n3,50,150\n");
        // A JONSWAP spectrum's energy period is 0.903 of its peak period.
        assertEquals(expectedKw, Models.figure(select(sea, matrix, "", ""), "mean_output"), 0.15);
    }

    private Result ofDays(IntStream days, IntFunction<String> cells) throws IOException, InputException {
        Files.write(
                folder.resolve("days.csv"),
                Stream.concat(
                                Stream.of("time,Directional spread,Hs,Te,Direction"),
                                days.mapToObj(day ->
                                        LocalDate.of(2021, 1, 1).plusDays(day) + ",25," + cells.apply(day) + ",200"))
                        .toList());
        Files.writeString(folder.resolve("wec.csv"), "Hs,5,15\n1,100,100\n3,300,300\n");
        Project project = Models.of(
                folder,
                "<data type='wave:SeaFile' id='sea' file='days.csv'/><data type='wave:PowerMatrixFile' id='matrix' file='wec.csv'/><data type='wave:WaveConverter' id='wec' matrix='matrix'/>"
                        + "<studies type='wave:ConverterSelection' id='study' seas='sea' converters='wec'/><studies type='wave:WaveAssessment' id='assessment' sea='sea'/>");
        assertEquals(200, Models.figure(Models.run(project, "assessment"), "mean_direction"), 1e-9);
        return Models.run(project, "study");
    }

    @Test
    void aSeasonRecordedTwiceCountsOnce() throws IOException, InputException {
        Result result = ofDays(IntStream.range(0, 365 + 181), day -> day % 365 < 181 ? "1,10" : "3,10");
        assertEquals((181 * 100 + 184 * 300) / 365.0, Models.figure(result, "mean_output"), 1e-9);
    }

    @Test
    void rowsOfZerosAreNotDroppedInSilence() throws IOException, InputException {
        assertContains(
                ofDays(IntStream.range(0, 365), day -> day % 5 == 0 ? "0,0" : "2,10")
                        .warnings()
                        .toString(),
                "73 rows have a height of 0");
    }

    private Result inOneSeaState(String converter, String study) throws IOException, InputException {
        return select(
                Files.writeString(folder.resolve("sea.csv"), "Hs,10,11\n2,100\n3\n"),
                Files.writeString(folder.resolve("wec.csv"), "Hs,5,15\n1,150,150\n3,150,150\n"),
                converter,
                study);
    }

    @Test
    void unitsStandNoCloserThanTheirWidth() throws IOException, InputException {
        String converter = "width='260' capitalCost='0'";
        Result close = inOneSeaState(converter, "units='4' spacing='10' cablePrice='100'");
        assertContains(close.warnings().toString(), "260 m wide", "10 m apart");
        assertEquals(4 * 0.26 * 0.26, Models.figure(close, "footprint"), 1e-12);
        assertEquals(3 * 260 * 100, Models.figure(close, "capital_cost"));
        assertEquals(
                List.of(), inOneSeaState(converter, "units='4' spacing='260'").warnings());
        assertEquals(List.of(), inOneSeaState(converter, "spacing='10'").warnings());
    }

    @Test
    void outputAboveTheRatingGivesAWarning() throws IOException, InputException {
        assertContains(
                inOneSeaState("ratedPower='100'", "").warnings().toString(), "33.3 %", "capacity factor is above 1");
        assertContains(
                inOneSeaState("", "interaction='1.2'").warnings().toString(), "lifts the capacity factor above 1");
    }

    @ParameterizedTest
    @CsvSource({"USD/kW, 1", "€/kW, 1", "NZD/MW, 1", "NZD/kW, 0", "NZ$ per kW, 0", "$/kW, 0"})
    void aDatabasePriceInAnotherUnitGivesAWarning(String unit, int warnings) throws IOException, InputException {
        inOneSeaState("", "");
        Files.writeString(folder.resolve("makes.csv"), "Name,Matrix,Capital cost (" + unit + ")\nA,wec.csv,5000\n");
        Project project = Models.of(folder, """
<data type='wave:SeaMatrixFile' id='sea' file='sea.csv'/><data type='wave:ConverterDatabase' id='makes' file='makes.csv'/>
<studies type='wave:ConverterSelection' id='study' seas='sea' database='makes'/>""");
        project.setCurrency("NZD");
        assertEquals(
                warnings,
                Models.run(project, "study").warnings().stream()
                        .filter(warning -> warning.contains("read as NZD/kW, and was not converted"))
                        .count());
    }
}
