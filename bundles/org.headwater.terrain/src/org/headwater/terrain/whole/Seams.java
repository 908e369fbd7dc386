package org.headwater.terrain.whole;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.headwater.terrain.steps.Catchments;
import org.headwater.terrain.steps.Groups;
import org.headwater.terrain.steps.Ints;
import org.headwater.terrain.tasks.Item;

/** Solves the graphs of what crosses the edges of tiles. */
final class Seams {
    private Seams() {}

    /** The level to which each node fills: spills open lowest first, and a group drains when one leads it outside. */
    static int[] levels(Borders borders, List<Item> spillsOfTiles) {
        int outside = borders.nodes();
        Ints ends = new Ints();
        LongStream.Builder order = LongStream.builder();
        for (int slot = 0; slot < spillsOfTiles.size(); slot++) {
            int[] nodes = Stream.of(
                            IntStream.of(outside),
                            IntStream.range(borders.start(slot), borders.start(slot + 1)),
                            Arrays.stream(borders.halo(slot)))
                    .flatMapToInt(each -> each)
                    .toArray();
            int[] spills = spillsOfTiles.get(slot).bag().ints(0);
            for (int i = 0; i < spills.length; i += 3) {
                order.add((long) spills[i + 2] << 32 | ends.size());
                ends.add(nodes[spills[i]]);
                ends.add(nodes[spills[i + 1]]);
            }
        }
        Groups groups = new Groups(outside + 1);
        int[] drainedAt = new int[outside + 1];
        Arrays.fill(drainedAt, 0, outside, -1);
        order.build().sorted().forEachOrdered(spill -> {
            int one = groups.leader(ends.get((int) spill));
            int other = groups.leader(ends.get((int) spill + 1));
            if (drainedAt[one] < 0 && drainedAt[other] < 0) {
                groups.join(one, other);
            } else if (drainedAt[one] < 0 || drainedAt[other] < 0) {
                drainedAt[drainedAt[one] < 0 ? one : other] = (int) (spill >> 32);
            }
        });
        return IntStream.range(0, outside)
                .map(node -> Math.max(0, drainedAt[groups.leader(node)]))
                .toArray();
    }

    /** What enters each node from other tiles. */
    static long[] inflows(Borders borders, List<Item> outflowsOfTiles) {
        long[] inflows = new long[borders.nodes()];
        int[] next = new int[inflows.length];
        Arrays.fill(next, -1);
        int[] waiting = new int[inflows.length];
        for (int slot = 0; slot < outflowsOfTiles.size(); slot++) {
            int[] halo = borders.halo(slot);
            long[] sent = outflowsOfTiles.get(slot).bag().longs(0);
            IntStream.range(0, halo.length)
                    .filter(i -> sent[i] != 0)
                    .forEach(i -> inflows[halo[i]] = Catchments.sum(inflows[halo[i]], sent[i]));
            int node = borders.start(slot);
            for (int exit : outflowsOfTiles.get(slot).bag().ints(1)) {
                next[node++] = exit < 0 ? -1 : halo[exit];
            }
        }
        Arrays.stream(next).filter(node -> node >= 0).forEach(node -> waiting[node]++);
        for (int start = 0; start < next.length; start++) {
            for (int node = start; waiting[node] == 0 && next[node] >= 0; node = next[node]) {
                inflows[next[node]] = Catchments.sum(inflows[next[node]], inflows[node]);
                waiting[node] = -1;
                waiting[next[node]]--;
            }
        }
        return inflows;
    }
}
