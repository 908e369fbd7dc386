package org.headwater.gis.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The extract of IOGP's EPSG dataset that releng/epsg-table.py writes. It is read when first needed. */
final class Epsg {
    /** Name, geographic system, unit and conversion. */
    private static final char PROJECTED = 'P';
    /** Name, datum and unit. */
    private static final char GEOGRAPHIC = 'G';
    /** Name, horizontal system and vertical system. */
    private static final char COMPOUND = 'K';
    /** The unit in metres, negative for depths. */
    private static final char VERTICAL = 'V';
    /** The method, and each parameter as name=value. */
    private static final char CONVERSION = 'C';
    /** Name, the keys of all its names, ellipsoid, prime meridian, and each shift as a box and seven terms. */
    private static final char DATUM = 'D';
    /** Semi-major axis and inverse flattening. */
    private static final char ELLIPSOID = 'E';
    /** Degrees east of Greenwich. */
    private static final char MERIDIAN = 'M';
    /** Metres or degrees. */
    private static final char UNIT = 'U';

    /** Within each kind, rows in use come before deprecated ones. */
    private static final Map<String, String> ROWS = read();

    /** Kept, since identifying a system looks at every one on its datum. */
    private static final Map<Integer, Datum> DATUMS = new ConcurrentHashMap<>();

    private Epsg() {}

    private static Map<String, String> read() {
        try (InputStream in =
                new GZIPInputStream(Objects.requireNonNull(Epsg.class.getResourceAsStream("epsg.tsv.gz")), 1 << 16)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            Map<String, String> rows = new LinkedHashMap<>(1 << 15);
            for (String line : text.split("\n")) {
                int tab = line.indexOf('\t');
                rows.put(line.substring(0, tab), line.substring(tab + 1));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean has(char kind, int code) {
        return ROWS.containsKey(String.valueOf(kind).concat(Integer.toString(code)));
    }

    private static String[] row(char kind, int code) {
        String row = ROWS.get(String.valueOf(kind).concat(Integer.toString(code)));
        if (row == null) {
            throw new IllegalArgumentException("EPSG:" + code + " is not known"
                    + (kind == GEOGRAPHIC ? " as a geographic or projected system" : ""));
        }
        return row.split("\t");
    }

    /** Those whose row holds a text. */
    private static IntStream codes(char kind, String text) {
        return ROWS.entrySet().stream()
                .filter(row -> row.getKey().charAt(0) == kind && row.getValue().contains(text))
                .mapToInt(row -> Integer.parseInt(row.getKey().substring(1)));
    }

    static Definition system(int code) {
        if (has(COMPOUND, code)) {
            String[] row = row(COMPOUND, code);
            Definition flat = system(Integer.parseInt(row[1]));
            return new Definition(
                    row[0], flat.datum(), flat.conversion(), flat.unit(), verticalUnitM(Integer.parseInt(row[2])));
        }
        boolean projected = has(PROJECTED, code);
        String[] row = row(projected ? PROJECTED : GEOGRAPHIC, code);
        int base = Integer.parseInt(row[1]);
        return new Definition(
                row[0],
                projected ? system(base).datum() : datum(base),
                projected ? conversion(Integer.parseInt(row[3])) : null,
                unit(Integer.parseInt(row[2])),
                0);
    }

    /** The code itself, unless it is of a compound system. */
    static int horizontal(int code) {
        return has(COMPOUND, code) ? Integer.parseInt(row(COMPOUND, code)[1]) : code;
    }

    static boolean isVertical(int code) {
        return has(VERTICAL, code);
    }

    static double verticalUnitM(int code) {
        return Double.parseDouble(row(VERTICAL, code)[0]);
    }

    static double unit(int code) {
        return Double.parseDouble(row(UNIT, code)[0]);
    }

    static double meridianDeg(int code) {
        return Double.parseDouble(row(MERIDIAN, code)[0]);
    }

    static Spheroid spheroid(int code) {
        String[] row = row(ELLIPSOID, code);
        return new Spheroid(Double.parseDouble(row[0]), Double.parseDouble(row[1]));
    }

    static Conversion conversion(int code) {
        String[] row = row(CONVERSION, code);
        if (row[0].equals("Krovak")) {
            throw Method.unsupported("Krovak with axes to the south and west");
        }
        Method method = Method.named(row[0]);
        Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
        for (int i = 1; i < row.length; i++) {
            String[] pair = row[i].split("=");
            values.put(Parameter.named(pair[0]), Double.valueOf(pair[1]));
        }
        return Conversion.of(method, values);
    }

    static boolean isDatum(int code) {
        return has(DATUM, code);
    }

    static Datum datum(int code) {
        return DATUMS.computeIfAbsent(code, Epsg::readDatum);
    }

    private static Datum readDatum(int code) {
        String[] row = row(DATUM, code);
        List<Shift> shifts = new ArrayList<>();
        for (int i = 4; i < row.length; i++) {
            List<Double> cells =
                    Arrays.stream(row[i].split(" ")).map(Double::valueOf).toList();
            shifts.add(new Shift(cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.subList(4, 11)));
        }
        return new Datum(
                code, row[0], spheroid(Integer.parseInt(row[2])), meridianDeg(Integer.parseInt(row[3])), shifts);
    }

    /** Those that EPSG or Esri calls by a name. */
    static Stream<Datum> datums(String name) {
        String key = " " + Names.key(name.replaceFirst("^D_| ensemble$", "")) + " ";
        return codes(DATUM, key)
                .filter(code -> row(DATUM, code)[1].contains(key))
                .mapToObj(Epsg::datum);
    }

    /** The code of a system with the same datum, projection and unit, and if possible the same name. */
    static OptionalInt identify(Definition system) {
        Conversion conversion = system.conversion();
        IntStream bases = codes(GEOGRAPHIC, "\t" + system.datum().code() + "\t");
        // Of the geographic systems on one datum, the one for maps has the datum's code less 2000, or else the last.
        IntStream candidates = conversion != null
                ? bases.flatMap(base -> codes(PROJECTED, "\t" + base + "\t"))
                : bases.boxed()
                        .sorted(Comparator.comparing(
                                        (Integer code) -> code != system.datum().code() - 2000)
                                .thenComparing(Comparator.reverseOrder()))
                        .mapToInt(Integer::intValue);
        List<Integer> matches =
                candidates.filter(code -> matches(code, system)).boxed().toList();
        return Stream.concat(
                        matches.stream().filter(code -> system(code).name().equals(system.name())), matches.stream())
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    static boolean matches(int code, Definition system) {
        try {
            Definition listed = system(code);
            Conversion conversion = listed.conversion();
            Conversion other = system.conversion();
            return listed.datum().code() == system.datum().code()
                    && Math.abs(listed.unit() / system.unit() - 1) < 1e-9
                    && (conversion == null ? other == null : other != null && conversion.matches(other));
        } catch (IllegalArgumentException unsupported) {
            return false;
        }
    }
}
