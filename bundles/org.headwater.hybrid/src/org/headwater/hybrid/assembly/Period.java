package org.headwater.hybrid.assembly;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.headwater.hybrid.model.hybrid.SystemStudy;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.device.Device;
import org.headwater.model.device.Load;
import org.headwater.model.project.Data;
import org.headwater.model.site.MonthlySeries;
import org.headwater.resource.Resources;
import org.headwater.resource.Span;
import org.headwater.series.summary.Moments;
import org.headwater.study.StudyContext;
import org.headwater.study.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The time that a study simulates.
 *
 * @param years what totals are divided by to give yearly figures
 */
record Period(Timeline timeline, double years) {
    /** Starts on a Monday, has 365 days, and keeps today's daylight saving. */
    private static final int TYPICAL_YEAR = 2018;

    private static final long DAY = 86_400;
    private static final long TOLERANCE_SECONDS = 2 * DAY;
    private static final long MOST_DEVICE_STEPS = 100_000_000;

    /** The study's own years if it gives them, or else those of its dated data, loads first. */
    static Period of(SystemStudy study, List<Device> devices, Resources resources, StudyContext context)
            throws InputException {
        List<Span> spans = new ArrayList<>();
        Optional<Span> ofLoad = Optional.empty();
        for (Device device : devices) {
            List<Span> own = resources.spans(device);
            spans.addAll(own);
            ofLoad = ofLoad.isEmpty() && device instanceof Load ? own.stream().findFirst() : ofLoad;
        }
        Optional<Span> shortest = spans.stream().min(Comparator.comparingLong(Span::seconds));
        Span lead = shortest.filter(span -> wholeYears(span) == 0)
                .orElse(ofLoad.or(() -> shortest).orElse(null));
        ZoneId zone = resources.zone();
        Period period;
        if (lead == null || study.getFirstYear() != null || study.getYears() != null) {
            ZonedDateTime start = lead == null || study.getFirstYear() != null
                    ? LocalDate.of(Objects.requireNonNullElse(study.getFirstYear(), TYPICAL_YEAR), 1, 1)
                            .atStartOfDay(zone)
                    : lead.start().atZone(zone);
            int years = study.getYears() != null ? study.getYears() : yearsOfData(lead, start, devices);
            period = stepped(study, start, start.plusYears(years).toInstant(), years, devices.size());
        } else {
            period = ofRecord(study, lead, zone, devices.size(), context);
            warnOfUnusedYears(spans, devices, period, context);
        }
        Timeline timeline = period.timeline();
        String dates = lead == null && study.getFirstYear() == null
                ? "a typical year, laid on the calendar of " + TYPICAL_YEAR
                        + (period.years() > 1.5 ? " and repeated" : "")
                : timeline.time(0).toLocalDate() + " to "
                        + timeline.time(timeline.steps() - 1).toLocalDate();
        context.note("Simulated " + dates + " in " + timeline.steps() + " steps of "
                + Moments.duration(timeline.stepSeconds()) + ", by the clock of " + Moments.zone(zone) + ".");
        return period;
    }

    private static Period ofRecord(SystemStudy study, Span lead, ZoneId zone, int devices, StudyContext context)
            throws InputException {
        ZonedDateTime start = lead.start().atZone(zone);
        int years = wholeYears(lead);
        if (years > 0) {
            return stepped(
                    study,
                    start,
                    Collections.min(List.of(lead.end(), start.plusYears(years).toInstant())),
                    years,
                    devices);
        }
        context.warn(Elements.label(lead.data()) + " covers only " + Math.round((double) lead.seconds() / DAY)
                + " days. Yearly figures are scaled up from those, and miss the other seasons.");
        return stepped(study, start, lead.end(), lead.seconds() / (365.0 * DAY), devices);
    }

    /** To the end of the dated record, or else one for each yearly factor. */
    private static int yearsOfData(@Nullable Span lead, ZonedDateTime start, List<Device> devices) {
        if (lead == null) {
            return factoredYears(devices).values().stream().reduce(1, Math::max);
        }
        boolean inside = start.toInstant().plusSeconds(TOLERANCE_SECONDS).isAfter(lead.start());
        return inside ? Math.max(1, wholeYears(new Span(lead.data(), start.toInstant(), lead.end()))) : 1;
    }

    private static Map<Data, Integer> factoredYears(List<Device> devices) {
        Map<Data, Integer> years = new LinkedHashMap<>();
        for (Device device : devices) {
            for (EObject used : device.eCrossReferences()) {
                if (used instanceof MonthlySeries series && series.getYearlyFactors() != null) {
                    years.put(series, series.getYearlyFactors().size());
                }
            }
        }
        return years;
    }

    private static void warnOfUnusedYears(List<Span> spans, List<Device> devices, Period period, StudyContext context) {
        Map<Data, Integer> held = factoredYears(devices);
        spans.forEach(span -> held.put(span.data(), wholeYears(span)));
        held.forEach((data, years) -> {
            if (years > Math.ceil(period.years())) {
                context.warn(Elements.label(data) + " holds " + years
                        + " years, and not all were simulated. Set the study's firstYear and years to use them.");
            }
        });
    }

    private static int wholeYears(Span span) {
        return (int) ChronoUnit.YEARS.between(
                span.start().atZone(ZoneOffset.UTC),
                span.end().plusSeconds(TOLERANCE_SECONDS).atZone(ZoneOffset.UTC));
    }

    private static Period stepped(SystemStudy study, ZonedDateTime start, Instant end, double years, int devices)
            throws InputException {
        long seconds = end.getEpochSecond() - start.toEpochSecond();
        int stepSeconds = study.getStep() * 60;
        long steps = seconds / stepSeconds;
        if (steps == 0) {
            throw Elements.fault(study, "its step is longer than its data");
        }
        if (steps * (devices + 10) > MOST_DEVICE_STEPS) {
            throw Elements.fault(
                    study,
                    steps + " steps of " + devices
                            + " devices are more than fit in memory; lengthen the step or simulate fewer years");
        }
        return new Period(
                new Timeline(start.toInstant(), stepSeconds, (int) steps, start.getZone()),
                years * steps * stepSeconds / seconds);
    }
}
