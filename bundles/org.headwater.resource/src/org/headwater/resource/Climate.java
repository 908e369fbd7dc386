package org.headwater.resource;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.site.Weather;
import org.headwater.model.site.WeatherFile;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.checks.Doubt;
import org.headwater.series.checks.WeatherColumns;
import org.headwater.series.checks.WeatherColumns.Level;
import org.headwater.series.units.Columns;
import org.headwater.study.StudyContext;

/** A site's weather row by row, in canonical units, whether it came from a file or from monthly means. */
final class Climate {
    private final Weather weather;
    private final DataSet data;
    private final StudyContext context;
    private final WeatherFile settings;
    private final Map<Quantity, List<Level>> levels = new EnumMap<>(Quantity.class);

    Climate(Weather weather, DataSet data, StudyContext context) {
        this(
                weather,
                data,
                weather instanceof WeatherFile file ? file : SiteFactory.eINSTANCE.createWeatherFile(),
                context);
    }

    private Climate(Weather weather, DataSet data, WeatherFile settings, StudyContext context) {
        this.weather = weather;
        this.data = data;
        this.settings = settings;
        this.context = context;
    }

    /** The same weather in rows made from this, to which the model's names of columns and units no longer apply. */
    Climate remade(DataSet rows) {
        WeatherFile none = SiteFactory.eINSTANCE.createWeatherFile();
        none.setRepair(false);
        return new Climate(weather, rows, none, context);
    }

    boolean repairs() {
        return settings.isRepair();
    }

    /** For doubts about a column that the result rests on. */
    void warn(List<Doubt> doubts) {
        doubts.forEach(doubt -> context.warn(Elements.label(weather) + ": " + doubt.sentence()));
    }

    /** For doubts about a column that hardly moves the result. */
    void note(List<Doubt> doubts) {
        doubts.forEach(doubt -> context.note(Elements.label(weather) + ": " + doubt.sentence()));
    }

    Weather element() {
        return weather;
    }

    DataSet data() {
        return data;
    }

    TimeAxis axis() throws InputException {
        return Columns.axis(data);
    }

    /** Every height at which a quantity was measured, lowest first. */
    List<Level> levels(Quantity quantity) throws InputException {
        List<Level> found = levels.get(quantity);
        if (found == null) {
            WeatherColumns columns = new WeatherColumns(data, settings);
            found = columns.levels(quantity);
            columns.notes().forEach(note -> context.note(Elements.label(weather) + ": " + note));
            levels.put(quantity, found);
        }
        return found;
    }

    Optional<Level> nearest(Quantity quantity, double heightM) throws InputException {
        return levels(quantity).stream().min(Comparator.comparingDouble(level -> Math.abs(level.heightM() - heightM)));
    }

    /** The values nearest the ground; {@code absent} throughout if there are none. */
    double[] values(Quantity quantity, double absent) throws InputException {
        return nearest(quantity, 0)
                .map(Level::values)
                .orElseGet(() -> DoubleStream.generate(() -> absent)
                        .limit(data.rowCount())
                        .toArray());
    }

    /** For what matters little: a gap takes the last value before it. */
    static double[] carriedOver(double[] values) {
        double[] filled = values.clone();
        double last = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(Double.NaN);
        for (int row = 0; row < filled.length; row++) {
            last = Double.isNaN(filled[row]) ? last : filled[row];
            filled[row] = last;
        }
        return filled;
    }

    InputException lacks(String what, String feature) {
        return new InputException(
                data.file(),
                "",
                "it has no column of " + what + " that we recognise; name one in \"" + feature + "\" of \""
                        + weather.getId() + "\". Its columns are "
                        + data.columns().stream().map(DataColumn::name).collect(Collectors.joining(", ")));
    }
}
