package org.headwater.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.templates.Template;
import org.headwater.testing.Checkout;
import org.headwater.testing.Recording;
import org.junit.jupiter.api.Test;

/** The files in {@code tests/api} only ever gain lines. One that the product no longer keeps is a break. */
class CompatibilityTest {
    private static void keeps(String name, Stream<String> current) throws IOException {
        Path file = Checkout.file("tests/api/" + name + ".txt");
        Set<String> promised = new TreeSet<>(Files.readAllLines(file));
        Set<String> kept = current.collect(Collectors.toCollection(TreeSet::new));
        assertEquals(
                List.of(),
                promised.stream().filter(line -> !kept.contains(line)).toList(),
                "These promises are broken");
        if (Recording.isOn()) {
            Files.write(file, kept);
        } else {
            assertEquals(
                    List.of(),
                    kept.stream().filter(line -> !promised.contains(line)).toList(),
                    "This is new, and will have to be kept for good. " + Recording.HINT);
        }
    }

    @Test
    void java() throws Exception {
        keeps("java", Signatures.java());
    }

    @Test
    void metamodel() throws IOException {
        keeps("metamodel", Signatures.metamodel());
    }

    @Test
    void commands() throws IOException {
        keeps("commands", Signatures.commands());
    }

    @Test
    void theFiguresOfEveryExampleKeepTheirKeysAndUnits() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Template template :
                Template.all().stream().filter(each -> !each.isEmpty()).toList()) {
            Call.of("run", Checkout.file("examples/%1$s/%1$s.headwater".formatted(template.id())), "--json")
                    .json()
                    .getAsJsonObject("studies")
                    .asMap()
                    .forEach((study, result) -> result.getAsJsonObject()
                            .getAsJsonObject("figures")
                            .asMap()
                            .forEach((key, figure) -> lines.add((template.id() + " " + study + " " + key + " "
                                            + figure.getAsJsonObject()
                                                    .get("unit")
                                                    .getAsString())
                                    .strip())));
        }
        keeps("figures", lines.stream());
    }
}
