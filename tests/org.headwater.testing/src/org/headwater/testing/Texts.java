package org.headwater.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.jspecify.annotations.Nullable;

/** Assertions on messages. */
public final class Texts {
    private Texts() {}

    public static void assertContains(@Nullable String text, String... parts) {
        for (String part : parts) {
            assertTrue(text != null && text.contains(part), () -> "\"" + part + "\" is not in: " + text);
        }
    }
}
