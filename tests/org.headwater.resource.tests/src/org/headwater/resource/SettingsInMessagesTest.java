package org.headwater.resource;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headwater.testing.Checkout;
import org.junit.jupiter.api.Test;

/** Advice about a data file can be followed: each setting that a message names is a feature of the model. */
class SettingsInMessagesTest {
    private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.)*+)\"");
    /** In a sentence, a word in quotes after a word of advice, or any word in camel case. */
    private static final Pattern IN_SENTENCE = Pattern.compile(
            "(?<=(?:in|give|set|is|and|or|check) \\\\\")[a-z][A-Za-z]+(?=\\\\\")|(?<= )[a-z]{3,}(?:[A-Z][a-z]{2,})+\\b");

    private static final Pattern OF_DOUBT =
            Pattern.compile("(?s)new Doubt\\([^;]*?,\\s*\"(\\w+)\"\\)|-> \"(\\w+(?:Unit|Column))\"");

    @Test
    void everySettingThatAMessageNamesExists() throws IOException {
        Set<String> named = new TreeSet<>();
        for (String bundle : List.of("series", "resource")) {
            for (Path source : files("bundles/org.headwater." + bundle + "/src", ".java")) {
                String code = Files.readString(source).replaceAll("(?m)^\\s*(/?\\*|//).*$|'\"'", "");
                LITERAL.matcher(code)
                        .results()
                        .flatMap(
                                literal -> IN_SENTENCE.matcher(literal.group(1)).results())
                        .map(MatchResult::group)
                        .forEach(named::add);
                OF_DOUBT.matcher(code)
                        .results()
                        .forEach(doubt -> named.add(doubt.group(doubt.group(1) == null ? 2 : 1)));
            }
        }
        assertTrue(named.containsAll(List.of("irradianceUnit", "cumulative", "timeZone", "step")), named::toString);
        for (Path metamodel : Stream.concat(
                        files("bundles/org.headwater.model/model", ".ecore").stream(),
                        files("bundles/org.headwater.hybrid/model", ".ecore").stream())
                .toList()) {
            Pattern.compile("<(?:eStructuralFeatures|eLiterals)[^>]* name=\"(\\w+)\"")
                    .matcher(Files.readString(metamodel))
                    .results()
                    .forEach(feature -> named.remove(feature.group(1)));
        }
        assertEquals(Set.of(), named);
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Checkout.file(folder))) {
            return all.filter(path -> path.toString().endsWith(ending)).toList();
        }
    }
}
