package org.headwater.wave.sea;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.headwater.physics.Waves;
import org.headwater.series.formats.Spectra;
import org.headwater.wave.model.wave.BandWidths;

/** The frequencies of a spectrum and their widths. Densities are in m²/Hz. */
public record Bands(double[] frequenciesHz, double[] widthsHz) {
    public static Bands of(double[] frequenciesHz, BandWidths widths) {
        return new Bands(
                frequenciesHz,
                IntStream.range(0, frequenciesHz.length)
                        .mapToDouble(i -> widths == BandWidths.CENTRED
                                ? Spectra.centredWidthHz(frequenciesHz, i)
                                : frequenciesHz[Math.max(1, i)] - frequenciesHz[Math.max(1, i) - 1])
                        .toArray());
    }

    public double moment(double[] densities, int order) {
        double sum = 0;
        for (int i = 0; i < densities.length; i++) {
            sum += frequenciesHz[i] > 0 ? Math.pow(frequenciesHz[i], order) * densities[i] * widthsHz[i] : 0;
        }
        return sum;
    }

    public double heightM(double[] densities) {
        return 4 * Math.sqrt(moment(densities, 0));
    }

    public double energyPeriodS(double[] densities) {
        return moment(densities, -1) / moment(densities, 0);
    }

    public double zeroCrossingS(double[] densities) {
        return Math.sqrt(moment(densities, 0) / moment(densities, 2));
    }

    /** Gives the power of any spectrum at this depth, in kW/m. */
    public ToDoubleFunction<double[]> power(Waves waves, double depthM) {
        double[] perDensity = IntStream.range(0, widthsHz.length)
                .mapToDouble(i ->
                        frequenciesHz[i] > 0 ? waves.powerKwPerM(4, 1 / frequenciesHz[i], depthM) * widthsHz[i] : 0)
                .toArray();
        return densities -> MathArrays.linearCombination(perDensity, densities);
    }
}
