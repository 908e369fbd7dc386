package org.headwater.hybrid.water;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headwater.physics.Water;
import org.headwater.study.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * A scheme in linear terms, for planning. Water is counted by its potential energy, which makes a changing head exact in
 * a closed loop. Friction becomes bands of falling efficiency.
 *
 * @param lower null where the lower end never limits the upper, or does so only through {@link Lake#ceilingsKwh}
 */
public record LinearScheme(
        Scheme scheme, Lake upper, @Nullable Lake lower, List<Band> bands) {
    private static final int BANDS = 4;
    private static final int BANDS_AT_BEST = 8;
    private static final double SMALL_SHARE = 1e-4;
    private static final double NEGLIGIBLE_FRICTION = 2e-4;
    private static final double AMPLE_M3_PER_S = 1e9;

    /**
     * @param ceilingsKwh by step, where the water that is left in the loop cannot fill it
     * @param gainKw by step, what comes and goes by itself
     */
    public record Lake(double capacityKwh, double initialKwh, double @Nullable [] ceilingsKwh, double[] gainKw) {}

    /**
     * A slice of a machine's range, and the water that it takes or lifts.
     *
     * @param electricLimitsKw by step, where a river limits a pump
     */
    public record Band(
            int part, boolean generates, double electricKw, double waterKw, double @Nullable [] electricLimitsKw) {}

    public static LinearScheme whenIdle(Scheme scheme, Timeline timeline, int parts) {
        Operation idle = new Operation(scheme, timeline);
        double[] limitsKw = new double[parts];
        double[] noneKw = new double[Math.max(parts, timeline.steps())];
        for (int step = 0; step < timeline.steps(); step++) {
            idle.prepare(step, limitsKw);
            idle.advance(noneKw, step);
        }
        return after(idle, parts, part -> noneKw);
    }

    /** Whatever a run gained or lost beyond what the bands say is taken to come and go by itself. */
    public static LinearScheme after(Operation run, int parts, IntFunction<double[]> powerKwOfPart) {
        Scheme scheme = run.scheme();
        Potential potential = new Potential(scheme);
        List<Band> bands = bands(scheme, potential.meanHeadM(), parts, Double.NaN);
        double[] liftedKw = liftedKw(bands, powerKwOfPart, run.upper().volumesM3().length);
        double[] upperKw = gainKw(run.upper(), potential::upperKwh, potential.fullHeadM(), run.stepHours());
        Arrays.setAll(upperKw, step -> upperKw[step] - liftedKw[step]);
        if (!scheme.needsBothLakesPlanned()) {
            double[] ceilingsKwh = new double[upperKw.length];
            Arrays.setAll(
                    ceilingsKwh,
                    step -> potential.ceilingKwh(
                            run.upper().volumesM3()[step] + run.lower().volumesM3()[step]));
            return new LinearScheme(
                    scheme, potential.upperLake(scheme.lower.isRiver() ? null : ceilingsKwh, upperKw), null, bands);
        }
        double[] lowerKw = gainKw(run.lower(), potential::lowerKwh, potential.meanHeadM(), run.stepHours());
        Arrays.setAll(lowerKw, step -> lowerKw[step] + liftedKw[step]);
        Lake lower = new Lake(
                potential.lowerKwh(scheme.lower.mostM3), potential.lowerKwh(scheme.lower.initialM3), null, lowerKw);
        return new LinearScheme(scheme, potential.upperLake(null, upperKw), lower, bands);
    }

    /** With no water lost, every inflow at the full head, and the least friction that each band could have. */
    public static LinearScheme atBest(Scheme scheme, Timeline timeline, int parts) {
        Potential potential = new Potential(scheme, scheme.needsBothLakesPlanned());
        double[] gainKw = Arrays.stream(scheme.upper.flowM3PerS)
                .map(flow -> Water.powerKw(flow, potential.fullHeadM()))
                .toArray();
        Lake lake = potential.upperLake(null, gainKw);
        double giftKwh = potential.gainFromSinkingKwh(timeline);
        return new LinearScheme(
                scheme,
                new Lake(lake.capacityKwh() + giftKwh, lake.initialKwh() + giftKwh, null, gainKw),
                null,
                bands(scheme, potential.fullHeadM(), parts, 1 + potential.doubtInHead()));
    }

    /** @param kwh of the upper lake, and of the lower if it is planned */
    public Scheme startingAt(double[] kwh) {
        Potential potential = new Potential(scheme);
        double upperM3 = potential.upperM3(kwh[0]);
        double lowerM3 =
                kwh.length > 1 ? potential.lowerM3(kwh[1]) : scheme.lower.initialM3 + scheme.upper.initialM3 - upperM3;
        return scheme.startingAt(upperM3, Math.max(scheme.lower.leastM3, Math.min(scheme.lower.mostM3, lowerM3)));
    }

    private static double[] gainKw(Pool pool, DoubleUnaryOperator kwhAtVolume, double spillHeadM, double stepHours) {
        double[] gainKw = new double[pool.volumesM3().length];
        double beforeKwh = kwhAtVolume.applyAsDouble(pool.basin().initialM3);
        for (int step = 0; step < gainKw.length; step++) {
            double kwh = kwhAtVolume.applyAsDouble(pool.volumesM3()[step]);
            gainKw[step] = (kwh - beforeKwh + Water.energyKwh(pool.spillsM3()[step], spillHeadM)) / stepHours;
            beforeKwh = kwh;
        }
        return gainKw;
    }

    /** What the bands say that these powers lifted; negative for what they let down. */
    private static double[] liftedKw(List<Band> bands, IntFunction<double[]> powerKwOfPart, int steps) {
        double[] liftedKw = new double[steps];
        double belowKw = 0;
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            belowKw = i > 0 && bands.get(i - 1).part() == band.part()
                    ? belowKw + bands.get(i - 1).electricKw()
                    : 0;
            double[] powerKw = powerKwOfPart.apply(band.part());
            for (int step = 0; step < steps; step++) {
                double share = Math.max(0, Math.min(1, (Math.abs(powerKw[step]) - belowKw) / band.electricKw()));
                liftedKw[step] += share * (band.generates() ? -band.waterKw() : band.waterKw());
            }
        }
        return liftedKw;
    }

    /** @param doubt NaN for the likeliest bands; otherwise the best that they could be, with efficiencies raised by this factor */
    private static List<Band> bands(Scheme scheme, double headM, int parts, double doubt) {
        List<Band> bands = new ArrayList<>();
        for (Machines machines : List.of(scheme.turbines, scheme.pumps)) {
            double[] limitsKw = new double[parts];
            machines.limit(AMPLE_M3_PER_S, flow -> headM, limitsKw);
            for (int i = 0; i < machines.parts.length; i++) {
                if (limitsKw[machines.parts[i]] > 0) {
                    double[] riverLimitsKw = machines == scheme.pumps && scheme.lower.isRiver()
                            ? riverLimitsKw(scheme, machines.parts[i], headM, parts)
                            : null;
                    addBands(
                            machines,
                            i,
                            waterPerKw(machines, i, limitsKw, headM, doubt),
                            limitsKw[machines.parts[i]],
                            riverLimitsKw,
                            bands);
                }
            }
        }
        return bands;
    }

    /** By band. At best, a machine runs alone in its tunnel, and the whole of a band is as efficient as its lowest part. */
    private static double[] waterPerKw(Machines machines, int machine, double[] limitsKw, double headM, double doubt) {
        boolean atBest = !Double.isNaN(doubt);
        int part = machines.parts[machine];
        DoubleUnaryOperator waterKw = share -> {
            double[] powersKw = IntStream.range(0, limitsKw.length)
                    .mapToDouble(other -> other == part || !atBest ? share * limitsKw[other] : 0)
                    .toArray();
            return Water.powerKw(machines.flowsM3PerS(powersKw, flow -> headM)[machine], headM);
        };
        double[] perKw = new double[atBest ? BANDS_AT_BEST : BANDS];
        double width = atBest ? SMALL_SHARE : 1.0 / BANDS;
        for (int band = 0; band < perKw.length; band++) {
            double share = (double) band / perKw.length;
            perKw[band] =
                    (waterKw.applyAsDouble(share + width) - waterKw.applyAsDouble(share)) / (width * limitsKw[part]);
            if (atBest) {
                perKw[band] = machines.sign > 0 ? Math.max(1, perKw[band] / doubt) : Math.min(1, perKw[band] * doubt);
            }
        }
        boolean isFlat = Math.abs(perKw[perKw.length - 1] / perKw[0] - 1) < NEGLIGIBLE_FRICTION;
        return isFlat ? new double[] {perKw[atBest ? 0 : BANDS / 2]} : perKw;
    }

    private static void addBands(
            Machines machines,
            int machine,
            double[] waterPerKw,
            double limitKw,
            double @Nullable [] limitsKw,
            List<Band> bands) {
        double widthKw = limitKw / waterPerKw.length;
        for (int band = 0; band < waterPerKw.length; band++) {
            double belowKw = band * widthKw;
            bands.add(new Band(
                    machines.parts[machine],
                    machines.sign > 0,
                    widthKw,
                    widthKw * waterPerKw[band],
                    limitsKw == null
                            ? null
                            : Arrays.stream(limitsKw)
                                    .map(kw -> Math.max(0, Math.min(widthKw, kw - belowKw)))
                                    .toArray()));
        }
    }

    private static double[] riverLimitsKw(Scheme scheme, int part, double headM, int parts) {
        double[] limitsKw = new double[parts];
        return Arrays.stream(scheme.lower.flowM3PerS)
                .map(flowM3PerS -> {
                    scheme.pumps.limit(flowM3PerS, flow -> headM, limitsKw);
                    return limitsKw[part];
                })
                .toArray();
    }
}
