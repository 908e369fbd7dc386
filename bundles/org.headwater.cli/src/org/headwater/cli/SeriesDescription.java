package org.headwater.cli;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.checks.Doubt;
import org.headwater.series.checks.Doubts;
import org.headwater.series.summary.Moments;
import org.headwater.series.summary.Summary;
import org.headwater.series.units.HeadingText;

/** Describes a table or a time series. */
final class SeriesDescription {
    private SeriesDescription() {}

    static Description of(Summary summary) {
        DataSet data = summary.data();
        List<String> warnings = Stream.concat(
                        data.warnings().stream(), Doubts.of(data).stream().map(Doubt::sentence))
                .toList();
        Description description = new Description(data.file(), data.format(), data.notes(), warnings);
        description.fact("Rows", Integer.toString(data.rowCount())).put("rows", data.rowCount());
        data.time()
                .ifPresentOrElse(
                        axis -> time(description, summary, axis),
                        () -> description.fact("Time", "none: a plain table"));
        data.location().ifPresent(place -> {
            double elevationM = place.elevationM().orElse(Double.NaN);
            description
                    .put("latitude", place.latitudeDeg())
                    .put("longitude", place.longitudeDeg())
                    .put("elevation_m", elevationM)
                    .put("crs", "EPSG:4326");
            description.fact(
                    "Place",
                    Description.number(place.latitudeDeg()) + ", " + Description.number(place.longitudeDeg())
                            + (Double.isNaN(elevationM) ? "" : ", " + Description.number(elevationM) + " m"));
        });
        for (Summary.Statistics statistics : summary.columns()) {
            DataColumn column = statistics.column();
            String meaning = column.isText()
                    ? "text"
                    : column.quantity() == Quantity.UNKNOWN
                            ? ""
                            : column.quantity().label();
            double heightM = HeadingText.heightM(column).orElse(Double.NaN);
            String atHeight =
                    Double.isNaN(heightM) || meaning.isEmpty() ? "" : " at " + Description.number(heightM) + " m";
            JsonObject json = description.column(
                    column.name(),
                    column.unit(),
                    meaning + atHeight,
                    statistics.missing(),
                    statistics.minimum(),
                    statistics.mean(),
                    statistics.maximum());
            json.add("sum", Description.element(statistics.sum()));
            json.addProperty(
                    "quantity",
                    column.isText() ? "text" : column.quantity().name().toLowerCase(Locale.ROOT));
            json.add("height_m", Description.element(heightM));
        }
        return description;
    }

    private static void time(Description description, Summary summary, TimeAxis axis) {
        boolean zoned = axis.zoneSource() != TimeAxis.ZoneSource.NONE;
        LongFunction<Object> stamp = second -> {
            OffsetDateTime time =
                    Instant.ofEpochSecond(second).atZone(axis.zone()).toOffsetDateTime();
            return (zoned ? DateTimeFormatter.ISO_OFFSET_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                    .format(time);
        };
        description
                .fact("Step", Moments.duration(axis.stepSeconds()))
                .put("step_seconds", axis.stepSeconds())
                .fact("Span", Summary.span(axis))
                .put("typical_year", axis.isTypicalYear())
                .put("start", stamp.apply(axis.start(0)))
                .put("end", stamp.apply(axis.end(axis.size() - 1)))
                .fact("Zone", Summary.zone(axis))
                .put("zone", zoned ? Moments.zone(axis.zone()) : null)
                .fact(
                        "Gaps",
                        summary.gaps() == 0
                                ? "no rows are missing"
                                : summary.gaps() + ", together " + Moments.duration(summary.missingSeconds()))
                .put("gaps", summary.gaps())
                .put("missing_seconds", summary.missingSeconds());
    }
}
