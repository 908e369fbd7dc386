package org.headwater.model.meta;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Guesses what a mistyped name was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /** A clause to follow a complaint: the nearest name, or else all of a few. Empty if neither helps. */
    public static String hint(String typed, Collection<String> names) {
        Optional<String> nearest = names.stream().min(Comparator.comparingInt(name -> distance(typed, name)));
        if (nearest.isPresent() && distance(typed, nearest.get()) <= Math.max(1, typed.length() / 3)) {
            return " (did you mean \"" + nearest.get() + "\"?)";
        }
        return names.isEmpty() || names.size() > MOST_LISTED ? "" : " (choose from " + String.join(", ", names) + ")";
    }

    /** Levenshtein distance, whatever the letter case. */
    private static int distance(String first, String second) {
        if (Math.max(first.length(), second.length()) > LONGEST_COMPARED) {
            return Integer.MAX_VALUE;
        }
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 0; i < first.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < second.length(); j++) {
                int changed = diagonal + (first.regionMatches(true, i, second, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(changed, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[second.length()];
    }
}
