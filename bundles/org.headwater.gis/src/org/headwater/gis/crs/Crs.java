package org.headwater.gis.crs;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.model.Decimals;
import org.headwater.model.InputException;
import org.locationtech.jts.geom.Envelope;

/**
 * A reference system, with x east and y north whatever its definition says.
 *
 * @param definition "EPSG:2193", "EPSG:2193+7839", well-known text, PROJ's parameters, an Arc/Info .prj, or empty if unknown
 */
public record Crs(String definition) {
    public static final Crs WGS84 = new Crs("EPSG:4326");
    /** Taken to be in metres, at no known place. */
    public static final Crs UNKNOWN = new Crs("");

    private static final Pattern CODE = Pattern.compile(
            "(?i)(?:(?:urn:ogc:def:crs:)?epsg:[\\d.]*:|(?:\\+init=)?epsg: ?|https?://www.opengis.net/def/crs/epsg/[\\d.]+/)?(\\d{4,6})(?:\\+(?:epsg:)?(\\d{4,6}))?");
    private static final Map<String, Double> VERTICAL_UNITS_M =
            Map.of("m", 1.0, "ft", 0.3048, "cm", 0.01, "mm", 0.001, "km", 1000.0);
    private static final Map<String, Definition> SYSTEMS = new ConcurrentHashMap<>(Map.of(
            WGS84.definition,
            new Definition(
                    "WGS 84",
                    new Datum(6326, "World Geodetic System 1984", Spheroid.WGS84, 0, List.of()),
                    null,
                    1,
                    0)));

    public static Crs ofEpsg(int code) {
        return new Crs("EPSG:" + code);
    }

    /** Any form of definition. A faulty one fails when it is {@linkplain #checked checked}. */
    public static Crs parse(String text) {
        Matcher code = CODE.matcher(text.strip());
        if (text.strip().endsWith("CRS84")
                || text.strip().matches("(?s)GEOGCS\\[\"(GCS_WGS_1984|WGS 84)\"(?!.*VERTCS).*")) {
            return WGS84;
        }
        return new Crs(
                code.matches()
                        ? "EPSG:" + Integer.parseInt(code.group(1)) + (code.group(2) == null ? "" : "+" + code.group(2))
                        : text.strip());
    }

    /** For a file that states none: degrees if its coordinates could be, or else unknown. */
    public static Crs guess(Envelope extent, List<String> warnings) {
        boolean degrees = new Envelope(-180.5, 360.5, -90.5, 90.5).contains(extent);
        warnings.add("The file states no reference system, so its coordinates were taken as "
                + (degrees ? "degrees of WGS 84" : "metres, at no known place") + ". Set \"crs\" to say which it is.");
        return degrees ? WGS84 : UNKNOWN;
    }

    public boolean isKnown() {
        return !definition.isEmpty();
    }

    /** Looks it up now, so that no later use can fail. */
    public Crs checked(Path file) throws InputException {
        try {
            name();
            return this;
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    file,
                    "",
                    "its reference system cannot be used: " + e.getMessage()
                            + "; give one such as EPSG:2193 in \"crs\"",
                    e);
        }
    }

    private Definition system() {
        return SYSTEMS.computeIfAbsent(definition, text -> read(text).checked());
    }

    private static Definition read(String text) {
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            Definition system = Epsg.system(Integer.parseInt(code.group(1)));
            return code.group(2) == null
                    ? system
                    : system.withVerticalUnit(Epsg.verticalUnitM(Integer.parseInt(code.group(2))));
        }
        if (text.matches("(?is)projection\\s.*")) {
            return ArcInfoReader.read(text);
        }
        return text.contains("proj=") && !text.contains("[") ? ProjReader.read(text) : WktReader.read(text);
    }

    /** The code of its horizontal part, if EPSG lists one that is the same. */
    public OptionalInt epsg() {
        Matcher code = CODE.matcher(definition);
        if (code.matches()) {
            return OptionalInt.of(equals(WGS84) ? 4326 : Epsg.horizontal(Integer.parseInt(code.group(1))));
        }
        if (!isKnown() || system().datum().code() == 0) {
            return OptionalInt.empty();
        }
        int stated = Epsg.horizontal(definition.endsWith("]") ? WktReader.statedCode(definition) : 0);
        return Epsg.matches(stated, system()) ? OptionalInt.of(stated) : Epsg.identify(system());
    }

    public String name() {
        return isKnown() ? system().name().replace('_', ' ') : "unknown";
    }

    public boolean isGeographic() {
        return isKnown() && system().conversion() == null;
    }

    /** Of its heights, such as "m" or "ft", or "m of depth" if they count downwards. Empty if it states none. */
    public String verticalUnit() {
        return isKnown() && system().verticalUnitM() != 0 ? verticalUnit(system().verticalUnitM()) : "";
    }

    /** The feet of all surveys are one here, since they differ by a centimetre in a kilometre at most. */
    static String verticalUnit(double metres) {
        return VERTICAL_UNITS_M.entrySet().stream()
                        .filter(unit -> Math.abs(Math.abs(metres) / unit.getValue() - 1) < 2e-5)
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse("units of " + Decimals.format(Math.abs(metres)) + " m")
                + (metres < 0 ? " of depth" : "");
    }

    /** For a datum whose shift to WGS 84 is not known. */
    public Optional<String> warning() {
        return !isKnown() || system().datum().isTiedToWgs84()
                ? Optional.empty()
                : Optional.of(
                        "No shift from its datum, " + system().datum().name().replace('_', ' ')
                                + ", to WGS 84 is known, so places may be some hundreds of metres off. Set \"crs\" to a system that has one.");
    }

    /** Version 1, which every GIS reads. */
    public String wellKnownText() {
        return equals(WGS84)
                ? "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]"
                : definition.matches("(?s)(PROJCS|GEOGCS)\\[(?!.*VERTCS).*")
                        ? definition
                        : WktWriter.write(system(), epsg().orElse(0));
    }

    /** A copy of x, y pairs in another system. NaN where either is unknown, or a point lies outside a projection. */
    public double[] transform(double[] xy, Crs to) {
        if (equals(to)) {
            return xy.clone();
        }
        return isKnown() && to.isKnown()
                ? system().transform(xy, to.system())
                : Arrays.stream(xy).map(value -> Double.NaN).toArray();
    }

    /** Longitude from -180 to 180, and latitude. */
    public double[] toDegrees(double x, double y) {
        double[] degrees = transform(new double[] {x, y}, WGS84);
        degrees[0] = Math.abs(degrees[0]) > 180 ? Math.IEEEremainder(degrees[0], 360) : degrees[0];
        return degrees;
    }

    /** The length on the ground of a short step. */
    public double metres(double x, double y, double stepX, double stepY) {
        if (!isKnown()) {
            return Math.hypot(stepX, stepY);
        }
        double[] ends = transform(new double[] {x - stepX / 2, y - stepY / 2, x + stepX / 2, y + stepY / 2}, WGS84);
        double latitude = Math.toRadians((ends[1] + ends[3]) / 2);
        double squaredEccentricity = 6.69437999014e-3;
        double flattening = 1 - squaredEccentricity * Math.pow(Math.sin(latitude), 2);
        double primeVerticalM = 6_378_137 / Math.sqrt(flattening);
        return Math.hypot(
                Math.toRadians(Math.IEEEremainder(ends[2] - ends[0], 360)) * primeVerticalM * Math.cos(latitude),
                Math.toRadians(ends[3] - ends[1]) * primeVerticalM * (1 - squaredEccentricity) / flattening);
    }
}
