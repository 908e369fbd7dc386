package org.headwater.hybrid.simulation;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.headwater.study.Timeline;

/** Adds up a timeline's powers by calendar month and by year. A step that spans two months is shared between them. */
final class CalendarTotals {
    private final Timeline timeline;
    private final List<YearMonth> months = new ArrayList<>();
    private final long[] edges;

    CalendarTotals(Timeline timeline) {
        this.timeline = timeline;
        YearMonth last = YearMonth.from(timeline.end().minusSeconds(1).atZone(timeline.zone()));
        for (YearMonth month = YearMonth.from(timeline.time(0)); !month.isAfter(last); month = month.plusMonths(1)) {
            months.add(month);
        }
        edges = months.stream()
                .mapToLong(month -> month.plusMonths(1)
                        .atDay(1)
                        .atStartOfDay(timeline.zone())
                        .toEpochSecond())
                .toArray();
    }

    /** From January; the mean where several years were simulated. */
    double[] monthlyKwh(double[] powerKw, double years) {
        double[] each = eachMonthKwh(powerKw);
        double[] totals = new double[12];
        for (int i = 0; i < each.length; i++) {
            totals[months.get(i).getMonthValue() - 1] += each[i] / Math.max(1, Math.rint(years));
        }
        return totals;
    }

    List<String> years() {
        return months.stream()
                .map(month -> Integer.toString(month.getYear()))
                .distinct()
                .toList();
    }

    double[] yearlyKwh(double[] powerKw) {
        double[] each = eachMonthKwh(powerKw);
        double[] totals = new double[years().size()];
        for (int i = 0; i < each.length; i++) {
            totals[months.get(i).getYear() - months.get(0).getYear()] += each[i];
        }
        return totals;
    }

    private double[] eachMonthKwh(double[] powerKw) {
        double[] totals = new double[edges.length];
        int month = 0;
        for (int step = 0; step < powerKw.length; step++) {
            long time = timeline.epochSecond(step);
            while (time < timeline.epochSecond(step + 1)) {
                month += time >= edges[month] ? 1 : 0;
                long until = Math.min(timeline.epochSecond(step + 1), edges[month]);
                totals[month] += powerKw[step] * (until - time) / 3600;
                time = until;
            }
        }
        return totals;
    }
}
