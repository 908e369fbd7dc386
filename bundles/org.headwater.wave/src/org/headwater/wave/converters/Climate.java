package org.headwater.wave.converters;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.physics.Waves;
import org.headwater.series.SeriesFiles;
import org.headwater.study.StudyContext;
import org.headwater.wave.model.wave.Conventions;
import org.headwater.wave.model.wave.Sea;
import org.headwater.wave.model.wave.SeaMatrixFile;
import org.headwater.wave.sea.MatrixFile;
import org.headwater.wave.sea.SeaStates;

/** A sea as states with their shares of the time, from a record or from a table of occurrence. */
record Climate(Sea sea, double[] heightM, double[] periodS, double[] powerKwPerM, double[] shares, double depthM) {
    static Climate of(Sea sea, Conventions conventions, SeriesFiles files, StudyContext context) throws InputException {
        if (!(sea instanceof SeaMatrixFile file)) {
            SeaStates states = SeaStates.of(sea, Double.NaN, files, context);
            double hours =
                    IntStream.range(0, states.size()).mapToDouble(states::hours).sum();
            if (hours < 300 * 24) {
                context.warn(Elements.label(sea) + " covers only " + Math.round(hours / 24)
                        + " days. Yearly figures are scaled up from those, and miss the other seasons.");
            }
            return new Climate(
                    sea,
                    states.heightM(),
                    states.periodS(),
                    states.powerKwPerM(),
                    IntStream.range(0, states.size())
                            .mapToDouble(state -> states.hours(state) / hours)
                            .toArray(),
                    states.depthM());
        }
        MatrixFile matrix = MatrixFile.read(context.resolve(file));
        double[] values =
                Arrays.stream(matrix.values()).flatMapToDouble(Arrays::stream).toArray();
        double total = Arrays.stream(values).sum();
        if (total <= 0) {
            throw Elements.fault(sea, "its occurrences are all 0");
        }
        boolean percent = Math.abs(total - 100) <= 5;
        if (!percent) {
            context.note(Elements.label(sea) + ": its values add up to " + Decimals.format(Decimals.rounded(total, 5))
                    + ", and were taken as shares of that.");
        }
        double depthM = requireNonNullElse(sea.getDepth(), Double.POSITIVE_INFINITY);
        int columns = matrix.periodsS().length;
        double[] heights = IntStream.range(0, values.length)
                .mapToDouble(bin -> matrix.heightsM()[bin / columns])
                .toArray();
        double[] periods = IntStream.range(0, values.length)
                .mapToDouble(bin -> matrix.periodsS()[bin % columns])
                .toArray();
        return new Climate(
                sea,
                heights,
                periods,
                IntStream.range(0, values.length)
                        .mapToDouble(
                                bin -> periods[bin] > 0 ? Waves.SEA.powerKwPerM(heights[bin], periods[bin], depthM) : 0)
                        .toArray(),
                Arrays.stream(values)
                        .map(value -> value / (percent && conventions == Conventions.SAM ? 100 : total))
                        .toArray(),
                depthM);
    }

    double mean(IntToDoubleFunction value) {
        return IntStream.range(0, shares.length)
                .mapToDouble(state -> shares[state] * value.applyAsDouble(state))
                .sum();
    }
}
