package org.headwater.cli;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.headwater.model.InputException;
import org.headwater.templates.Template;
import org.headwater.testing.Checkout;
import org.headwater.testing.Models;
import org.headwater.testing.NeedsSharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final Path ISLAND = Checkout.file("examples/island/island.headwater");

    @TempDir
    Path folder;

    @Test
    void runWritesAReportAndTables() throws IOException {
        Call call = Call.of("run", ISLAND, "--out", folder);
        assertContains(call.out(), "Net present cost", "NZD/kWh");
        String report = Files.readString(folder.resolve("report.html"));
        assertContains(
                report,
                "Energy by month",
                "Dispatch in a typical week",
                "State of charge",
                "Cash flow",
                "Inputs",
                "synthetic year",
                "Solar farm</text>");
        assertFalse(Pattern.compile("(src|href)=\"http|<script").matcher(report).find());
        assertEquals(
                8761, Files.readAllLines(folder.resolve("simulation/steps.csv")).size());
        assertEquals(Call.of("run", ISLAND, "--json").out(), Files.readString(folder.resolve("results.json")));
    }

    @Test
    @NeedsSharedData
    void setChangesOneRunAndNotTheFile() throws IOException {
        Path model = Checkout.file("tests/reference/ouessant.headwater");
        byte[] before = Files.readAllBytes(model);
        Call call = Call.of(
                "run",
                model,
                "--study",
                "case2",
                "--json",
                "--set",
                "pv2.ratedPower=0",
                "--set",
                "battery2.capacity=0");
        assertEquals(0.24 * 6_774_979, call.figure("case2", "fuel"), 1e-3);
        assertEquals(Set.of("case2"), call.json().getAsJsonObject("studies").keySet());
        assertArrayEquals(before, Files.readAllBytes(model));
    }

    @ParameterizedTest
    @CsvSource({
        "--set, battery.capacity=-1, 1, must be at least 0",
        "--set, battery.capacity=big, 1, is not a number",
        "--set, battery.capacity=1e308, 1, far too large",
        "--set, batery.capacity=1, 2, did you mean \"battery\"",
        "--set, battery, 2, ID.FEATURE=VALUE",
        "--study, nope, 2, no study \"nope\"",
        "--speed, 3, 2, Unknown option"
    })
    void aMistakeGetsAMessageAndWritesNothing(String option, String value, int exitCode, String cause) {
        Call call = Call.of("run", ISLAND, "--study", "simulation", option, value, "--out", folder.resolve("out"));
        assertEquals(exitCode, call.exitCode());
        assertContains(call.err(), cause);
        assertFalse(call.err().contains("\tat ") || !call.out().isEmpty() || Files.exists(folder.resolve("out")));
    }

    @Test
    void aUsersFileIsNeverOverwritten() throws IOException {
        Path mine = Files.writeString(folder.resolve("report.html"), "mine");
        assertContains(Call.of("run", ISLAND, "--out", folder).err(), mine.toString(), "did not write this file");
        assertEquals("mine", Files.readString(mine));
    }

    @Test
    void namesStayText() throws IOException {
        Call.of(
                "run",
                ISLAND,
                "--out",
                folder,
                "--set",
                "pv.name==1+1",
                "--set",
                "wind.name=<script>",
                "--set",
                "island.currency=<i>");
        assertFalse(Pattern.compile("<script>|<i>")
                .matcher(Files.readString(folder.resolve("report.html")))
                .find());
        assertContains(Files.readString(folder.resolve("simulation/devices.csv")), "pv,'=1+1,");
    }

    @Test
    void everyTemplateMakesAValidProjectOnce() throws InputException {
        assertTrue(Template.all().size() >= 3);
        for (Template template : Template.all()) {
            Path project = folder.resolve(template.id()).resolve("my plan");
            assertEquals(0, Call.of("new", template.id(), project).exitCode());
            assertContains(
                    Call.of("check", project.resolve("my plan.headwater")).out(), "no problems");
            assertContains(Call.of("new", template.id(), project).err(), "already exists");
        }
    }

    @Test
    void checkNamesFileElementAndRemedy() throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.headwater"),
                Models.text("<systems id='s'><devices type='device:ProfileLoad' id='shed'/></systems>"));
        Call call = Call.of("check", model);
        assertEquals(1, call.exitCode());
        assertContains(
                call.out(),
                model + ", line 2, element \"shed\": error: the load is not connected. Connect it to a bus.");
    }

    @Test
    void inspectSaysWhatItFound() throws IOException {
        Path file = Files.writeString(
                folder.resolve("d.csv"), "time (UTC),Flow (L/s)\n01/02/2024,1\n02/02/2024,\n03/02/2024,5\n");
        JsonObject found = Call.of("inspect", file, "--json", "--set", "dateOrder=dayFirst")
                .json();
        assertEquals(
                List.of(3, 86_400),
                List.of(found.get("rows").getAsInt(), found.get("step_seconds").getAsInt()));
        assertEquals("UTC", found.get("zone").getAsString());
        assertContains(
                found.get("columns").toString(),
                "\"unit\":\"L/s\",\"minimum\":1.0,\"mean\":3.0,\"maximum\":5.0,\"missing\":1");
    }

    @Test
    void theReferencePageIsCurrent() throws IOException {
        assertEquals(
                Call.of("reference").out(),
                Files.readString(Checkout.file("docs/reference.md")),
                "Run ./headwater reference > docs/reference.md");
    }
}
