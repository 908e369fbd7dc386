package org.headwater.hybrid.rules;

import static org.headwater.hybrid.plant.StepValues.positive;

import java.util.List;
import org.headwater.hybrid.dispatch.Commitment;
import org.headwater.hybrid.dispatch.Network;
import org.headwater.hybrid.dispatch.Trajectory;
import org.headwater.hybrid.plant.Generator;
import org.headwater.hybrid.plant.Plant;

/** How hard the running generators of a plant work. The one with the cheapest further kWh is raised first. */
final class Generators {
    private final Generator[] generators;
    private final Commitment commitment;
    private final boolean[] on;
    private final Network network;
    private final double[] powerKw;

    /** @param powerKw by part, where it keeps the output of each generator */
    Generators(Plant plant, Network network, double[] powerKw) {
        this.network = network;
        this.powerKw = powerKw;
        generators = plant.generators().toArray(Generator[]::new);
        commitment = new Commitment(List.of(generators));
        on = commitment.on();
    }

    Commitment commitment() {
        return commitment;
    }

    double usefulKw(int generator, double[] wantedKw) {
        return network.usefulKw(generators[generator].node(), wantedKw);
    }

    /** Puts every running generator at its minimum load, and adds that to its bus. */
    void idle(double[] spareKw) {
        for (int i = 0; i < on.length; i++) {
            powerKw[generators[i].index()] = on[i] ? generators[i].minimumKw() : 0;
            spareKw[generators[i].node()] += powerKw[generators[i].index()];
        }
    }

    /** Raises the running generators towards their ratings, to meet what is wanted. */
    void raise(double[] wantedKw) {
        for (int i = 0; i < on.length; i++) {
            if (on[i]) {
                Generator generator = generators[i];
                powerKw[generator.index()] += network.serve(
                        generator.node(), positive(generator.ratedKw() - powerKw[generator.index()]), wantedKw);
            }
        }
    }

    void endStep(Trajectory trajectory, int step) {
        for (int i = 0; i < on.length; i++) {
            trajectory.running(generators[i])[step] = on[i];
        }
        commitment.endStep();
    }
}
