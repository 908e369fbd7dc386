package org.headwater.wave.assessment;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.resource.Records;
import org.headwater.series.SeriesFiles;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.Timeline;
import org.headwater.study.internal.Months;
import org.headwater.study.result.Chart;
import org.headwater.study.result.Column;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.study.result.Table;
import org.headwater.study.result.Trace;
import org.headwater.wave.model.wave.Sea;
import org.headwater.wave.model.wave.WaveAssessment;
import org.headwater.wave.model.wave.WavePackage;
import org.headwater.wave.sea.SeaStates;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Assesses one sea in full, and sets others beside it. */
@Component
public final class AssessmentEngine implements Engine {
    private final SeriesFiles files;

    @Activate
    public AssessmentEngine(@Reference SeriesFiles files) {
        this.files = files;
    }

    @Override
    public EClass studyType() {
        return WavePackage.Literals.WAVE_ASSESSMENT;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        WaveAssessment assessment = (WaveAssessment) study;
        context.progress("Reading the sea", 0);
        SeaStates sea = SeaStates.of(assessment.getSea(), Double.NaN, files, context);
        context.progress("Adding up", 0.5);
        Resource resource = Resource.of(sea);
        List<Resource> all = new ArrayList<>(List.of(resource));
        for (Sea other : assessment.getOthers()) {
            context.progress("Reading " + Elements.label(other), 0.6);
            all.add(Resource.of(SeaStates.of(other, Double.NaN, files, context)));
        }
        figures(resource, context, result);
        compare(all, result);
        TimeScales scales = resource.scales();
        Diagrams diagrams = new Diagrams(assessment, scales);
        Map<String, List<TimeScales.Period>> tables = new LinkedHashMap<>();
        tables.put("Typical seasons", resource.seasons());
        tables.put("Typical months", resource.months());
        tables.put("Years", resource.years());
        tables.put("Seasons", scales.seasons());
        tables.put("Months", scales.months());
        tables.forEach((title, periods) -> result.table(TimeScales.table(Keys.of(title), title, periods))
                .sheets(diagrams.sheets(Keys.of(title), periods)));
        context.progress("Diagrams", 0.7);
        diagrams.add(
                Stream.concat(resource.seasons().stream(), resource.months().stream())
                        .toList(),
                result);
        Extremes.add(assessment, scales, resource.years(), context, result);
        context.progress("Time scales", 0.9);
        if (assessment.getBuoy() != null) {
            Validation.add(sea, assessment.getBuoy(), files, context, result);
        }
        if (assessment.getClimateIndex() != null) {
            climate(resource, Records.series(files, context, assessment.getClimateIndex(), ""), result);
        }
        result.table(TimeScales.table("typical_hours", "Typical hours, in standard time", scales.typicalHours()))
                .table(TimeScales.table("typical_days", "Typical days", scales.typicalDays()))
                .table(TimeScales.table("days", "Days", scales.days()));
        series(scales, result);
    }

    private static void figures(Resource resource, StudyContext context, Result.Builder result) {
        SeaStates sea = resource.scales().sea();
        Tally all = resource.scales().all();
        double spanHours = (sea.ends()[sea.size() - 1] - sea.starts()[0]) / 3600.0;
        result.headline("mean_power", "Mean power", resource.powerKwPerM(), "kW/m")
                .headline(
                        "annual_energy", "Energy a year", resource.powerKwPerM() * Resource.YEAR_HOURS / 1000, "MWh/m")
                .headline("mean_height", "Mean height", all.mean(Tally.HEIGHT), "m")
                .headline("mean_period", "Mean energy period", all.mean(Tally.PERIOD), "s")
                .headline("coverage", "Time recorded", all.hours() / spanHours, "fraction")
                .figure("record_years", "Length of the record", spanHours / Resource.YEAR_HOURS, "yr")
                .figure("records", "Sea states", sea.size(), "")
                .figure("max_height", "Highest sea", all.maximum(Tally.HEIGHT), "m")
                .figure("critical_depth", "Depth from which the water is deep", all.mean(Tally.WAVELENGTH) / 2, "m");
        Stream.of(
                        Map.entry(
                                "typical_power:Mean power with every month at its true weight:kW/m",
                                resource.typicalKwPerM()),
                        Map.entry("mean_direction:Mean direction:°", all.directionDeg()),
                        Map.entry("variation:Coefficient of variation:", resource.variation()),
                        Map.entry("yearly_variation:That of the yearly means:", resource.yearlyVariation()),
                        Map.entry(
                                "seasonal_variability:Seasonal variability:", resource.variability(resource.seasons())),
                        Map.entry("monthly_variability:Monthly variability:", resource.variability(resource.months())))
                .filter(figure -> Double.isFinite(figure.getValue()))
                .forEach(figure -> {
                    String[] parts = figure.getKey().split(":", -1);
                    result.figure(parts[0], parts[1], figure.getValue(), parts[2]);
                });
        if (spanHours < 9.9 * Resource.YEAR_HOURS) {
            context.warn("The record is shorter than the ten years that a site assessment needs.");
        }
        if (Math.abs(resource.typicalKwPerM() / resource.powerKwPerM() - 1) > 0.03) {
            context.warn("Gaps fall unevenly over the year: with every month at its true weight the mean power is "
                    + Decimals.format(Decimals.rounded(resource.typicalKwPerM(), 3)) + " kW/m.");
        }
        if (Double.isNaN(sea.latitudeDeg())) {
            context.warn("The sea has no latitude, so its seasons are named as southern ones. Give it a site.");
        }
        context.note("December counts with the following year's season. The strongest are "
                + Resource.extreme(resource.seasons(), 1).name() + " and "
                + Resource.extreme(resource.months(), 1).name() + ", the weakest "
                + Resource.extreme(resource.seasons(), -1).name() + " and "
                + Resource.extreme(resource.months(), -1).name() + ".");
    }

    private static void compare(List<Resource> all, Result.Builder result) {
        BiFunction<Resource, double[], Trace> trace = (resource, values) -> all.size() == 1
                ? Trace.stacked(resource.name(), "wave", values)
                : Trace.line(resource.name(), "", values);
        result.chart(Months.chart(
                "months",
                "Power in a typical month",
                "kW/m",
                all.stream()
                        .map(resource -> trace.apply(resource, resource.monthly()))
                        .toArray(Trace[]::new)));
        List<String> years = all.stream()
                .flatMap(resource -> resource.years().stream())
                .map(TimeScales.Period::name)
                .distinct()
                .sorted()
                .toList();
        if (years.size() > 1) {
            result.chart(new Chart.Bars(
                    "years",
                    "Power in each year",
                    "kW/m",
                    "Year",
                    years,
                    all.stream()
                            .map(resource -> trace.apply(
                                    resource,
                                    years.stream()
                                            .mapToDouble(name -> power(resource.years(), name))
                                            .toArray()))
                            .toList()));
        }
        Rows<Resource> rows = new Rows<>(all)
                .text("site", "Site", Resource::name)
                .number("mean_power", "Power", "kW/m", Resource::powerKwPerM)
                .number("variation", "Variation", "", Resource::variation)
                .number("yearly_variation", "By year", "", Resource::yearlyVariation)
                .number("seasonal_variability", "By season", "", resource -> resource.variability(resource.seasons()))
                .number("monthly_variability", "By month", "", resource -> resource.variability(resource.months()));
        Stream.of("Summer", "Autumn", "Winter", "Spring")
                .forEach(season -> rows.number(
                        Keys.of(season) + "_share",
                        season,
                        "fraction",
                        resource -> power(resource.seasons(), season)
                                / resource.seasons().stream()
                                        .mapToDouble(TimeScales.Period::power)
                                        .sum()));
        result.table(rows.table("sites", "Power, its variability and its seasons"));
    }

    private static double power(List<TimeScales.Period> periods, String name) {
        return periods.stream()
                .filter(period -> period.name().equals(name))
                .mapToDouble(TimeScales.Period::power)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static void climate(Resource resource, Records index, Result.Builder result) {
        Map<String, Double> yearly = index.rows()
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> Integer.toString(Instant.ofEpochSecond(
                                        (index.axis().start(row) + index.axis().end(row)) / 2)
                                .atZone(ZoneOffset.UTC)
                                .getYear()),
                        Collectors.averagingDouble(row -> index.values()[row])));
        ToDoubleFunction<TimeScales.Period> value = year -> yearly.getOrDefault(year.name(), Double.NaN);
        Table table = new Rows<>(resource.years().stream()
                        .filter(year -> yearly.containsKey(year.name()) && year.coverage() >= 0.7)
                        .toList())
                .text("year", "Year", TimeScales.Period::name)
                .number("mean_power", "Power", "kW/m", TimeScales.Period::power)
                .number("index", "Index", "", value)
                .text(
                        "phase",
                        "As a Southern Oscillation",
                        year -> value.applyAsDouble(year) < -1
                                ? "El Niño"
                                : value.applyAsDouble(year) > 1 ? "La Niña" : "neutral")
                .table("climate", "Power and the climate index");
        result.table(table);
        double correlation = table.rows() < 3
                ? Double.NaN
                : new PearsonsCorrelation().correlation(table.numbers("index"), table.numbers("mean_power"));
        if (Double.isFinite(correlation)) {
            result.figure("climate_correlation", "Correlation of yearly power with the index", correlation, "");
        }
    }

    private static void series(TimeScales scales, Result.Builder result) {
        SeaStates sea = scales.sea();
        int step = Math.max(3600, sea.stepSeconds());
        Timeline timeline = new Timeline(
                Instant.ofEpochSecond(sea.starts()[0]),
                step,
                (int) Math.max(1, (sea.ends()[sea.size() - 1] - sea.starts()[0] + step - 1) / step),
                sea.zone());
        double[] power = sea.on(timeline, state -> sea.powerKwPerM()[state], 1e-9);
        result.table(new Table(
                "steps",
                "Each step",
                List.of(
                        new Column.Time("time", "Time", timeline),
                        new Column.Numeric(
                                "height", "Height", "m", sea.on(timeline, state -> sea.heightM()[state], 1e-9)),
                        new Column.Numeric(
                                "energy_period",
                                "Energy period",
                                "s",
                                sea.on(timeline, state -> sea.periodS()[state], 1e-9)),
                        new Column.Numeric("power", "Power", "kW/m", power))));
        result.chart(new Chart.OverTime(
                "power",
                "Power over the record",
                "kW/m",
                timeline,
                List.of(Trace.line("Power", "wave", power)),
                0,
                timeline.steps()));
        Map<String, Double> coverage = scales.months().stream()
                .collect(Collectors.toMap(TimeScales.Period::name, TimeScales.Period::coverage));
        Rows<TimeScales.Period> rows = new Rows<>(scales.years()).text("year", "Year", TimeScales.Period::name);
        IntStream.range(0, 12)
                .forEach(month -> rows.number(
                        Keys.of(Months.NAMES.get(month)),
                        Months.NAMES.get(month),
                        "fraction",
                        year -> coverage.getOrDefault(year.name() + (month < 9 ? "-0" : "-") + (month + 1), 0.0)));
        result.table(rows.table("coverage", "Time recorded in each month"));
    }
}
