package org.headwater.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes text, and checks messages. */
public final class Texts {
    private Texts() {}

    /** That many lines, each made from its index. */
    public static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    public static void assertContains(@Nullable String text, String... parts) {
        for (String part : parts) {
            assertTrue(text != null && text.contains(part), () -> "\"" + part + "\" is not in: " + text);
        }
    }
}
