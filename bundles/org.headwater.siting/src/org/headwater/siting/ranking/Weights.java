package org.headwater.siting.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.Numbers;
import org.headwater.model.project.Element;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Weights that add up to 1.
 *
 * @param consistencyRatio of the judgements that gave them; NaN for weights that were entered
 */
public record Weights(double[] values, double consistencyRatio) {
    private static final double[] RANDOM_INDEX = {0, 0, 0, 0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45};

    /** From the judgements if there are any, or else from the weights entered. */
    public static Weights of(Element owner, double[] entered, @Nullable Numbers judgements) throws InputException {
        int count = entered.length;
        if (judgements == null) {
            double total = Arrays.stream(entered).sum();
            if (total <= 0) {
                throw Elements.fault(owner, "its weights are all 0");
            }
            return new Weights(
                    Arrays.stream(entered).map(weight -> weight / total).toArray(), Double.NaN);
        }
        if (count >= RANDOM_INDEX.length || judgements.size() != count * (count - 1) / 2) {
            throw Elements.fault(
                    owner,
                    count >= RANDOM_INDEX.length
                            ? "judgements can weigh 9 things at most"
                            : "it needs " + count * (count - 1) / 2 + " judgements, one for each pair, and has "
                                    + judgements.size());
        }
        return byHierarchy(count, judgements.toArray());
    }

    /** Saaty's analytic hierarchy process: the principal eigenvector, from the upper triangle of the matrix. */
    public static Weights byHierarchy(int count, double[] judgements) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(count);
        for (int row = 0, next = 0; row < count; row++) {
            for (int column = row + 1; column < count; column++, next++) {
                matrix.setEntry(row, column, judgements[next]);
                matrix.setEntry(column, row, 1 / judgements[next]);
            }
        }
        RealVector weights = new ArrayRealVector(count, 1.0 / count);
        double eigenvalue = count;
        for (int round = 0; round < 1000; round++) {
            weights = matrix.operate(weights);
            eigenvalue = weights.getL1Norm();
            weights = weights.mapDivide(eigenvalue);
        }
        return new Weights(
                weights.toArray(), count < 3 ? 0 : Math.max(0, eigenvalue - count) / (count - 1) / RANDOM_INDEX[count]);
    }

    public void report(List<String> names, StudyContext context, Result.Builder result) {
        result.table(new Rows<>(IntStream.range(0, values.length).boxed().toList())
                .text("criterion", "Criterion", names::get)
                .number("weight", "Weight", "fraction", i -> values[i])
                .table("weights", "Weights"));
        if (!Double.isNaN(consistencyRatio)) {
            result.figure("consistency_ratio", "Consistency ratio of the judgements", consistencyRatio, "");
        }
        if (consistencyRatio > 0.1) {
            context.warn("The judgements contradict each other: their consistency ratio is over 0.1. Revise them.");
        }
    }
}
