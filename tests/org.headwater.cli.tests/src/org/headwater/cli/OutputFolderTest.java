package org.headwater.cli;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.headwater.testing.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs of some of a model's studies, and runs in which some fail. */
class OutputFolderTest {
    private static final String SYSTEM = """
            <systems id='@-system'>
              <buses id='@-bus'/>
              <devices type='device:%s id='@-load'/>
              <devices type='device:FuelGenerator' id='@-diesel' ratedPower='3' capitalCost='700'/>
              <connections id='@-a' from='@-diesel' to='@-bus'/>
              <connections id='@-b' from='@-bus' to='@-load'/>
            </systems>
            <studies type='hybrid:Simulation' id='@' system='@-system'/>""";
    private static final String HUT =
            SYSTEM.formatted("ProfileLoad' dailyEnergy='8'").replace("@", "hut");
    private static final String SHED = "<data type='site:SeriesFile' id='meter' file='meter.csv'/>"
            + SYSTEM.formatted("SeriesLoad' series='meter'").replace("@", "shed");
    private static final String BREAK_HUT = "hut-diesel.ratedPower=-1";

    @TempDir
    Path folder;

    private Path model;
    private Path out;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("m.headwater"), Models.text(HUT + SHED));
        out = folder.resolve("out");
        writeMeter("1");
    }

    private void writeMeter(String loadKw) throws IOException {
        Files.writeString(folder.resolve("meter.csv"), "Load (kW)\n" + (loadKw + "\n").repeat(8760));
    }

    private Call run(Object... options) {
        return Call.of(Stream.concat(Stream.of("run", model, "--out", out), Stream.of(options))
                .toArray());
    }

    private String read(String name) throws IOException {
        return Files.readString(out.resolve(name));
    }

    private static JsonObject studies(String json) {
        return JsonParser.parseString(json).getAsJsonObject().getAsJsonObject("studies");
    }

    private String warnings(String study) throws IOException {
        return studies(read("results.json"))
                .getAsJsonObject(study)
                .get("warnings")
                .toString();
    }

    @Test
    void oneStudyAtATimeMakesWhatAWholeRunMakes() throws IOException {
        assertEquals(0, run().exitCode());
        List<String> whole = List.of(read("results.json"), read("report.html"), read(".headwater-output/written"));
        out = folder.resolve("piecemeal");
        run("--study", "shed");
        run("--study", "hut");
        assertContains(run("--study", "hut").out(), "Kept from earlier runs: shed");
        assertEquals(whole.get(0), read("results.json"));
        assertEquals(whole.get(1), read("report.html").replaceFirst("<p class=\"kept lead\">[^<]*</p>", ""));
        assertTrue(Files.exists(out.resolve("shed/costs.csv")));
        assertEquals(
                List.of("hut"),
                List.copyOf(studies(run("--study", "hut", "--json").out()).keySet()));
        run();
        assertEquals(whole.get(2), read(".headwater-output/written"));
    }

    @Test
    void aKeptResultIsMarkedWhileItsValuesOrItsDataDiffer() throws IOException {
        run();
        run("--study", "hut", "--set", "shed-diesel.ratedPower=4");
        assertContains(warnings("shed"), "outdated");
        assertContains(read("report.html"), "(not current)", "these results are outdated");
        run("--study", "hut", "--set", "hut-diesel.ratedPower=4");
        assertFalse(warnings("shed").contains("Kept") || read("report.html").contains("outdated"));
        writeMeter("1.5");
        run("--study", "hut");
        assertContains(warnings("shed"), "outdated");
    }

    @Test
    void theFilesThatATableNamesCountAsData() throws IOException {
        Call.of("new", "wave", folder.resolve("sea"));
        model = folder.resolve("sea/sea.headwater");
        List<String> ids = List.copyOf(studies(run("--json").out()).keySet());
        for (String id : ids.subList(0, 2)) {
            run("--study", id);
            assertFalse(read("results.json").contains("Kept"), id);
        }
    }

    @Test
    void onlyAWholeRunRemovesTheResultsOfARemovedStudy() throws IOException {
        run();
        Files.writeString(model, Models.text(HUT));
        run("--study", "hut");
        assertContains(warnings("shed"), "no longer has this study");
        Files.writeString(model, Models.text(HUT + "<studies type='tidal:Yield' id='shed'/>"));
        run();
        assertContains(warnings("shed"), "cannot read the study");
        Files.writeString(model, Models.text(HUT));
        run();
        assertFalse(Files.exists(out.resolve("shed")) || read("results.json").contains("shed"));
    }

    @Test
    void tablesStayWhenTheUserHasRemovedTheReportOrTheJson() throws IOException {
        run();
        Files.delete(out.resolve("report.html"));
        run("--study", "hut");
        assertContains(read("report.html"), "Its tables are in the folder shed");
        assertContains(warnings("shed"), "may be outdated");
        Files.delete(out.resolve("report.html"));
        Files.delete(out.resolve("results.json"));
        run("--study", "hut");
        assertTrue(Files.exists(out.resolve("shed/costs.csv")));
        assertEquals(0, run().exitCode());
    }

    @Test
    void aFailureLeavesTheOtherStudiesToFinish() throws IOException {
        Call call = run("--set", BREAK_HUT, "--json");
        assertEquals(1, call.exitCode());
        assertContains(call.err(), "hut-diesel", "1 of 2 studies did not finish: hut");
        assertEquals(Call.of("run", model, "--study", "shed", "--json").out(), call.out());
        assertEquals(call.out(), read("results.json"));
        assertContains(read("report.html"), "Studies that did not finish", "hut-diesel");
    }

    @Test
    void aFailedStudyKeepsItsEarlierResultsAndSaysSo() throws IOException {
        run();
        String costs = read("hut/costs.csv");
        assertEquals(1, run("--set", BREAK_HUT).exitCode());
        assertEquals(costs, read("hut/costs.csv"));
        assertContains(warnings("hut"), "did not finish", "outdated");
    }

    @Test
    void theFiguresArePrintedThoughTheFolderCannotBeWritten() throws IOException {
        Files.writeString(out, "a file in the way");
        Call call = run();
        assertEquals(1, call.exitCode());
        assertContains(call.out(), "Net present cost");
    }

    @Test
    void aComparisonGoesOnPastAStudyThatFails() throws IOException {
        Path broken =
                Files.writeString(folder.resolve("broken.headwater"), Models.text(HUT.replace("'3'", "'-1'") + SHED));
        Call call = Call.of("diff", model, broken, "--figures");
        assertEquals(1, call.exitCode());
        assertContains(call.out(), "Study shed");
        assertContains(call.err(), "did not finish: hut");
    }
}
