package org.headwater.series.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.headwater.model.InputException;
import org.headwater.model.site.SeriesFile;
import org.headwater.model.site.SiteFactory;
import org.headwater.model.site.WeatherFile;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.TimeAxis;
import org.headwater.series.units.Columns;
import org.headwater.series.units.Units;

/** The doubts about a whole data set, for showing a file. A study raises only those of the columns that it uses. */
public final class Doubts {
    private static final List<Quantity> LIGHT =
            List.of(Quantity.GLOBAL_IRRADIANCE, Quantity.DIRECT_NORMAL_IRRADIANCE, Quantity.DIFFUSE_IRRADIANCE);

    private Doubts() {}

    /** Of every column whose meaning is known, for a file that no model has corrected. */
    public static List<Doubt> of(DataSet data) {
        List<Doubt> doubts = new ArrayList<>(of(data, SiteFactory.eINSTANCE.createWeatherFile()));
        for (DataColumn column : data.columns()) {
            doubts.addAll(of(data, column, SiteFactory.eINSTANCE.createSeriesFile(), ""));
        }
        return doubts;
    }

    /** Of the sun, wind and temperature, with a model's corrections. */
    public static List<Doubt> of(DataSet data, WeatherFile settings) {
        TimeAxis axis = data.time().orElse(null);
        if (axis == null) {
            return List.of();
        }
        List<Doubt> doubts = new ArrayList<>();
        WeatherColumns columns = new WeatherColumns(data, settings);
        List<Sunlight.Component> light = new ArrayList<>();
        for (Quantity quantity : LIGHT) {
            double[] absent = new double[axis.size()];
            Arrays.fill(absent, Double.NaN);
            light.add(levels(columns, quantity, doubts).stream()
                    .findFirst()
                    .map(level -> new Sunlight.Component(level.name(), level.values()))
                    .orElse(new Sunlight.Component("", absent)));
        }
        doubts.addAll(Sunlight.check(axis, light.get(0), light.get(1), light.get(2), null)
                .doubts());
        levels(columns, Quantity.AIR_TEMPERATURE, doubts);
        // A column "wind" that never passes 1 is a plant's output for each unit of its rating.
        if (settings.getWindSpeedColumn() != null
                || Columns.of(data, Quantity.WIND_SPEED).stream()
                        .anyMatch(wind -> Arrays.stream(wind.values()).allMatch(speed -> speed == 0)
                                || Arrays.stream(wind.values()).anyMatch(speed -> speed > 1))) {
            levels(columns, Quantity.WIND_SPEED, doubts);
        }
        return doubts;
    }

    /**
     * Of one column of power, energy, flow or price, with a model's corrections.
     *
     * @param currency the project's; empty if unknown
     */
    public static List<Doubt> of(DataSet data, DataColumn column, SeriesFile settings, String currency) {
        Quantity quantity = column.quantity() == Quantity.ENERGY ? Quantity.POWER : column.quantity();
        boolean known = column.unit().isEmpty() || Units.isKnown(column.unit());
        if (data.time().isEmpty()
                || !known
                || !List.of(Quantity.POWER, Quantity.FLOW, Quantity.PRICE).contains(quantity)) {
            return List.of();
        }
        try {
            return SeriesColumn.of(data, column, settings, quantity.canonicalUnit(), currency)
                    .doubts();
        } catch (InputException e) {
            return List.of(refused(column.name(), e, "unit"));
        }
    }

    private static List<WeatherColumns.Level> levels(WeatherColumns columns, Quantity quantity, List<Doubt> doubts) {
        try {
            List<WeatherColumns.Level> levels = columns.levels(quantity);
            for (WeatherColumns.Level level : levels) {
                doubts.addAll(level.doubts());
                level.heightDoubt().ifPresent(doubts::add);
            }
            return levels;
        } catch (InputException e) {
            doubts.add(refused(quantity.label(), e, WeatherColumns.unitSetting(quantity)));
            return List.of();
        }
    }

    private static Doubt refused(String column, InputException cause, String setting) {
        return new Doubt(column, "cannot be used in a study: " + cause.problem() + ".", setting);
    }
}
