package org.headwater.installed;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.headwater.testing.Program;
import org.headwater.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
    @TempDir
    Path folder;

    @Test
    void theWindowAndTheCommandsRunAndWriteNothingWhereTheyAreInstalled() throws Exception {
        Installation product = Installation.in(folder);
        Program.run(folder, "chmod", "-R", "a-w", product.home()).succeeded();
        // Root may write anywhere, so the listing is the proof.
        Object[] listing = {"find", product.home(), "-printf", "%p %s %T@\\n"};
        String before = Program.run(folder, listing).succeeded();
        try {
            product.run("new", "pumped-hydro", "my project").succeeded();
            product.run("run", "my project/my project.headwater", "--out", "my results")
                    .succeeded();
            assertContains(Files.readString(folder.resolve("my results/report.html")), "<svg");
            Installation.showsWindow(folder, "Headwater", product.command("my project/my project.headwater"));
            assertEquals(before, Program.run(folder, listing).succeeded());
        } finally {
            Program.run(folder, "chmod", "-R", "u+w", product.home());
        }
    }

    /** Reading the owner that Unix's zip records takes a library that the workbook's reader declares optional. */
    @Test
    void itReadsAWorkbookThatWasPackedOnUnix() throws Exception {
        byte[] owner = HexFormat.of().parseHex("75780b000104e803000004e8030000");
        Files.write(folder.resolve("load.xlsx"), Zips.zip(Zips.workbookParts(Zips.hourlyRows(72)), owner));
        assertContains(Installation.in(folder).run("inspect", "load.xlsx").succeeded(), "Load (kW)", "72");
    }

    @Test
    void gitMergesWithIt() throws Exception {
        Installation product = Installation.in(folder);
        product.run("new", "home", "a home").succeeded();
        product.run("git-setup", "a home").succeeded();
        Path project = folder.resolve("a home");
        Path model = project.resolve("a home.headwater");
        commit(model, "start", text -> text);
        for (String id : List.of("east", "west")) {
            Program.git(project, "checkout", "-b", id, "start").succeeded();
            commit(
                    model,
                    "added-" + id,
                    text -> text.replaceFirst(
                            "</systems>",
                            "<devices xsi:type=\"device:PvArray\" id=\"" + id + "\" ratedPower=\"2\"/></systems>"));
        }
        Program.git(project, "merge", "east", "-m", "Both").succeeded();
        assertEquals(
                Set.of(
                        "east: added PV array (rated power 2 kW) to system",
                        "west: added PV array (rated power 2 kW) to system"),
                product.run("diff", model, "--commit", "start")
                        .succeeded()
                        .lines()
                        .collect(Collectors.toSet()));

        commit(model, "larger", text -> text.replace("capacity=\"10\"", "capacity=\"20\""));
        Program.git(project, "checkout", "east").succeeded();
        commit(model, "smaller", text -> text.replace("capacity=\"10\"", "capacity=\"5\""));
        Program conflict = Program.git(project, "merge", "west");
        assertEquals(1, conflict.exitCode());
        assertContains(conflict.output(), "a home.headwater: conflict in element \"battery\", attribute capacity");
        assertContains(product.run("check", model).succeeded(), "merge conflict in capacity");
    }

    private static void commit(Path model, String tag, UnaryOperator<String> edit) throws Exception {
        Files.writeString(model, edit.apply(Files.readString(model)));
        Program.git(model.getParent(), "add", ".").succeeded();
        Program.git(model.getParent(), "commit", "-m", tag).succeeded();
        Program.git(model.getParent(), "tag", tag).succeeded();
    }
}
