package org.headwater.hybrid.water;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.headwater.model.device.Device;
import org.headwater.model.device.Tunnel;
import org.headwater.model.meta.Waterway;
import org.headwater.physics.Water;

/** All the turbines, or all the pumps, of a scheme, with the tunnels that they share. */
final class Machines {
    /** A turbine is not opened beyond the flow at which friction takes this share of the head. */
    private static final double MOST_LOST_SHARE = 0.25;

    final int[] parts;
    /** 1 for turbines, which lose head to friction, and -1 for pumps, which must add it. */
    final int sign;

    private final double[] ratedKw;
    private final double[] efficiency;
    /** Each machine's share of the flow when all run at their ratings. */
    private final double[] shares;
    /** Head lost over the square of the flow, by tunnel; with the friction factor of the rated flow. */
    private final double[] resistances;

    private final boolean[][] passes;

    /** By machine: head lost over the square of the flow of all, at their usual shares. */
    private final double[] worstResistances;

    Machines(List<Waterway> ways, int sign, double nominalHeadM, ToIntFunction<Device> partOf) {
        this.sign = sign;
        parts = ways.stream().map(Waterway::machine).mapToInt(partOf).toArray();
        ratedKw =
                ways.stream().mapToDouble(way -> way.machine().getRatedPower()).toArray();
        efficiency = ways.stream()
                .mapToDouble(way -> Math.pow(way.machine().getEfficiency(), sign))
                .toArray();
        double[] ratedFlows = IntStream.range(0, parts.length)
                .mapToDouble(i -> ratedKw[i] / efficiency[i] / Water.powerKw(1, nominalHeadM))
                .toArray();
        double total = Math.max(1e-12, Arrays.stream(ratedFlows).sum());
        shares = Arrays.stream(ratedFlows).map(flow -> flow / total).toArray();
        List<Tunnel> tunnels =
                ways.stream().flatMap(way -> way.tunnels().stream()).distinct().toList();
        passes = new boolean[tunnels.size()][parts.length];
        resistances = new double[tunnels.size()];
        for (int t = 0; t < resistances.length; t++) {
            Tunnel tunnel = tunnels.get(t);
            for (int i = 0; i < parts.length; i++) {
                passes[t][i] = ways.get(i).tunnels().contains(tunnel);
            }
            double flow = Math.max(1e-6, through(t, ratedFlows));
            resistances[t] = Water.headLossM(
                            flow,
                            tunnel.getLength(),
                            tunnel.getDiameter(),
                            tunnel.getRoughness() / 1000,
                            tunnel.getFittingsLoss())
                    / (flow * flow);
        }
        worstResistances = worstResistances();
    }

    double meanEfficiency() {
        return IntStream.range(0, parts.length)
                .mapToDouble(i -> shares[i] * efficiency[i])
                .sum();
    }

    /**
     * Sets each machine's limit, by its part.
     *
     * @param headM the mean gross head while a flow runs for the step
     */
    void limit(double mostM3PerS, DoubleUnaryOperator headM, double[] limitsKw) {
        double mostLostM = sign < 0 ? 0 : MOST_LOST_SHARE * headM.applyAsDouble(0);
        double total = 0;
        double[] flows = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            double ofAllM3PerS =
                    sign < 0 ? mostM3PerS : Math.min(mostM3PerS, Math.sqrt(mostLostM / worstResistances[i]));
            flows[i] = shares[i] * Math.max(0, ofAllM3PerS);
            total += flows[i];
        }
        double grossM = parts.length == 0 ? 0 : headM.applyAsDouble(total);
        for (int i = 0; i < parts.length; i++) {
            limitsKw[parts[i]] = Math.max(
                    0, Math.min(ratedKw[i], efficiency[i] * Water.powerKw(flows[i], grossM - sign * lossM(i, flows))));
        }
    }

    /** Machines that share a tunnel, even by way of a third, are held back together. */
    private double[] worstResistances() {
        double[] worst = IntStream.range(0, parts.length)
                .mapToDouble(i -> Math.max(1e-30, lossM(i, shares)))
                .toArray();
        for (int round = 0; round < passes.length; round++) {
            for (boolean[] sharing : passes) {
                double most = IntStream.range(0, worst.length)
                        .filter(i -> sharing[i])
                        .mapToDouble(i -> worst[i])
                        .max()
                        .orElse(0);
                Arrays.setAll(worst, i -> sharing[i] ? most : worst[i]);
            }
        }
        return worst;
    }

    /** The flow of all together, at these electrical powers by part. */
    double flowM3PerS(double[] powersKw, DoubleUnaryOperator headM) {
        double total = 0;
        for (double flow : flowsM3PerS(powersKw, headM)) {
            total += flow;
        }
        return total;
    }

    /** By machine. */
    double[] flowsM3PerS(double[] powersKw, DoubleUnaryOperator headM) {
        double[] flows = new double[parts.length];
        boolean anyRuns = false;
        for (int part : parts) {
            anyRuns |= powersKw[part] != 0;
        }
        double total = 0;
        for (int turn = 0; anyRuns && turn < 200; turn++) {
            double before = total;
            double grossM = headM.applyAsDouble(total);
            total = 0;
            for (int i = 0; i < parts.length; i++) {
                // Weighted, since plain substitution swings for a pump in a narrow pipe.
                double netM = grossM - sign * lossM(i, flows);
                double wanted = Math.abs(powersKw[parts[i]]) / efficiency[i] / Water.powerKw(1, netM);
                flows[i] += (wanted - flows[i]) * (sign > 0 ? 1 : netM / (3 * netM - 2 * grossM));
                total += flows[i];
            }
            if (Math.abs(total - before) <= 1e-12 * total) {
                break;
            }
        }
        return flows;
    }

    private double lossM(int machine, double[] flows) {
        double lossM = 0;
        for (int t = 0; t < resistances.length; t++) {
            double flow = passes[t][machine] ? through(t, flows) : 0;
            lossM += resistances[t] * flow * flow;
        }
        return lossM;
    }

    private double through(int tunnel, double[] flows) {
        double total = 0;
        for (int i = 0; i < flows.length; i++) {
            total += passes[tunnel][i] ? flows[i] : 0;
        }
        return total;
    }
}
