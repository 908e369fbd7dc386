package org.headwater.hybrid.recursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Plant;

/** A plant's nodes as a tree with the store's node at its root. A node that nothing joins hangs on the root by no arc. */
final class Tree {
    /** One way through a converter. */
    record Arc(Converter converter, boolean forward) {
        double efficiency() {
            return converter.efficiency();
        }

        double limitKw(int step) {
            return converter.limitKw(forward, step);
        }
    }

    /** The arcs between a node and its parent, the most efficient first. */
    record Branch(int node, int parent, Arc[] up, Arc[] down) {
        /** Whether sending energy both ways at once would waste any. */
        boolean canWaste() {
            return up.length > 0
                    && down.length > 0
                    && up[up.length - 1].efficiency() * down[down.length - 1].efficiency() < 1;
        }
    }

    private Tree() {}

    /** Children before their parents. Empty if the converters form a loop, or one has further ports. */
    static Optional<Branch[]> branches(Plant plant, int root) {
        List<Converter> converters = plant.parts(Converter.class);
        int[] parents = new int[plant.nodes().size()];
        Arrays.fill(parents, -1);
        List<Integer> order = new ArrayList<>(List.of(root));
        parents[root] = root;
        for (int next = 0; next < parents.length; next++) {
            if (next == order.size()) {
                int unjoined = IntStream.range(0, parents.length)
                        .filter(node -> parents[node] < 0)
                        .findFirst()
                        .orElseThrow();
                parents[unjoined] = root;
                order.add(unjoined);
            }
            int node = order.get(next);
            for (Converter converter : converters) {
                int other = converter.node() == node
                        ? converter.farNode()
                        : converter.farNode() == node ? converter.node() : node;
                if (parents[other] < 0) {
                    parents[other] = node;
                    order.add(other);
                }
            }
        }
        boolean isTree = converters.stream()
                .allMatch(converter -> converter.ports().isEmpty()
                        && (parents[converter.node()] == converter.farNode()
                                || parents[converter.farNode()] == converter.node()));
        Collections.reverse(order);
        return !isTree
                ? Optional.empty()
                : Optional.of(order.stream()
                        .filter(node -> node != root)
                        .map(node -> new Branch(
                                node,
                                parents[node],
                                arcs(converters, node, parents[node]),
                                arcs(converters, parents[node], node)))
                        .toArray(Branch[]::new));
    }

    private static Arc[] arcs(List<Converter> converters, int from, int to) {
        List<Arc> arcs = new ArrayList<>();
        for (Converter converter : converters) {
            if (converter.node() == from && converter.farNode() == to && converter.forwardLimitKw() > 0) {
                arcs.add(new Arc(converter, true));
            } else if (converter.node() == to && converter.farNode() == from && converter.backLimitKw() > 0) {
                arcs.add(new Arc(converter, false));
            }
        }
        arcs.sort(Comparator.comparingDouble(Arc::efficiency).reversed());
        return arcs.toArray(Arc[]::new);
    }
}
