package org.headwater.series.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headwater.model.InputException;
import org.headwater.model.site.WeatherFile;
import org.headwater.series.DataColumn;
import org.headwater.series.DataSet;
import org.headwater.series.Quantity;
import org.headwater.series.units.Columns;
import org.headwater.series.units.HeadingText;
import org.headwater.series.units.Meanings;
import org.jspecify.annotations.Nullable;

/** Takes the columns of a weather file in canonical units, with whatever had to be guessed or repaired. */
public final class WeatherColumns {
    private static final double USUAL_WIND_HEIGHT_M = 10;
    /** The formats whose wind is at that height by convention. */
    private static final Pattern OF_WEATHER_STATIONS = Pattern.compile(".*(EPW|TMY|SAM|PVWatts|PVGIS).*");
    /** A mast worth raising has a higher mean than this in knots, mph or km/h. */
    private static final double WINDIEST_MAST_M_PER_S = 10;

    private static final double RIVAL_SHARE = 0.03;
    private static final double RIVAL_DEGREES = 5;
    /** No place is this warm on average in °C. */
    private static final double WARMEST_MEAN_C = 40;

    /**
     * One column, with NaN for gaps.
     *
     * @param heightDoubt apart from the others, since it matters only where a wind is carried to another height
     */
    public record Level(
            String name, double heightM, double[] values, List<Doubt> doubts, Optional<Doubt> heightDoubt) {}

    private final DataSet data;
    private final WeatherFile settings;
    private final List<String> notes = new ArrayList<>();

    /** @param settings the model's corrections; a new element for none */
    public WeatherColumns(DataSet data, WeatherFile settings) {
        this.data = data;
        this.settings = settings;
    }

    /** Every height at which a quantity was measured, lowest first. Of several columns for one height, the first. */
    public List<Level> levels(Quantity quantity) throws InputException {
        String named = setting(columnSetting(quantity));
        List<DataColumn> columns = named == null ? Columns.of(data, quantity) : List.of(Columns.named(data, named));
        List<Level> levels = new ArrayList<>();
        for (DataColumn column : columns) {
            double heightM = heightM(column, quantity);
            if (levels.stream().noneMatch(level -> level.heightM() == heightM)) {
                levels.add(level(
                        column,
                        quantity,
                        columns.stream()
                                .filter(other -> other != column && heightM(other, quantity) == heightM)
                                .toList()));
            }
        }
        levels.sort(Comparator.comparingDouble(Level::heightM));
        return levels;
    }

    /** The guesses so far that the values or the format confirm, one sentence each. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private Level level(DataColumn column, Quantity quantity, List<DataColumn> rivals) throws InputException {
        List<Doubt> doubts = new ArrayList<>();
        double[] values = converted(column, quantity, doubts);
        for (DataColumn rival : rivals) {
            if (!columnSetting(quantity).isEmpty() && differs(values, rival, quantity)) {
                doubts.add(new Doubt(
                        column.name(),
                        "was taken as the " + quantity.label() + ", but \"" + rival.name()
                                + "\" could be that too, and differs.",
                        columnSetting(quantity)));
            }
        }
        Stalls stalls = Stalls.find(Columns.axis(data), values, quantity).orElse(null);
        if (stalls != null) {
            boolean repaired = settings.isRepair() && stalls.canRepair();
            values = repaired ? stalls.asGaps() : values;
            doubts.add(new Doubt(
                    column.name(),
                    stalls.finding() + (repaired ? " They are taken as gaps." : " They are used as they stand."),
                    stalls.canRepair() ? "repair" : columnSetting(quantity)));
        }
        boolean heightGuessed = quantity == Quantity.WIND_SPEED
                && settings.getWindHeight() == null
                && HeadingText.heightM(column).isEmpty();
        if (heightGuessed && OF_WEATHER_STATIONS.matcher(data.format()).matches()) {
            notes.add("the wind was taken as measured at 10 m.");
            heightGuessed = false;
        }
        return new Level(
                column.name(),
                heightM(column, quantity),
                values,
                doubts,
                heightGuessed
                        ? Optional.of(new Doubt(
                                column.name(), "states no height, and was taken as measured at 10 m.", "windHeight"))
                        : Optional.empty());
    }

    private boolean differs(double[] values, DataColumn rival, Quantity quantity) {
        try {
            double difference = Math.abs(mean(converted(rival, quantity, new ArrayList<>())) - mean(values));
            return difference > (quantity == Quantity.AIR_TEMPERATURE ? RIVAL_DEGREES : RIVAL_SHARE * mean(values));
        } catch (InputException impossible) {
            // A column that cannot be this quantity is no rival.
            return false;
        }
    }

    private double[] converted(DataColumn column, Quantity quantity, List<Doubt> doubts) throws InputException {
        String unit = setting(unitSetting(quantity));
        if (unit == null && !column.unit().isEmpty() && !column.unit().equals("-")) {
            unit = column.unit();
        }
        if (unit == null) {
            unit = likelyUnit(column, quantity);
            // The size of the values confirms W/m² and °C, but m/s only for a mast.
            boolean confirmed =
                    unit.equals(quantity.canonicalUnit()) && (quantity != Quantity.WIND_SPEED || isOfMast(column));
            String finding = "states no unit, and was taken as " + unit + ".";
            if (confirmed) {
                notes.add("\"" + column.name() + "\" " + finding);
            } else {
                doubts.add(new Doubt(column.name(), finding, unitSetting(quantity)));
            }
        }
        return Columns.convert(data, column, unit, quantity, Meanings.canonical(quantity), unitSetting(quantity));
    }

    private boolean isOfMast(DataColumn column) {
        return Stream.concat(Stream.of(column), Columns.of(data, Quantity.WIND_SPEED).stream())
                        .anyMatch(wind -> HeadingText.heightM(wind).orElse(0) > USUAL_WIND_HEIGHT_M)
                && mean(column.values()) <= WINDIEST_MAST_M_PER_S;
    }

    private String likelyUnit(DataColumn column, Quantity quantity) throws InputException {
        String certain = Meanings.unitByMagnitude(quantity, column.values());
        if (!certain.isEmpty()) {
            return certain;
        }
        return switch (quantity) {
            case AIR_TEMPERATURE -> mean(column.values()) > WARMEST_MEAN_C ? "degF" : quantity.canonicalUnit();
            case GLOBAL_IRRADIANCE, DIRECT_NORMAL_IRRADIANCE, DIFFUSE_IRRADIANCE -> irradianceUnit(column);
            default -> quantity.canonicalUnit();
        };
    }

    /** By the brightest row of any component, since they share a unit and the diffuse alone may be faint. */
    private String irradianceUnit(DataColumn column) throws InputException {
        double peak = data.columns().stream()
                .filter(other -> other == column
                        || other.unit().equals(column.unit())
                                && unitSetting(other.quantity()).equals("irradianceUnit"))
                .flatMapToDouble(other -> Arrays.stream(other.values()))
                .filter(value -> !Double.isNaN(value))
                .max()
                .orElse(0);
        int stepSeconds = Columns.axis(data).stepSeconds();
        if (peak <= 0) {
            return "W/m2";
        }
        if (stepSeconds == 86_400) {
            return peak <= 12 ? "kWh/m2" : peak <= 45 ? "MJ/m2" : peak <= 550 ? "W/m2" : "Wh/m2";
        }
        return peak <= 1.5 ? "kW/m2" : peak <= 5 && stepSeconds == 3600 ? "MJ/m2" : "W/m2";
    }

    private double heightM(DataColumn column, Quantity quantity) {
        if (quantity != Quantity.WIND_SPEED) {
            return column.heightM().orElse(2);
        }
        OptionalDouble stated = HeadingText.heightM(column);
        return settings.getWindHeight() != null ? settings.getWindHeight() : stated.orElse(USUAL_WIND_HEIGHT_M);
    }

    private @Nullable String setting(String name) {
        return name.isEmpty() ? null : (String) settings.eGet(settings.eClass().getEStructuralFeature(name));
    }

    /** The feature that names a quantity's column; empty if none does. */
    public static String columnSetting(Quantity quantity) {
        return switch (quantity) {
            case GLOBAL_IRRADIANCE -> "globalColumn";
            case DIRECT_NORMAL_IRRADIANCE -> "directColumn";
            case DIFFUSE_IRRADIANCE -> "diffuseColumn";
            case AIR_TEMPERATURE -> "temperatureColumn";
            case WIND_SPEED -> "windSpeedColumn";
            default -> "";
        };
    }

    /** The feature that gives a quantity's unit; empty if none does. */
    public static String unitSetting(Quantity quantity) {
        return switch (quantity) {
            case GLOBAL_IRRADIANCE, DIRECT_NORMAL_IRRADIANCE, DIFFUSE_IRRADIANCE -> "irradianceUnit";
            case AIR_TEMPERATURE -> "temperatureUnit";
            case WIND_SPEED -> "windSpeedUnit";
            case PRESSURE -> "pressureUnit";
            default -> "";
        };
    }

    private static double mean(double[] values) {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .average()
                .orElse(0);
    }
}
