package org.headwater.series.units;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headwater.series.units.Unit.Dimension;

/** The units that users write, in any usual spelling and letter case. */
public final class Units {
    private static final Map<String, Unit> KNOWN = new HashMap<>();
    private static final Pattern PRICE = Pattern.compile("(c|ct|cents?|p|[a-z]{3}|[a-z]{0,2}[$€£¥]|dollars|)/([km])wh");
    private static final int LONGEST = 60;
    /** Words and their symbols, in the order in which they are replaced. */
    private static final List<Map.Entry<Pattern, String>> WORDS = Stream.of(
                    "fahrenheit=f",
                    "centigrade=c",
                    "_?per_?(?!cent)=/",
                    "kilo=k",
                    "mega=m",
                    "giga=g",
                    "hecto=h",
                    "watts?=w",
                    "joules?=j",
                    "pascals?=pa",
                    "[-_]?(hours?|hrs?)=h",
                    "sec(ond)?s?=s",
                    "centi=c",
                    "met(re|er)s?=m",
                    "lit(re|er)s?=l",
                    "f(ee|oo)t=ft",
                    "miles?/h=mph",
                    "sq(?:uare)?_?(c?m)=$12",
                    "(c?m)_?sq(?:uared?)?=$12",
                    "cu(?:bic)?_?(m|ft)=$13",
                    "^([km]?[wj]h?)(c?m)-2=$1/$22",
                    "(?<=.)(h|d|day)-1$=/$1",
                    "deg(rees?)?_?(?=[cf])=deg",
                    "dollars?=\\$",
                    "euros?=eur",
                    "pounds?=gbp",
                    "pence=p",
                    "^(ct|cents?|usd|eur|gbp|aud|nzd|cad|\\$)_?([km]wh)$=$1/$2")
            .map(rule -> Map.entry(
                    Pattern.compile(rule.substring(0, rule.lastIndexOf('='))),
                    rule.substring(rule.lastIndexOf('=') + 1)))
            .toList();

    private static final double CUBIC_FOOT = 0.028316846592;

    static {
        add(
                Dimension.KILOWATT,
                "w watt watts=0.001; kw kilowatt kilowatts kwe kwh/h=1; mw megawatt megawatts=1000; gw=1e6");
        add(Dimension.KILOWATT, "kwh/d kwh/day=" + 1 / 24.0);
        add(Dimension.KILOWATT_HOUR, "wh=0.001; kwh=1; mwh=1000; gwh=1e6; mj=" + 1 / 3.6);
        add(Dimension.KILOWATT_PER_KILOWATT, "kw/kw kw/kwp w/w w/wp mw/mw mw/mwp pu=1; w/kw w/kwp=0.001");
        add(Dimension.KILOWATT_HOUR_PER_KILOWATT, "kwh/kw kwh/kwp=1; wh/kw wh/kwp=0.001");
        add(
                Dimension.WATT_PER_SQUARE_METRE,
                "w/m2 wm-2 wm2=1; kw/m2=1000; wh/m2/d wh/m2/day=" + 1 / 24.0 + "; kwh/m2/d kwh/m2/day kw-hr/m2/day="
                        + 1000 / 24.0 + "; mj/m2/d mj/m2/day=" + 1000 / 86.4);
        add(
                Dimension.WATT_HOUR_PER_SQUARE_METRE,
                "wh/m2 whm2=1; kwh/m2 kwhm2=1000; langley langleys cal/cm2=" + 41_840 / 3600.0 + "; mjm2=" + 1000 / 3.6
                        + "; mj/m2/hr mj/m2/h=" + 1000 / 3.6 + "; j/m2 jm-2=" + 1 / 3600.0 + "; kj/m2=" + 1 / 3.6
                        + "; mj/m2=" + 1000 / 3.6 + "; j/cm2=" + 10 / 3.6);
        add(Dimension.CELSIUS, "c °c degc degreec degreesc celsius celcius degreecelsius degreescelsius ℃=1");
        add(
                Dimension.METRE_PER_SECOND,
                "m/s ms-1 mps m/sec metres/second meters/second=1; km/h kmh kph=" + 1 / 3.6
                        + "; mph mp/h=0.44704; ft/s=0.3048; kn kt kts knt knot knots=" + 1852 / 3600.0);
        add(Dimension.DEGREE, "° deg degree degrees degt=1");
        add(Dimension.PASCAL, "pa=1; hpa mbar mb millibar millibars=100; kpa=1000; bar=1e5; atm=101325; inhg=3386.389");
        add(Dimension.METRE, "m metres meters=1; km=1000; cm=0.01; mm=0.001; ft feet=0.3048");
        add(Dimension.SECOND, "s sec seconds=1");
        add(
                Dimension.CUBIC_METRE_PER_SECOND,
                "m3/s m3s m3s-1 m3/sec cumec cumecs cms cubicmetres/second cubicmeters/second=1; l/s l/sec lps litres/second liters/second=0.001");
        add(
                Dimension.CUBIC_METRE_PER_SECOND,
                "cfs ft3/s cusec cusecs cubicfeet/second=" + CUBIC_FOOT + "; m3/h=" + 1 / 3600.0 + "; m3/d m3/day="
                        + 1 / 86_400.0 + "; ml/d ml/day=" + 1 / 86.4 + "; l/min=" + 1 / 60_000.0);
        add(Dimension.FRACTION, "1 fraction unitless=1; % percent=0.01");
        Stream.of("k", "kelvin").forEach(name -> KNOWN.put(name, new Unit(Dimension.CELSIUS, 1, -273.15)));
        Stream.of("f", "°f", "degf", "fahrenheit")
                .forEach(name -> KNOWN.put(name, new Unit(Dimension.CELSIUS, 5 / 9.0, -160 / 9.0)));
    }

    private Units() {}

    public static Optional<Unit> parse(String text) {
        String name = text.toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('³', '3')
                .replace('º', '°')
                .replace('−', '-')
                .replace("m*m", "m2")
                .replaceAll("[ _]per[ _]", "/")
                .replaceAll("[\\s\\u00a0^*·.()\\[\\]]", "");
        return bySymbols(name).or(() -> name.length() > LONGEST ? Optional.empty() : bySymbols(abbreviated(name)));
    }

    /** Turns "dollarspermegawatthour" into "$/mwh". */
    private static String abbreviated(String name) {
        String symbols = name;
        for (Map.Entry<Pattern, String> word : WORDS) {
            symbols = word.getKey().matcher(symbols).replaceAll(word.getValue());
        }
        // A lone letter is too easily something else: "hour" is no unit here, nor is "second".
        return symbols.length() > 1 ? symbols : name;
    }

    private static Optional<Unit> bySymbols(String name) {
        Matcher price = PRICE.matcher(name);
        if (price.matches() && !KNOWN.containsKey(name)) {
            double money = price.group(1).matches("c|ct|cents?|p") ? 0.01 : 1;
            return Optional.of(
                    new Unit(Dimension.PRICE_PER_KILOWATT_HOUR, price.group(2).equals("m") ? money / 1000 : money, 0));
        }
        // Names for programs spell m/s as m_s.
        return Optional.ofNullable(KNOWN.get(name.replace('_', '/')))
                .or(() -> Optional.ofNullable(KNOWN.get(name.replace("_", ""))));
    }

    /** The code of a price's currency, where its unit leaves no doubt. */
    public static Optional<String> currency(String text) {
        return Optional.of(text.toUpperCase(Locale.ROOT)
                        .replace("€", "EUR")
                        .replace("£", "GBP")
                        .replaceFirst(" ?(/|PER ) ?[KM]WH$", "/"))
                .filter(code -> code.matches("[A-Z]{3}/"))
                .map(code -> code.substring(0, 3));
    }

    /** A bare 1 is a unit only where one is expected. */
    public static boolean isKnown(String text) {
        return !text.equals("1") && parse(text).isPresent();
    }

    private static void add(Dimension dimension, String spellings) {
        for (String group : spellings.split("; ")) {
            String[] parts = group.split("=");
            for (String name : parts[0].split(" ")) {
                KNOWN.put(name, new Unit(dimension, Double.parseDouble(parts[1]), 0));
            }
        }
    }
}
