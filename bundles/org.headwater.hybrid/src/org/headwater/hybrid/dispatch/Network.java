package org.headwater.hybrid.dispatch;

import java.util.Arrays;
import java.util.List;
import org.headwater.hybrid.Role;

/**
 * Moves power between buses within one step, along the most efficient path that still has room.
 *
 * <p>Link {@code i} has two arcs: {@code 2i} from its near bus to its far one, and {@code 2i + 1} back. Power sent
 * against a link's flow first undoes that flow, so no converter runs both ways at once.
 */
final class Network {
    /** Less than a milliwatt is rounding: it starts no generator and counts as no shortfall. */
    static final double NEGLIGIBLE_KW = 1e-6;

    private final List<Part<Role.Link>> links;
    private final int[] tail;
    private final double[] limitKw;
    private final double[] efficiency;
    private final double[] deliveredKw;
    private final int[] arcInto;
    private final double[] pathEfficiency;

    Network(Plant plant) {
        links = plant.parts(Role.Link.class);
        int arcs = 2 * links.size();
        tail = new int[arcs];
        limitKw = new double[arcs];
        efficiency = new double[arcs];
        deliveredKw = new double[arcs];
        for (int arc = 0; arc < arcs; arc++) {
            Part<Role.Link> link = links.get(arc / 2);
            Part.Terminal entry = arc % 2 == 0 ? link.near() : link.far();
            boolean open = entry.ac() ? link.role().fromAc() : link.role().fromDc();
            tail[arc] = entry.bus();
            limitKw[arc] = open ? link.role().ratedKw() : 0;
            efficiency[arc] = link.role().efficiency();
        }
        arcInto = new int[plant.buses()];
        pathEfficiency = new double[plant.buses()];
    }

    void clear() {
        Arrays.fill(deliveredKw, 0);
    }

    /** Lets every bus's offer meet what is wanted, on its own bus first. Both arrays fall by what was moved. */
    void exchange(double[] offeredKw, double[] wantedKw) {
        for (int bus = 0; bus < offeredKw.length; bus++) {
            offeredKw[bus] -= serveOwnBus(bus, offeredKw[bus], wantedKw);
        }
        for (int bus = 0; bus < offeredKw.length; bus++) {
            offeredKw[bus] -= serve(bus, offeredKw[bus], wantedKw);
        }
    }

    /** Lowers what the buses want with power from one of them, and returns how much of the offer was taken. */
    double serve(int from, double offeredKw, double[] wantedKw) {
        double takenKw = serveOwnBus(from, offeredKw, wantedKw);
        while (offeredKw - takenKw > NEGLIGIBLE_KW) {
            int to = nearestWanting(from, wantedKw);
            if (to < 0) {
                break;
            }
            takenKw += send(from, to, offeredKw - takenKw, wantedKw);
        }
        return Math.min(takenKw, offeredKw);
    }

    /** Roughly how much power put into a bus could still be used: each path is weighed alone. */
    double usefulKw(int from, double[] wantedKw) {
        findPaths(from);
        double usefulKw = 0;
        for (int to = 0; to < wantedKw.length; to++) {
            if (wantedKw[to] > NEGLIGIBLE_KW && pathEfficiency[to] > 0) {
                usefulKw += wantedKw[to] / pathEfficiency[to];
            }
        }
        return usefulKw;
    }

    void record(Trajectory trajectory, int step) {
        for (int i = 0; i < links.size(); i++) {
            double forwardKw = deliveredKw[2 * i];
            double backKw = deliveredKw[2 * i + 1];
            trajectory.powerKw(links.get(i))[step] = forwardKw - backKw;
            trajectory.lossKw()[step] += (forwardKw + backKw) * (1 / efficiency[2 * i] - 1);
        }
    }

    private static double serveOwnBus(int bus, double offeredKw, double[] wantedKw) {
        double takenKw = Math.min(offeredKw, wantedKw[bus]);
        wantedKw[bus] -= takenKw;
        return takenKw;
    }

    private int nearestWanting(int from, double[] wantedKw) {
        boolean searched = false;
        int nearest = -1;
        for (int bus = 0; bus < wantedKw.length; bus++) {
            if (bus == from || wantedKw[bus] <= NEGLIGIBLE_KW) {
                continue;
            }
            if (!searched) {
                findPaths(from);
                searched = true;
            }
            if (pathEfficiency[bus] > (nearest < 0 ? 0 : pathEfficiency[nearest])) {
                nearest = bus;
            }
        }
        return nearest;
    }

    /** Bellman-Ford on nominal efficiencies. None exceeds 1, so the paths form a tree. */
    private void findPaths(int from) {
        Arrays.fill(pathEfficiency, 0);
        pathEfficiency[from] = 1;
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int arc = 0; arc < tail.length; arc++) {
                int head = tail[arc ^ 1];
                double through = pathEfficiency[tail[arc]] * efficiency[arc];
                if (through > pathEfficiency[head] && roomKw(arc) > 0) {
                    pathEfficiency[head] = through;
                    arcInto[head] = arc;
                    improved = true;
                }
            }
        }
    }

    private double send(int from, int to, double offeredKw, double[] wantedKw) {
        double arrivingKw = wantedKw[to];
        double gainOnwards = 1;
        for (int bus = to; bus != from; bus = tail[arcInto[bus]]) {
            arrivingKw = Math.min(arrivingKw, roomKw(arcInto[bus]) * gainOnwards);
            gainOnwards *= gain(arcInto[bus]);
        }
        arrivingKw = Math.min(arrivingKw, offeredKw * gainOnwards);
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
            deliveredKw[arc ^ 1] = Math.max(0, deliveredKw[arc ^ 1] - inKw);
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
