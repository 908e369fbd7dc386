package org.headwater.hybrid.plant;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Carries energy from its node to a far one, or back, at a fixed efficiency: an inverter, a line, a pump or a turbine.
 * Its power and its limits are what it delivers. A limit may be infinite.
 *
 * @param forwardLimitsKw by step, where the forward limit varies; never above it
 * @param ports any further nodes that its forward flow feeds or draws on
 */
public record Converter(
        int index,
        int node,
        int farNode,
        double efficiency,
        double forwardLimitKw,
        double backLimitKw,
        double @Nullable [] forwardLimitsKw,
        List<Port> ports)
        implements Part {
    /** @param kwPerKw what the node gains for each kW that is delivered; negative if it is drawn on */
    public record Port(int node, double kwPerKw) {}

    public static Converter between(
            int index, int node, int farNode, double efficiency, double forwardLimitKw, double backLimitKw) {
        return new Converter(index, node, farNode, efficiency, forwardLimitKw, backLimitKw, null, List.of());
    }

    @Override
    public Kind kind() {
        return Kind.NETWORK;
    }

    @Override
    public double largestKw() {
        return isUnlimited() ? 0 : Math.max(forwardLimitKw, backLimitKw);
    }

    @Override
    public Part during(int[] steps) {
        return forwardLimitsKw == null
                ? this
                : new Converter(
                        index,
                        node,
                        farNode,
                        efficiency,
                        forwardLimitKw,
                        backLimitKw,
                        StepValues.during(forwardLimitsKw, steps),
                        ports);
    }

    public double limitKw(boolean forward, int step) {
        return !forward ? backLimitKw : forwardLimitsKw == null ? forwardLimitKw : forwardLimitsKw[step];
    }

    public Converter withoutPorts() {
        return new Converter(index, node, farNode, efficiency, forwardLimitKw, backLimitKw, forwardLimitsKw, List.of());
    }

    public boolean isUnlimited() {
        return Double.isInfinite(forwardLimitKw) || Double.isInfinite(backLimitKw);
    }
}
