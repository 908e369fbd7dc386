package org.headwater.installed;

import static org.headwater.testing.Texts.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.headwater.testing.Checkout;
import org.headwater.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateSiteIT {
    @TempDir
    Path folder;

    @Test
    void theDirectorInstallsItIntoAPlainEclipse() throws Exception {
        Path eclipse = folder.resolve("eclipse");
        Program.run(folder, "cp", "-r", Checkout.file("tests/host/target/products/host/linux/gtk/x86_64"), eclipse)
                .succeeded();
        Installation.maven(
                folder,
                "org.eclipse.tycho:tycho-p2-director-plugin:" + System.getProperty("tycho.version") + ":director",
                "-Ddestination=" + eclipse,
                "-Dprofile=DefaultProfile",
                "-Drepositories=" + Installation.SITE.toUri(),
                "-DinstallIUs=org.headwater.workbench.feature.feature.group,org.headwater.sirius.feature.feature.group");
        assertContains(
                Files.readString(eclipse.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info")),
                "org.headwater.sirius,",
                "org.headwater.ui.diagram,");
        File launcher = eclipse.resolve("plugins")
                .toFile()
                .listFiles((parent, name) -> name.startsWith("org.eclipse.equinox.launcher_"))[0];
        Path model = Checkout.file("examples/island/island.headwater");
        assertEquals(
                Installation.in(folder).run("run", model).succeeded(),
                Program.run(
                                folder,
                                "java",
                                "-Dfile.encoding=UTF-8",
                                "-jar",
                                launcher,
                                "-nosplash",
                                "-application",
                                "org.headwater.cli.application",
                                "run",
                                model)
                        .succeeded());
        Installation.showsWindow(
                folder,
                "Headwater",
                "java",
                "-Duser.home=" + folder,
                "-jar",
                launcher,
                "-nosplash",
                "-product",
                "org.headwater.ui.product",
                "-application",
                "org.headwater.ui.application",
                "-data",
                "workspace");
    }
}
