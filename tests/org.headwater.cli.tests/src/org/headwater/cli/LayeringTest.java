package org.headwater.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table in {@code docs/architecture.md} is the rule: a bundle may need only those that it lists earlier. */
class LayeringTest {
    private static final String PREFIX = "org.headwater.";

    private static List<String> layers() throws IOException {
        return Files.readAllLines(Checkout.file("docs/architecture.md")).stream()
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| `"))
                .flatMap(line -> Pattern.compile("`([a-z.]+)`")
                        .matcher(line.split("\\|")[1])
                        .results())
                .map(name -> name.group(1))
                .toList();
    }

    /** Bundles and packages, without their options. */
    private static List<String> needs(String bundle) throws IOException {
        try (InputStream in =
                Files.newInputStream(Checkout.file("bundles/" + PREFIX + bundle + "/META-INF/MANIFEST.MF"))) {
            java.util.jar.Attributes headers = new java.util.jar.Manifest(in).getMainAttributes();
            return Stream.of("Require-Bundle", "Import-Package")
                    .map(headers::getValue)
                    .filter(Objects::nonNull)
                    .flatMap(header -> Stream.of(header.split(",")))
                    .map(clause -> clause.split(";")[0].strip())
                    .toList();
        }
    }

    @Test
    void theTableListsEveryBundle() throws IOException {
        assertEquals(
                Set.of(Checkout.file("bundles").toFile().list((parent, name) -> name.startsWith(PREFIX))),
                layers().stream().map(PREFIX::concat).collect(Collectors.toSet()));
    }

    @Test
    void dependenciesPointUpTheTableAndOnlyTheWindowKnowsItsToolkit() throws IOException {
        List<String> layers = layers();
        for (String bundle : layers) {
            for (String need : needs(bundle)) {
                assertTrue(
                        !need.startsWith(PREFIX)
                                || layers.subList(0, layers.indexOf(bundle)).contains(need.substring(PREFIX.length())),
                        bundle + " needs " + need);
                assertFalse(
                        !bundle.startsWith("ui") && need.matches("org\\.eclipse\\.(swt|jface|ui|e4).*"),
                        bundle + " needs " + need);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"physics", "finance", "terrain"})
    void pureFunctionsNeedOnlyMathematics(String bundle) throws IOException {
        assertEquals(
                List.of(),
                needs(bundle).stream()
                        .filter(need -> !need.matches("org.jspecify.annotations|org.apache.commons.math3"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"report", "cli", "ui", "ui.diagram", "ui.map"})
    void noFrontKnowsAnEngine(String bundle) throws IOException {
        assertEquals(
                List.of(),
                needs(bundle).stream()
                        .filter(need -> need.matches(".*\\.(hybrid|phes|offgrid|siting|wave|potential|lifecycle)"))
                        .toList());
    }
}
