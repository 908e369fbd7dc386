package org.headwater.gis.crs;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.model.InputException;
import org.locationtech.jts.geom.Envelope;

/**
 * A reference system, with x east and y north whatever its definition says. WGS 84 needs no database; any other opens
 * the EPSG database the first time that it is looked into, which takes a few seconds.
 *
 * @param definition "EPSG:2193", well-known text, or empty if unknown
 */
public record Crs(String definition) {
    public static final Crs WGS84 = new Crs("EPSG:4326");
    /** Taken to be in metres, at no known place. */
    public static final Crs UNKNOWN = new Crs("");

    private static final Pattern CODE =
            Pattern.compile("(?i)(?:(?:urn:ogc:def:crs:)?epsg:[\\d.]*:|epsg: ?)?(\\d{4,6})");

    public static Crs ofEpsg(int code) {
        return new Crs("EPSG:" + code);
    }

    public static Crs parse(String text) {
        Matcher code = CODE.matcher(text.strip());
        if (text.strip().endsWith("CRS84") || text.strip().matches("(?s)GEOGCS\\[\"(GCS_WGS_1984|WGS 84)\".*")) {
            return WGS84;
        }
        return code.matches() ? ofEpsg(Integer.parseInt(code.group(1))) : new Crs(text.strip());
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

    public OptionalInt epsg() {
        return definition.startsWith("EPSG:")
                ? OptionalInt.of(Integer.parseInt(definition.substring(5)))
                : isKnown() ? Sis.identify(definition) : OptionalInt.empty();
    }

    public String name() {
        return !isKnown() ? "unknown" : equals(WGS84) ? "WGS 84" : Sis.name(definition);
    }

    public boolean isGeographic() {
        return equals(WGS84) || (isKnown() && Sis.isGeographic(definition));
    }

    /** Version 1, which every GIS reads. */
    public String wellKnownText() {
        return equals(WGS84)
                ? "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]"
                : Sis.wellKnownText(definition);
    }

    /** A copy of x, y pairs in another system. NaN where either is unknown, or a point lies outside a projection. */
    public double[] transform(double[] xy, Crs to) {
        if (equals(to)) {
            return xy.clone();
        }
        return isKnown() && to.isKnown()
                ? Sis.transform(definition, to.definition, xy)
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
