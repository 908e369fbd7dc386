package org.headwater.terrain.steps;

import java.util.stream.IntStream;

/** Numbers that are joined into ever larger groups. */
public final class Groups {
    private final int[] parents;

    public Groups(int count) {
        parents = IntStream.range(0, count).toArray();
    }

    public int leader(int member) {
        int found = member;
        while (parents[found] != found) {
            parents[found] = parents[parents[found]];
            found = parents[found];
        }
        return found;
    }

    /** Whether they were apart. */
    public boolean join(int one, int other) {
        int first = leader(one);
        int second = leader(other);
        parents[Math.max(first, second)] = Math.min(first, second);
        return first != second;
    }
}
