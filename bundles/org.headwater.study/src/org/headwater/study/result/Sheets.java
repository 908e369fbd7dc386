package org.headwater.study.result;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A page of detail for any row of a table, made when it is asked for.
 *
 * @param reported how many of the first rows have theirs in the report
 */
public record Sheets(String tableKey, int reported, IntFunction<Sheet> ofRow) {
    /** One page. */
    public record Sheet(String title, List<Figure> figures, List<Chart> charts) {}
}
