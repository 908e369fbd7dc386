package org.headwater.cli;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.ModelFiles;
import org.headwater.testing.Models;
import org.headwater.testing.Program;
import org.headwater.versions.git.Commit;
import org.headwater.versions.git.History;
import org.headwater.versions.git.Keeping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VersionCommandsTest {
    @TempDir
    Path folder;

    private Path project() throws Exception {
        assertEquals(0, Call.of("new", "home", folder.resolve("my home")).exitCode());
        return folder.resolve("my home/my home.headwater");
    }

    private static void set(Path model, String assignment) throws InputException {
        ModelFiles.save(Models.set(ModelFiles.load(model), assignment), model);
    }

    @Test
    void newAddsToTheUsersGitFiles() throws Exception {
        Path ignore = Files.writeString(
                Files.createDirectory(folder.resolve("my home")).resolve(".gitignore"), "mine");
        Path model = project();
        assertEquals(List.of("mine", "results/", ".headwater-*"), Files.readAllLines(ignore));
        Program.git(folder, "init").succeeded();
        assertContains(
                Program.git(folder, "check-attr", "--all", model.toString()).succeeded(),
                "merge: headwater",
                "eol: lf");
    }

    @Test
    void theFiguresOfADiffAreThoseOfTwoRuns() throws Exception {
        Path model = project();
        Path copy = Files.copy(model, folder.resolve("copy.headwater"));
        set(copy, "battery.capacity=20");
        String study = ModelFiles.load(model).getStudies().get(0).getId();
        JsonObject cost = Call.of("diff", model, copy, "--study", study, "--json")
                .json()
                .getAsJsonObject("studies")
                .getAsJsonObject(study)
                .getAsJsonObject("figures")
                .getAsJsonObject("net_present_cost");
        assertEquals(
                Call.of("run", model, "--json").figure(study, "net_present_cost"),
                cost.get("before").getAsDouble());
        assertEquals(
                Call.of("run", copy, "--json").figure(study, "net_present_cost"),
                cost.get("after").getAsDouble());
        assertContains(
                Call.of("diff", model, copy, "--figures").out(),
                "battery: capacity 10 → 20 kWh",
                "Net present cost",
                " %");
    }

    @Test
    void historyFollowsARenameAndDiffReachesBehindIt() throws Exception {
        Path model = project();
        assertContains(Call.of("history", model).err(), "not in a git repository");
        Keeping.commit(model, "First sketch");
        Path renamed = model.resolveSibling("bach.headwater");
        Program.git(model.getParent(), "mv", model.toString(), renamed.toString())
                .succeeded();
        Program.git(model.getParent(), "commit", "-m", "Rename").succeeded();
        Program.git(model.getParent(), "gc").succeeded();
        set(renamed, "battery.capacity=20");
        assertEquals(
                List.of("Rename", "First sketch"),
                History.of(renamed).stream().map(Commit::subject).toList());
        assertEquals(
                "battery: capacity 10 → 20 kWh",
                Call.of("diff", renamed, "--commit", "HEAD~1").out().strip());
        assertContains(Call.of("diff", renamed, "--commit", "nowhere").err(), "no commit \"nowhere\"");
    }

    @Test
    void aCommitTakesTheDataAndLeavesWhatElseIsStaged() throws Exception {
        Call.of("new", "wind-farm", folder);
        Program.git(folder, "init").succeeded();
        Files.writeString(folder.resolve("draft.txt"), "not yet");
        Program.git(folder, "add", "draft.txt").succeeded();
        assertEquals(List.of(), Keeping.commit(folder.resolve(folder.getFileName() + ".headwater"), "Start"));
        assertEquals(
                "A  draft.txt",
                Program.git(folder, "status", "--short").succeeded().strip());
    }

    @Test
    void aVersionThatDoesNotOpenLeavesOursAlone() throws Exception {
        Path model = project();
        String before = Files.readString(model);
        Call call = Call.of("merge", model, model, Files.writeString(folder.resolve("theirs"), "<project:Project"));
        assertEquals(1, call.exitCode());
        assertContains(call.err(), "their version", "nothing was merged");
        assertEquals(before, Files.readString(model));
    }
}
