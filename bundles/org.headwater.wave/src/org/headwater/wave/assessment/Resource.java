package org.headwater.wave.assessment;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.headwater.model.Elements;
import org.headwater.study.internal.Months;
import org.headwater.wave.sea.SeaStates;

/** The figures by which seas are compared. An index is NaN where the record is too short for it. */
record Resource(
        TimeScales scales,
        List<TimeScales.Period> years,
        List<TimeScales.Period> seasons,
        List<TimeScales.Period> months) {
    static final double YEAR_HOURS = 8766;

    static Resource of(SeaStates sea) {
        TimeScales scales = new TimeScales(sea);
        return new Resource(scales, scales.years(), scales.typicalSeasons(), scales.typicalMonths());
    }

    String name() {
        return Elements.label(scales.sea().sea());
    }

    double powerKwPerM() {
        return scales.all().mean(Tally.POWER);
    }

    /** With every month at its true weight, however well it was recorded. */
    double typicalKwPerM() {
        return months.size() < 12 ? Double.NaN : Months.yearly(monthly()) / 365;
    }

    double[] monthly() {
        return Months.each(month -> months.stream()
                .filter(period -> period.name().equals(Months.NAMES.get(month)))
                .mapToDouble(TimeScales.Period::power)
                .findFirst()
                .orElse(Double.NaN));
    }

    double variation() {
        return scales.all().deviation(Tally.POWER) / powerKwPerM();
    }

    double yearlyVariation() {
        double[] means = years.stream()
                .filter(year -> year.coverage() >= 0.7)
                .mapToDouble(TimeScales.Period::power)
                .toArray();
        return means.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(means)) / StatUtils.mean(means);
    }

    double variability(List<TimeScales.Period> typical) {
        return (extreme(typical, 1).power() - extreme(typical, -1).power()) / typicalKwPerM();
    }

    static TimeScales.Period extreme(List<TimeScales.Period> periods, int sign) {
        return Collections.max(periods, Comparator.comparingDouble(period -> sign * period.power()));
    }
}
