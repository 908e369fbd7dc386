package org.headwater.phes;

import static org.headwater.phes.Examples.example;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headwater.gis.raster.Raster;
import org.headwater.gis.raster.RasterFiles;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.InputException;
import org.headwater.model.io.Services;
import org.headwater.model.project.Project;
import org.headwater.model.project.Study;
import org.headwater.model.site.RasterFile;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.site.VectorFile;
import org.headwater.phes.findings.PlantCosts;
import org.headwater.phes.model.phes.ClosedLoopSearch;
import org.headwater.phes.model.phes.PhesFactory;
import org.headwater.study.Progress;
import org.headwater.study.StudyRunner;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.study.result.Table;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.headwater.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedLoopTest {
    @Test
    void costsAreThoseOfTheMethodsCheck() {
        ClosedLoopSearch search = PhesFactory.eINSTANCE.createClosedLoopSearch();
        double waterM3 = 5 / PlantCosts.energyGwh(0.85, 400, 0.9);
        double perKw = PlantCosts.of(search).perKw(5000 / 18.0, 400, 3000);
        assertEquals(6.002e6, waterM3, 500);
        assertEquals(1145.02, perKw, 0.005);
        assertEquals(1598.80, perKw + 18 * search.getWallCost() * waterM3 / 8 / 5e6, 0.005);
        assertEquals(1000, PlantCosts.energyGwh(1.360544e9, 300, 0.9), 1e-3);
    }

    /** The figures are those of docs/validation.md. */
    @ParameterizedTest
    @CsvSource({"true, 106, 115", "false, 102, 121"})
    @NeedsSharedData
    void findsThePairsOfTheAnuSearchAndTheyHoldWater(boolean countHollows, int matched, int classesAAndB)
            throws Exception {
        Project project = Models.set(Models.reference("closed-loop"), "search.countHollows=" + countHollows);
        Result result = Models.run(project, "search");
        Table pairs = result.table("pairs").orElseThrow();
        List<String> lines = Files.readAllLines(Checkout.sharedData("expected/closed_loop_S41E172.csv"));
        Arrays.stream(lines.get(0).split(","))
                .forEach(column -> assertTrue(pairs.column(column).isPresent(), column));
        List<String[]> expected = lines.stream()
                .skip(1)
                .map(line -> line.split(","))
                .filter(row -> row[2].matches("[AB]"))
                .toList();
        long found = expected.stream()
                .filter(row -> IntStream.range(0, pairs.rows()).anyMatch(ours -> matches(row, pairs, ours)))
                .count();
        assertTrue(found >= matched, found + " of " + expected.size());
        assertTrue(Models.figure(result, "class_a_pairs") + Models.figure(result, "class_b_pairs") <= classesAAndB);

        Raster raw = RasterFiles.read((RasterFile) Models.element(project, "terrain"));
        for (String end : List.of("upper", "lower")) {
            for (Layer.Shape lake : Leaks.layer(result, "pairs", end).shapes()) {
                double levelM = pairs.numbers(end + "_elevation_m")[lake.row()]
                        + pairs.numbers(end + "_dam_height_m")[lake.row()];
                Leaks.assertHolds(
                        raw,
                        lake,
                        Leaks.layer(result, "pairs", "walls").shapes().get(lake.row()),
                        levelM,
                        0);
            }
        }
    }

    private static boolean matches(String[] row, Table pairs, int ours) {
        double apartKm = Math.hypot(
                111.1 * (Double.parseDouble(row[8]) - pairs.numbers("upper_lat")[ours]),
                84.2 * (Double.parseDouble(row[9]) - pairs.numbers("upper_lon")[ours]));
        return Double.parseDouble(row[0]) == pairs.numbers("energy_gwh")[ours]
                && apartKm <= 2
                && pairs.numbers("figure_of_merit")[ours] <= 1.15 * Double.parseDouble(row[3]);
    }

    @ParameterizedTest
    @CsvSource({"search, pairs, figure_of_merit", "river-fed, options, energy_gwh"})
    void threadsDoNotChangeTheAnswer(String study, String table, String column) throws InputException {
        List<double[]> answers = new ArrayList<>();
        try {
            for (String threads : List.of("1", "5")) {
                System.setProperty("headwater.threads", threads);
                answers.add(Models.column(Models.run(example(), study), table, column));
            }
        } finally {
            System.clearProperty("headwater.threads");
        }
        assertTrue(answers.get(0).length > 20);
        assertArrayEquals(answers.get(0), answers.get(1));
    }

    @Test
    void excludedLandStaysDry(@TempDir Path folder) throws Exception {
        Project project = example();
        double[] all = Models.column(Models.run(project, "search"), "pairs", "upper_lon");
        double border = Arrays.stream(all).average().orElseThrow();
        VectorFile park = SiteFactory.eINSTANCE.createVectorFile();
        park.setId("park");
        park.setFile(Files.writeString(
                        folder.resolve("park.geojson"),
                        "{\"type\":\"Polygon\",\"coordinates\":[[[-90,30],[%1$s,30],[%1$s,40],[-90,40],[-90,30]]]}"
                                .formatted(border))
                .toString());
        project.getData().add(park);
        Result result = Models.run(Models.set(project, "search.exclusions=park"), "search");
        assertTrue(Models.figure(result, "pairs") > 0);
        Stream.of("upper", "lower")
                .flatMap(end -> Leaks.layer(result, "pairs", end).shapes().stream())
                .forEach(lake -> assertTrue(Shapes.geometry(Layer.Kind.AREAS, lake.parts())
                                .getEnvelopeInternal()
                                .getMinX()
                        > border - 1.0 / 1200));
    }

    @Test
    void findingNothingSaysWhatEachCriterionRemoved() throws InputException {
        Result result = Models.run(example("search.minimumHead=1200"), "search");
        Texts.assertContains(result.warnings().toString(), "Nothing was found", "head and slope");
        assertEquals(
                Models.figure(result, "dam_sites"),
                Arrays.stream(Models.column(result, "criteria", "removed")).sum());
    }

    @Test
    void aSearchCanBeCancelled() throws InputException {
        Study study = (Study) Models.element(example(), "search");
        Progress cancelling = new Progress() {
            private volatile boolean pairing;

            @Override
            public void report(String task, double shareDone) {
                pairing |= task.startsWith("Pairing");
            }

            @Override
            public boolean isCancelled() {
                return pairing;
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Services.get(StudyRunner.class).run(study, cancelling));
    }
}
