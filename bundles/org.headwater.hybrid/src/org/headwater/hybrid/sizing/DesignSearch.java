package org.headwater.hybrid.sizing;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.headwater.model.InputException;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Result;

/** A way to come by the designs that are worth simulating, in each sensitivity case. */
interface DesignSearch {
    /** Holds every design that it may propose. */
    Space space();

    Variants variants();

    /** @param caseIndex among {@link Case#all} */
    List<Score> scores(int caseIndex, Evaluator evaluator, DoubleConsumer shareDone) throws InputException;

    /** Tells the user how the base case was searched, and returns whether its best design is worth showing in full. */
    boolean explain(Score best, int tried, Evaluator evaluator, StudyContext context, Result.Builder result);
}
