package org.headwater.hybrid.rules;

import static org.headwater.hybrid.plant.StepValues.least;

import org.headwater.hybrid.dispatch.PlantState;
import org.headwater.hybrid.plant.Buffer;
import org.headwater.hybrid.plant.Plant;

/** The buffers of a plant, offered to the rules as one for each bus: what it needs now, and what more it could use. */
final class Buffers {
    private final PlantState state;
    private final Buffer[] buffers;
    private final double[] busUrgentKw;
    private final double[] busOptionalKw;

    Buffers(Plant plant, PlantState state) {
        this.state = state;
        buffers = plant.parts(Buffer.class).toArray(Buffer[]::new);
        busUrgentKw = new double[plant.nodes().size()];
        busOptionalKw = new double[plant.nodes().size()];
    }

    void prepare() {
        for (Buffer buffer : buffers) {
            busUrgentKw[buffer.node()] = 0;
            busOptionalKw[buffer.node()] = 0;
        }
        for (Buffer buffer : buffers) {
            busUrgentKw[buffer.node()] += state.urgentKw()[buffer.index()];
            busOptionalKw[buffer.node()] += optionalKw(buffer);
        }
    }

    double[] urgentKw() {
        return busUrgentKw;
    }

    double[] optionalKw() {
        return busOptionalKw;
    }

    private double optionalKw(Buffer buffer) {
        return state.takeLimitKw()[buffer.index()] - state.urgentKw()[buffer.index()];
    }

    /** @param busPowerKw what the buffers of each bus were given */
    void share(double[] busPowerKw, double[] partPowerKw) {
        for (Buffer buffer : buffers) {
            int bus = buffer.node();
            double firstKw = least(busPowerKw[bus], busUrgentKw[bus]);
            partPowerKw[buffer.index()] = -Shares.of(firstKw, state.urgentKw()[buffer.index()], busUrgentKw[bus])
                    - Shares.of(busPowerKw[bus] - firstKw, optionalKw(buffer), busOptionalKw[bus]);
        }
    }
}
