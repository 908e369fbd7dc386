package org.headwater.installed;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headwater.testing.Checkout;
import org.headwater.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Builds {@code examples/tidal} against the update site alone, and installs it as the manual says. */
class ExtensionIT {
    private static final Path MODEL = Checkout.file("examples/tidal/sample/strait.headwater");

    @TempDir
    static Path build;

    @TempDir
    Path folder;

    private Installation product;
    private Path dropins;

    @BeforeAll
    static void buildTheBundle() throws Exception {
        Program.run(build, "cp", "-r", Checkout.file("examples/tidal"), ".").succeeded();
        Installation.maven(
                build.resolve("tidal"),
                "package",
                "-Dtycho.localArtifacts=ignore",
                "-Dheadwater.site=" + Installation.SITE.toUri());
    }

    @BeforeEach
    void unpack() throws Exception {
        product = Installation.in(folder);
        dropins = Files.createDirectory(product.home().resolve("dropins"));
    }

    private Path install() throws IOException {
        return Files.copy(build.resolve("tidal/target/org.example.tidal-1.0.0.jar"), dropins.resolve("tidal.jar"));
    }

    @Test
    void itsDeviceReaderAndStudyWorkLikeOurOwn() throws Exception {
        install();
        Path sine = Files.writeString(
                folder.resolve("m2.csv"), "constituent;period_h;amplitude_m_s;phase_deg\nM2;12,4206;2;0\n");
        assertContains(product.run("inspect", sine).succeeded(), "Tidal constituents");
        String output = product.run(
                        "run",
                        MODEL,
                        "--json",
                        "--out",
                        "out",
                        "--set",
                        "stream.file=" + sine,
                        "--set",
                        "tide.cutInSpeed=0")
                .succeeded();
        double meanCubeOfASine = 4 / (3 * Math.PI);
        assertEquals(1025 / 2.0 * 8 * meanCubeOfASine, Installation.figure(output, "resource", "power_density"), 2);
        assertEquals(
                100 * 8760 * Math.pow(2 / 2.5, 3) * meanCubeOfASine,
                Installation.figure(output, "year", "tidal_energy"),
                200);
        assertEquals(9, Installation.figure(output, "sizes", "designs_evaluated"));
        assertContains(
                Files.readString(folder.resolve("out/report.html")), "Speed of the stream", "Tide (tidal turbine)");
        assertContains(product.run("reference").succeeded(), "cutInSpeed");
    }

    @Test
    void withoutItTheModelOpensSaysWhatIsMissingAndLosesNothing() throws Exception {
        assertContains(
                product.run("check", MODEL).output(),
                "tidal:TidalTurbine",
                "http://example.org/tidal",
                "Install the bundle");
        String text = Files.readString(MODEL);
        Path ours = Files.writeString(
                folder.resolve("ours.headwater"), text.replace("ratedSpeed=\"2.5\"", "ratedSpeed=\"3\""));
        product.run(
                        "merge",
                        MODEL,
                        ours,
                        Files.writeString(folder.resolve("theirs.headwater"), text.replace("A year", "One year")))
                .succeeded();
        assertEquals(
                text.replace("ratedSpeed=\"2.5\"", "ratedSpeed=\"3\"").replace("A year", "One year"),
                Files.readString(ours));
    }

    @ParameterizedTest
    @CsvSource({
        "org/example/tidal/Tidal.class, http://example.org/tidal failed to load",
        "org/example/tidal/TurbineBehaviour.class, org.example.tidal.TurbineBehaviour"
    })
    void aBrokenBundleIsNamedAndTheRestWorks(String lostEntry, String report) throws Exception {
        try (java.nio.file.FileSystem jar = FileSystems.newFileSystem(install())) {
            Files.delete(jar.getPath(lostEntry));
        }
        Program run = product.run("run", MODEL, "--study", "year");
        assertEquals(1, run.exitCode(), run.output());
        assertContains(run.output(), report);
        assertContains(
                product.run("run", Checkout.file("examples/home/home.headwater"))
                        .succeeded(),
                "Net present cost");
    }
}
