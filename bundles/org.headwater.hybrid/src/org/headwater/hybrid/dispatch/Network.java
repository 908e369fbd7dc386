package org.headwater.hybrid.dispatch;

import static org.headwater.hybrid.plant.StepValues.clamp;
import static org.headwater.hybrid.plant.StepValues.least;
import static org.headwater.hybrid.plant.StepValues.most;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.plant.Converter;
import org.headwater.hybrid.plant.Plant;
import org.headwater.hybrid.plant.StepValues;

/**
 * Moves power between buses within one step, along the most efficient path that still has room.
 *
 * <p>Link {@code i} has two arcs: {@code 2i} from its near bus to its far one, and {@code 2i + 1} back. Power sent
 * against a link's flow first undoes that flow, so no converter runs both ways at once.
 */
public final class Network {
    private static final double NEGLIGIBLE_KW = Plant.NEGLIGIBLE_KW;

    private final int[] parts;
    private final int[] tail;
    private final double[] limitKw;
    private final double[] efficiency;
    private final double[] deliveredKw;
    private final double[] absorbedKw;

    /** The best paths from each bus, kept for as long as the same arcs have room. */
    private final Paths[] pathsFrom;

    private static final class Paths {
        final int[] arcInto;
        final double[] efficiency;
        final boolean[] open;

        Paths(int from, int buses, int arcs) {
            arcInto = new int[buses];
            efficiency = new double[buses];
            efficiency[from] = 1;
            open = new boolean[arcs];
        }
    }

    public Network(Plant plant) {
        List<Converter> links = plant.parts(Converter.class);
        parts = links.stream().mapToInt(Converter::index).toArray();
        int arcs = 2 * links.size();
        tail = new int[arcs];
        limitKw = new double[arcs];
        efficiency = new double[arcs];
        deliveredKw = new double[arcs];
        for (int arc = 0; arc < arcs; arc++) {
            Converter link = links.get(arc / 2);
            tail[arc] = arc % 2 == 0 ? link.node() : link.farNode();
            limitKw[arc] = arc % 2 == 0 ? link.forwardLimitKw() : link.backLimitKw();
            efficiency[arc] = link.efficiency();
        }
        int buses = plant.nodes().size();
        absorbedKw = new double[buses];
        pathsFrom = new Paths[buses];
        Arrays.setAll(pathsFrom, from -> new Paths(from, buses, arcs));
    }

    public void clear() {
        for (int arc = 0; arc < deliveredKw.length; arc++) {
            deliveredKw[arc] = 0;
        }
    }

    /** Starts from flows that are already decided, by part, and adds them to the balance of each bus. */
    public void load(double[] powerKw, double[] surplusKw) {
        for (int arc = 0; arc < deliveredKw.length; arc++) {
            deliveredKw[arc] = clamp((arc % 2 == 0 ? 1 : -1) * powerKw[parts[arc / 2]], 0, limitKw[arc]);
            surplusKw[tail[arc]] -= deliveredKw[arc] / efficiency[arc];
            surplusKw[tail[arc ^ 1]] += deliveredKw[arc];
        }
    }

    /** Lets every bus's offer meet what is wanted, on its own bus first. Both arrays fall by what was moved. */
    public void exchange(double[] offeredKw, double[] wantedKw) {
        boolean wanted = false;
        for (int bus = 0; bus < offeredKw.length; bus++) {
            offeredKw[bus] -= serveOwnBus(bus, offeredKw[bus], wantedKw);
            wanted |= wantedKw[bus] > NEGLIGIBLE_KW;
        }
        for (int bus = 0; wanted && bus < offeredKw.length; bus++) {
            if (offeredKw[bus] > NEGLIGIBLE_KW) {
                offeredKw[bus] -= serve(bus, offeredKw[bus], wantedKw);
            }
        }
    }

    /** Lowers what the buses want with power from one of them, and returns how much of the offer was taken. */
    public double serve(int from, double offeredKw, double[] wantedKw) {
        double takenKw = serveOwnBus(from, offeredKw, wantedKw);
        while (offeredKw - takenKw > NEGLIGIBLE_KW) {
            int to = nearestWanting(from, wantedKw);
            if (to < 0) {
                break;
            }
            takenKw += send(from, to, offeredKw - takenKw, wantedKw);
        }
        return least(takenKw, offeredKw);
    }

    /** Draws what the buses have to spare into one of them, and returns how much of the room there was filled. */
    public double absorb(int to, double roomKw, double[] spareKw) {
        // Twice the spare power stands in for "no limit", so that the difference below keeps its digits.
        double wantedKw = least(roomKw, 2 * StepValues.sum(spareKw));
        absorbedKw[to] = wantedKw;
        exchange(spareKw, absorbedKw);
        double filledKw = wantedKw - absorbedKw[to];
        absorbedKw[to] = 0;
        return filledKw;
    }

    /** Roughly how much power put into a bus could still be used: each path is weighed alone. */
    public double usefulKw(int from, double[] wantedKw) {
        double[] pathEfficiency = paths(from).efficiency;
        double usefulKw = 0;
        for (int to = 0; to < wantedKw.length; to++) {
            if (wantedKw[to] > NEGLIGIBLE_KW && pathEfficiency[to] > 0) {
                usefulKw += wantedKw[to] / pathEfficiency[to];
            }
        }
        return usefulKw;
    }

    /** Writes each converter's flow into its place among the parts. */
    public void record(double[] powerKw) {
        for (int i = 0; i < parts.length; i++) {
            powerKw[parts[i]] = deliveredKw[2 * i] - deliveredKw[2 * i + 1];
        }
    }

    private static double serveOwnBus(int bus, double offeredKw, double[] wantedKw) {
        double takenKw = least(offeredKw, wantedKw[bus]);
        wantedKw[bus] -= takenKw;
        return takenKw;
    }

    private int nearestWanting(int from, double[] wantedKw) {
        double[] pathEfficiency = null;
        int nearest = -1;
        for (int bus = 0; bus < wantedKw.length; bus++) {
            if (bus == from || wantedKw[bus] <= NEGLIGIBLE_KW) {
                continue;
            }
            if (pathEfficiency == null) {
                pathEfficiency = paths(from).efficiency;
            }
            if (pathEfficiency[bus] > (nearest < 0 ? 0 : pathEfficiency[nearest])) {
                nearest = bus;
            }
        }
        return nearest;
    }

    private Paths paths(int from) {
        Paths paths = pathsFrom[from];
        boolean changed = false;
        for (int arc = 0; arc < tail.length; arc++) {
            boolean open = opposed(arc) || limitKw[arc] - deliveredKw[arc] > NEGLIGIBLE_KW;
            changed |= open != paths.open[arc];
            paths.open[arc] = open;
        }
        if (changed) {
            search(from, paths);
        }
        return paths;
    }

    /** Bellman-Ford on nominal efficiencies. None exceeds 1, so the paths form a tree. */
    private void search(int from, Paths paths) {
        Arrays.fill(paths.efficiency, 0);
        paths.efficiency[from] = 1;
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int arc = 0; arc < tail.length; arc++) {
                int head = tail[arc ^ 1];
                double through = paths.efficiency[tail[arc]] * efficiency[arc];
                if (through > paths.efficiency[head] && paths.open[arc]) {
                    paths.efficiency[head] = through;
                    paths.arcInto[head] = arc;
                    improved = true;
                }
            }
        }
    }

    private double send(int from, int to, double offeredKw, double[] wantedKw) {
        int[] arcInto = pathsFrom[from].arcInto;
        double arrivingKw = wantedKw[to];
        double gainOnwards = 1;
        for (int bus = to; bus != from; bus = tail[arcInto[bus]]) {
            arrivingKw = least(arrivingKw, roomKw(arcInto[bus]) * gainOnwards);
            gainOnwards *= gain(arcInto[bus]);
        }
        arrivingKw = least(arrivingKw, offeredKw * gainOnwards);
        wantedKw[to] -= arrivingKw;
        double carriedKw = arrivingKw;
        for (int bus = to; bus != from; bus = tail[arcInto[bus]]) {
            carriedKw = push(arcInto[bus], carriedKw);
        }
        return carriedKw;
    }

    /** Makes power appear at the arc's head, and returns what that takes from its tail. */
    private double push(int arc, double outKw) {
        double inKw = outKw / gain(arc);
        if (opposed(arc)) {
            deliveredKw[arc ^ 1] = most(0, deliveredKw[arc ^ 1] - inKw);
        } else {
            deliveredKw[arc] += outKw;
        }
        return inKw;
    }

    /** Undoing a flow also saves its loss. */
    private double gain(int arc) {
        return opposed(arc) ? 1 / efficiency[arc] : efficiency[arc];
    }

    /** Measured at the arc's head. */
    private double roomKw(int arc) {
        if (opposed(arc)) {
            return deliveredKw[arc ^ 1] / efficiency[arc];
        }
        double roomKw = limitKw[arc] - deliveredKw[arc];
        return roomKw > NEGLIGIBLE_KW ? roomKw : 0;
    }

    private boolean opposed(int arc) {
        return deliveredKw[arc ^ 1] > NEGLIGIBLE_KW;
    }
}
