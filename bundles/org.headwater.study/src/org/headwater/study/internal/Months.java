package org.headwater.study.internal;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Trace;

/** The months of a year of 365 days, from January. */
public final class Months {
    public static final List<String> NAMES =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    private Months() {}

    public static int days(int month) {
        return Month.of(month + 1).minLength();
    }

    public static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, 12).mapToDouble(value).toArray();
    }

    /** The sum over the year of a value for each day. */
    public static double yearly(double[] daily) {
        return Arrays.stream(each(month -> daily[month] * days(month))).sum();
    }

    /** A table that starts with the month's name. */
    public static Rows<Integer> rows() {
        return new Rows<>(IntStream.range(0, 12).boxed().toList()).text("month", "Month", NAMES::get);
    }

    public static Chart chart(String key, String title, String unit, Trace... traces) {
        return new Chart.Bars(key, title, unit, "Month", NAMES, List.of(traces));
    }
}
