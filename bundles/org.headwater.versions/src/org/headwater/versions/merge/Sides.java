package org.headwater.versions.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The same thing in the common ancestor and on each side of a merge. */
record Sides<T>(T base, T ours, T theirs) {
    <R> Sides<R> map(Function<T, R> part) {
        return new Sides<>(part.apply(base), part.apply(ours), part.apply(theirs));
    }

    boolean conflicts() {
        return !ours.equals(base) && !theirs.equals(base) && !ours.equals(theirs);
    }

    /** That of the side which changed it; ours where both did. */
    T merged() {
        return ours.equals(base) ? theirs : ours;
    }

    /** All that either side has, in the order of the side that reordered, and each addition after its neighbour. */
    static List<String> union(Sides<List<String>> lists) {
        Set<String> common = new HashSet<>(lists.base);
        common.retainAll(new HashSet<>(lists.ours));
        common.retainAll(new HashSet<>(lists.theirs));
        Sides<List<String>> orders =
                lists.map(list -> list.stream().filter(common::contains).toList());
        boolean theirOrder = orders.ours.equals(orders.base) && !orders.theirs.equals(orders.base);
        List<String> union = new ArrayList<>(theirOrder ? lists.theirs : lists.ours);
        int next = 0;
        for (String item : theirOrder ? lists.ours : lists.theirs) {
            int found = union.indexOf(item);
            if (found < 0) {
                union.add(next, item);
            }
            next = (found < 0 ? next : found) + 1;
            while (next < union.size() && !common.contains(union.get(next))) {
                next++;
            }
        }
        return union;
    }
}
