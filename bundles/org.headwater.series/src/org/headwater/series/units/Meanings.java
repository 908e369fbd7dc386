package org.headwater.series.units;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.headwater.model.Decimals;
import org.headwater.series.Quantity;

/** Guesses what a column measures from its heading, and knows which values of it are possible. */
public final class Meanings {
    private static final Pattern STATISTIC = Pattern.compile(
            ".*(clearsky|max|min$|std|sdev|gust|source|uncert|flag|illum|dew|wetbulb|cell|module|water|soil|instant$).*");
    private static final Pattern NINES = Pattern.compile("-?9{2,}(\\.9+)?|-9900|-?999\\.0|-32768");
    private static final String AT_HEIGHT = "(avg|mean)?(at)?(\\d+(m|ft|met(re|er)s)?)?(agl)?(avg|mean)?";
    private static final Map<Quantity, Pattern> NAMES = new EnumMap<>(Quantity.class);

    static {
        name(
                Quantity.GLOBAL_IRRADIANCE,
                "ghi|gh|global|(daily)?globalsolarexposure|global(horizontal|solar)?(irradian|irradiat|radiation).*|globalhorizontal|(solar|shortwave)(radiation|irradiance)|irradiance|allskysfcswdwn|swgdn|ssrd");
        name(Quantity.DIRECT_NORMAL_IRRADIANCE, "dni|gbn|dn|allskysfcswdni|beam|beamirradiance|(direct|beam)normal.*");
        name(
                Quantity.DIFFUSE_IRRADIANCE,
                "dhi|gdh|df|allskysfcswdiff|diffuse(horizontal)?(irradian.*|irradiat.*|radiation)?");
        name(Quantity.PLANE_IRRADIANCE, "poa|gi|planeofarray.*");
        name(
                Quantity.AIR_TEMPERATURE,
                "(t2m|tdry|tamb|tair|atmp|tempair|drybulb.*|(air|ambient)?temp(erature)?)" + AT_HEIGHT);
        name(
                Quantity.WIND_SPEED,
                "(wind|windspeed|wspd|ws|spd|speed|windvelocity|(?!v100?$)v\\d)" + AT_HEIGHT + "|spd\\d+m[nsew]{1,2}");
        name(
                Quantity.WIND_DIRECTION,
                "(winddirection|winddir|wdir|wd|direction|dir\\d?)" + AT_HEIGHT + "|dir\\d+m[nsew]{1,2}");
        name(Quantity.PRESSURE, "(sp|ps|pres|(air|surface|station)?pressure)" + AT_HEIGHT);
        name(Quantity.ALBEDO, "alb|(surface)?albedo|allskysrfalb");
        name(Quantity.SNOW_DEPTH, "snow|snowdepth");
        name(Quantity.ROUGHNESS, "(z0|roughness(length)?)" + AT_HEIGHT);
        name(Quantity.POWER, "load|demand|power|consumption");
        name(Quantity.FLOW, "q|(in|stream|river)?flow|discharge");
        name(Quantity.PRICE, ".*price|tariff");
    }

    private Meanings() {}

    public static Quantity of(String heading, String unitText) {
        String key = HeadingText.key(heading);
        Optional<Unit> unit = Units.parse(unitText);
        if (!STATISTIC.matcher(key).matches()) {
            for (Map.Entry<Quantity, Pattern> name : NAMES.entrySet()) {
                if (name.getValue().matcher(key).matches()
                        && unit.map(stated -> stated.convertsTo(canonical(name.getKey())))
                                .orElse(true)) {
                    return name.getKey() == Quantity.POWER
                                    && unit.filter(Unit::isAmount).isPresent()
                            ? Quantity.ENERGY
                            : name.getKey();
                }
            }
        }
        return unit.map(Meanings::byUnit).orElse(Quantity.UNKNOWN);
    }

    public static Unit canonical(Quantity quantity) {
        return Units.parse(quantity.canonicalUnit()).orElseThrow();
    }

    private static Quantity byUnit(Unit unit) {
        return switch (unit.dimension()) {
            case KILOWATT -> Quantity.POWER;
            case KILOWATT_HOUR -> Quantity.ENERGY;
            case KILOWATT_PER_KILOWATT, KILOWATT_HOUR_PER_KILOWATT -> Quantity.SPECIFIC_POWER;
            case CUBIC_METRE_PER_SECOND -> Quantity.FLOW;
            case PRICE_PER_KILOWATT_HOUR -> Quantity.PRICE;
            default -> Quantity.UNKNOWN;
        };
    }

    /** Kelvin and the units of pressure lie so far apart that the values tell which is meant. Empty for the rest. */
    public static String unitByMagnitude(Quantity quantity, double[] values) {
        if (quantity != Quantity.AIR_TEMPERATURE && quantity != Quantity.PRESSURE) {
            return "";
        }
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        double median = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
        if (quantity == Quantity.AIR_TEMPERATURE) {
            return median > 180 && median < 340 ? "K" : "";
        }
        return median > 2000 ? "Pa" : median > 200 ? "hPa" : median > 40 ? "kPa" : median < 2 ? "atm" : "";
    }

    /** In the canonical unit. */
    public static boolean isPossible(Quantity quantity, double value) {
        return switch (quantity) {
            case GLOBAL_IRRADIANCE, DIRECT_NORMAL_IRRADIANCE, DIFFUSE_IRRADIANCE, PLANE_IRRADIANCE ->
                value >= -50 && value <= 2000;
            case AIR_TEMPERATURE -> value >= -90 && value <= 65;
            case WIND_SPEED -> value >= 0 && value < 90;
            case WIND_DIRECTION -> value >= 0 && value <= 360;
            case PRESSURE -> value >= 30_000 && value <= 115_000;
            case ALBEDO -> value >= 0 && value <= 1;
            case ROUGHNESS, FLOW, SNOW_DEPTH -> value >= 0;
            case SPECIFIC_POWER -> value >= -0.2 && value <= 2;
            default -> true;
        };
    }

    /** Whether a value is a run of nines that the quantity cannot take, as loggers write for "missing". */
    public static boolean isMissingCode(Quantity quantity, Optional<Unit> unit, double value) {
        if (Math.abs(value) < 99) {
            return false;
        }
        boolean impossible = value <= -999
                ? quantity != Quantity.PRICE || value <= -9999
                : !isPossible(
                        quantity,
                        unit.map(stated -> value * stated.factor() + stated.offset())
                                .orElse(value));
        return impossible && NINES.matcher(Decimals.format(value)).matches();
    }

    private static void name(Quantity quantity, String pattern) {
        NAMES.put(quantity, Pattern.compile(pattern));
    }
}
