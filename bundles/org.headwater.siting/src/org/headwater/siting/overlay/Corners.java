package org.headwater.siting.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.gis.crs.Crs;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.vector.Shapes;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.siting.model.siting.Criterion;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A polygon from the coordinates that notices to mariners print. */
final class Corners {
    private static final String ANGLE =
            "(-?\\d+(?:\\.\\d+)?)(?:[°º ]+(\\d+(?:\\.\\d+)?)(?:['′’ ]+(\\d+(?:\\.\\d+)?))?)?[°º'′’\"″ ]*";
    private static final Pattern LETTERED =
            Pattern.compile(ANGLE + "([NS])[,; \\t]*" + ANGLE + "([EW])", Pattern.CASE_INSENSITIVE);
    private static final Pattern SIGNED = Pattern.compile("(-?\\d+(?:\\.\\d+)?)[,; \\t]+(-?\\d+(?:\\.\\d+)?)");

    private Corners() {}

    static Geometry polygon(Criterion criterion, Frame frame) throws InputException {
        List<Coordinate> corners = new ArrayList<>();
        for (String line : criterion
                .getCoordinates()
                .lines()
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .toList()) {
            Matcher lettered = LETTERED.matcher(line);
            Matcher signed = SIGNED.matcher(line);
            double[] degrees = lettered.matches()
                    ? new double[] {angle(lettered, 5), angle(lettered, 1)}
                    : signed.matches()
                            ? new double[] {Double.parseDouble(signed.group(2)), Double.parseDouble(signed.group(1))}
                            : new double[] {Double.NaN, Double.NaN};
            double[] xy = Math.abs(degrees[1]) <= 90 && Math.abs(degrees[0]) <= 360
                    ? frame.from(Crs.WGS84, degrees)
                    : new double[] {Double.NaN, 0};
            if (Double.isNaN(xy[0])) {
                throw Elements.fault(
                        criterion,
                        "\"" + line + "\" is not a latitude and a longitude on this map, such as 41°20.5'S 174°45'E");
            }
            corners.add(new Coordinate(xy[0], xy[1]));
        }
        corners.addAll(corners.subList(0, Math.min(1, corners.size())));
        Geometry polygon = corners.size() < 4 ? null : Shapes.FACTORY.createPolygon(corners.toArray(Coordinate[]::new));
        if (polygon == null || !polygon.isValid()) {
            throw Elements.fault(criterion, "its coordinates must be three corners or more, in order around the edge");
        }
        return polygon;
    }

    private static double angle(Matcher match, int first) {
        double minutes = match.group(first + 1) == null ? 0 : Double.parseDouble(match.group(first + 1));
        double seconds = match.group(first + 2) == null ? 0 : Double.parseDouble(match.group(first + 2));
        double size = Math.abs(Double.parseDouble(match.group(first))) + minutes / 60 + seconds / 3600;
        return minutes >= 60 || seconds >= 60 ? Double.NaN : "SWsw".contains(match.group(first + 3)) ? -size : size;
    }
}
