package org.headwater.gis.crs;

import java.text.ParseException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.opengis.parameter.GeneralParameterValue;
import org.opengis.parameter.ParameterValue;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** Every call into Apache SIS. A system that cannot be used gives an {@link IllegalArgumentException}. */
final class Sis {
    /** In any unit. Only a damaged file has more, and the series of a projection break down there. */
    private static final double FARTHEST_COORDINATE = 1e12;

    /** Held, since Java forgets the level of a logger that nobody refers to. */
    private static final Logger LOG = Logger.getLogger("org.apache.sis");

    private static final Map<String, CoordinateReferenceSystem> SYSTEMS = new ConcurrentHashMap<>();
    private static final Map<String, Projection> PROJECTIONS = new ConcurrentHashMap<>();
    private static final Map<Ends, MathTransform> TRANSFORMS = new ConcurrentHashMap<>();
    private static final Pattern CENTRAL_MERIDIAN =
            Pattern.compile("(?i)longitude.of.(.*origin|.*cent(re|er))|central.meridian");

    private record Ends(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {}

    static {
        LOG.setLevel(Level.OFF);
        // Derby would write derby.log into the user's working directory.
        System.setProperty("derby.stream.error.method", "java.io.OutputStream.nullOutputStream");
    }

    private Sis() {}

    static String name(String definition) {
        return system(definition).getName().getCode().replace('_', ' ');
    }

    static boolean isGeographic(String definition) {
        return system(definition) instanceof GeographicCRS;
    }

    static OptionalInt identify(String definition) {
        Integer code = call(() -> {
            var finder = IdentifiedObjects.newFinder("EPSG");
            finder.setIgnoringAxes(true);
            var found = finder.findSingleton(system(definition));
            return Optional.ofNullable(found)
                    .map(match ->
                            IdentifiedObjects.getIdentifier(match, org.apache.sis.metadata.iso.citation.Citations.EPSG))
                    .map(id -> Integer.valueOf(id.getCode()))
                    .orElse(0);
        });
        return code > 0 ? OptionalInt.of(code) : OptionalInt.empty();
    }

    static String wellKnownText(String definition) {
        WKTFormat format = new WKTFormat();
        format.setConvention(Convention.WKT1_COMMON_UNITS);
        format.setIndentation(WKTFormat.SINGLE_LINE);
        return definition.startsWith("EPSG:")
                ? call(() -> format.format(CRS.getHorizontalComponent(CRS.forCode(definition))))
                : definition;
    }

    static double[] transform(String from, String to, double[] xy) {
        Projection projection = PROJECTIONS.computeIfAbsent(to, key -> Projection.of(system(key)));
        double[] degrees = apply(system(from), projection.base(), xy);
        if (Double.isNaN(projection.centralDeg())) {
            return degrees;
        }
        // SIS leaves 179° W a whole turn away from a central meridian of 173° E, and a cone has no such place.
        for (int i = 0; i < degrees.length; i += 2) {
            degrees[i] -= 360 * Math.rint((degrees[i] - projection.centralDeg()) / 360);
        }
        return apply(projection.base(), system(to), degrees);
    }

    /** A projected system's own degrees and its central meridian; or else the system itself, and NaN. */
    private record Projection(CoordinateReferenceSystem base, double centralDeg) {
        static Projection of(CoordinateReferenceSystem system) {
            if (system instanceof ProjectedCRS projected) {
                for (GeneralParameterValue parameter :
                        projected.getConversionFromBase().getParameterValues().values()) {
                    if (parameter instanceof ParameterValue<?> value
                            && CENTRAL_MERIDIAN
                                    .matcher(value.getDescriptor().getName().getCode())
                                    .matches()) {
                        return new Projection(
                                call(() -> AbstractCRS.castOrCopy(projected.getBaseCRS())
                                        .forConvention(AxesConvention.NORMALIZED)),
                                value.doubleValue(org.apache.sis.measure.Units.DEGREE));
                    }
                }
            }
            return new Projection(system, Double.NaN);
        }
    }

    private static double[] apply(CoordinateReferenceSystem from, CoordinateReferenceSystem to, double[] xy) {
        MathTransform transform = TRANSFORMS.computeIfAbsent(
                new Ends(from, to),
                key -> call(() -> CRS.findOperation(from, to, null).getMathTransform()));
        double[] moved = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            if (Math.max(Math.abs(xy[i]), Math.abs(xy[i + 1])) > FARTHEST_COORDINATE) {
                Arrays.fill(moved, i, i + 2, Double.NaN);
                continue;
            }
            try {
                transform.transform(xy, i, moved, i, 1);
            } catch (TransformException e) {
                Arrays.fill(moved, i, i + 2, Double.NaN);
            }
        }
        return moved;
    }

    private static CoordinateReferenceSystem system(String definition) {
        return SYSTEMS.computeIfAbsent(
                definition,
                key -> call(() -> {
                    CoordinateReferenceSystem flat =
                            CRS.getHorizontalComponent(key.startsWith("EPSG:") ? CRS.forCode(key) : parse(key));
                    if (flat == null) {
                        throw new IllegalArgumentException("it is neither geographic nor projected");
                    }
                    // Files put the easting or longitude first, whatever the authority says.
                    return AbstractCRS.castOrCopy(flat).forConvention(AxesConvention.RIGHT_HANDED);
                }));
    }

    private static CoordinateReferenceSystem parse(String text) throws ParseException {
        WKTFormat format = new WKTFormat();
        format.setConvention(Convention.WKT1_COMMON_UNITS);
        if (format.parseObject(text) instanceof CoordinateReferenceSystem system) {
            return system;
        }
        throw new ParseException("it is no reference system", 0);
    }

    @FunctionalInterface
    private interface Work<T> {
        T get() throws FactoryException, ParseException;
    }

    /** SIS and Derby find their parts through the thread's class loader, which under OSGi is not ours. */
    private static <T> T call(Work<T> work) {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(Sis.class.getClassLoader());
        try {
            return work.get();
        } catch (FactoryException | ParseException e) {
            throw new IllegalArgumentException(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), e);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
