package org.headwater.wave.converters;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Meta;
import org.headwater.resource.Rating;
import org.headwater.study.StudyContext;
import org.headwater.wave.model.wave.Conventions;
import org.headwater.wave.model.wave.PeriodKind;
import org.headwater.wave.model.wave.PowerMatrixFile;
import org.headwater.wave.model.wave.WaveConverter;
import org.headwater.wave.model.wave.WavePackage;
import org.headwater.wave.sea.MatrixFile;
import org.jspecify.annotations.Nullable;

/** The output of one converter in any sea state. */
record Response(
        WaveConverter converter,
        @Nullable MatrixFile matrix,
        double periodRatio,
        double ratedKw,
        Conventions conventions) {
    private static final double CALM_M = 0.5;

    static boolean isKnown(WaveConverter converter) {
        return converter.getMatrix() != null || converter.getCaptureWidthRatio() != null;
    }

    static Response of(WaveConverter converter, Conventions conventions, StudyContext context) throws InputException {
        PowerMatrixFile file = converter.getMatrix();
        if (file == null) {
            if (converter.getCaptureWidthRatio() == null
                    || converter.getWidth() == null
                    || converter.getRatedPower() == null) {
                throw Elements.fault(
                        converter,
                        "it needs a power matrix, or else a capture width ratio with a width and a rated power");
            }
            context.note(Elements.label(converter)
                    + " is generic: its output follows a capture width ratio, and is not that of any real device.");
            return new Response(converter, null, 1, converter.getRatedPower(), conventions);
        }
        MatrixFile matrix = MatrixFile.read(context.resolve(file));
        double ratedKw = requireNonNullElse(converter.getRatedPower(), matrix.largest());
        if (matrix.largest() <= 0 || matrix.largest() > 2 * ratedKw || matrix.largest() < ratedKw / 4) {
            throw Elements.fault(
                    converter,
                    "its matrix peaks at " + Decimals.format(matrix.largest()) + " kW and its rated power is "
                            + Decimals.format(ratedKw) + " kW; give both in kW, for one unit");
        }
        PeriodKind kind = file.getPeriodKind() != PeriodKind.AUTO ? file.getPeriodKind() : matrix.periodKind();
        context.note(Elements.label(file) + ": " + matrix.heightsM().length + " heights up to "
                + Decimals.format(matrix.heightsM()[matrix.heightsM().length - 1]) + " m by " + matrix.periodsS().length
                + " values of the " + Meta.label(kind, WavePackage.eINSTANCE).toLowerCase(Locale.ROOT) + " period.");
        return new Response(converter, matrix, MatrixFile.periodRatio(kind), ratedKw, conventions);
    }

    double powerKw(double heightM, double periodS, double waveKwPerM) {
        if (conventions == Conventions.STANDARD && heightM < CALM_M) {
            return 0;
        }
        if (matrix != null) {
            return matrix.at(heightM, periodS / periodRatio, conventions == Conventions.STANDARD);
        }
        return heightM > converter.getSurvivalHeight()
                ? 0
                : Math.min(
                        ratedKw,
                        waveKwPerM
                                * converter.getWidth()
                                * converter.getCaptureWidthRatio().at(periodS));
    }

    /** @param mean takes the mean over a sea of a function of one unit's output in kW */
    void checkRating(ToDoubleFunction<DoubleUnaryOperator> mean, StudyContext context) {
        Rating.check(
                converter,
                mean.applyAsDouble(powerKw -> powerKw / ratedKw),
                mean.applyAsDouble(powerKw -> Math.max(0, powerKw / ratedKw - 1)),
                "Check its ratedPower against its matrix.",
                context);
    }

    /** The height above which it makes nothing. */
    double topM() {
        if (matrix == null) {
            return converter.getSurvivalHeight();
        }
        double[] heights = matrix.heightsM();
        return 1.5 * heights[heights.length - 1] - 0.5 * heights[heights.length - 2];
    }
}
