package org.headwater.wave.converters;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Meta;
import org.headwater.physics.Waves;
import org.headwater.series.SeriesFiles;
import org.headwater.study.StudyContext;
import org.headwater.study.internal.Months;
import org.headwater.wave.model.wave.Conventions;
import org.headwater.wave.model.wave.Sea;
import org.headwater.wave.model.wave.SeaMatrixFile;
import org.headwater.wave.model.wave.WavePackage;
import org.headwater.wave.sea.MatrixFile;
import org.headwater.wave.sea.SeaStates;

/** A sea as states with their shares of the time, from a record or from a table of occurrence. */
record Climate(Sea sea, double[] heightM, double[] periodS, double[] powerKwPerM, double[] shares, double depthM) {
    private static final double SHORT_RECORD_HOURS = 300 * 24;
    private static final double EVEN_ENOUGH = 0.1;

    static Climate of(Sea sea, Conventions conventions, SeriesFiles files, StudyContext context) throws InputException {
        if (!(sea instanceof SeaMatrixFile file)) {
            SeaStates states = SeaStates.of(sea, Double.NaN, files, context);
            double hours =
                    IntStream.range(0, states.size()).mapToDouble(states::hours).sum();
            if (hours < SHORT_RECORD_HOURS) {
                context.warn(Elements.label(sea) + " covers only " + Math.round(hours / 24)
                        + " days. Yearly figures are scaled up from those, and miss the other seasons.");
            }
            return new Climate(
                    sea,
                    states.heightM(),
                    states.periodS(),
                    states.powerKwPerM(),
                    shares(states, hours, conventions, context),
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
        context.note(Elements.label(sea) + ": its columns are values of the "
                + Meta.label(matrix.periodKind(), WavePackage.eINSTANCE).toLowerCase(Locale.ROOT) + " period.");
        double depthM = requireNonNullElse(sea.getDepth(), Double.POSITIVE_INFINITY);
        int columns = matrix.periodsS().length;
        double[] heights = IntStream.range(0, values.length)
                .mapToDouble(bin -> matrix.heightsM()[bin / columns])
                .toArray();
        double periodRatio = MatrixFile.periodRatio(matrix.periodKind());
        double[] periods = IntStream.range(0, values.length)
                .mapToDouble(bin -> matrix.periodsS()[bin % columns] * periodRatio)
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

    /** By time. Where gaps fall unevenly over the year, each month is given its true weight. */
    private static double[] shares(SeaStates states, double hours, Conventions conventions, StudyContext context) {
        int[] months = Arrays.stream(states.starts())
                .mapToInt(start ->
                        LocalDate.ofEpochDay(Math.floorDiv(start, 86_400)).getMonthValue() - 1)
                .toArray();
        double[] recorded = new double[12];
        IntStream.range(0, months.length).forEach(state -> recorded[months[state]] += states.hours(state));
        double[] weights = Months.each(month -> Months.days(month) / 365.0 / (recorded[month] / hours));
        boolean uneven = Arrays.stream(weights).anyMatch(weight -> Math.abs(weight - 1) > EVEN_ENOUGH);
        boolean weighted = uneven
                && conventions == Conventions.STANDARD
                && Arrays.stream(recorded).allMatch(each -> each >= 7 * 24);
        if (weighted) {
            context.note(Elements.label(states.sea())
                    + ": its gaps fall unevenly over the year, so each month was given its true weight.");
        } else if (uneven && hours >= SHORT_RECORD_HOURS) {
            context.warn(
                    Elements.label(states.sea())
                            + ": its gaps fall unevenly over the year, so yearly figures lean towards the months that were recorded.");
        }
        return IntStream.range(0, months.length)
                .mapToDouble(state -> states.hours(state) / hours * (weighted ? weights[months[state]] : 1))
                .toArray();
    }

    double mean(IntToDoubleFunction value) {
        return IntStream.range(0, shares.length)
                .mapToDouble(state -> shares[state] * value.applyAsDouble(state))
                .sum();
    }
}
