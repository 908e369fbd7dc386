package org.headwater.gis.crs;

import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.crs.AbstractCRS;
import org.apache.sis.referencing.cs.AxesConvention;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** Every call into Apache SIS. A system that cannot be used gives an {@link IllegalArgumentException}. */
final class Sis {
    /** Held, since Java forgets the level of a logger that nobody refers to. */
    private static final Logger LOG = Logger.getLogger("org.apache.sis");

    private static final Map<String, CoordinateReferenceSystem> SYSTEMS = new ConcurrentHashMap<>();
    private static final Map<List<String>, MathTransform> TRANSFORMS = new ConcurrentHashMap<>();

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
        MathTransform transform = TRANSFORMS.computeIfAbsent(
                List.of(from, to),
                key -> call(
                        () -> CRS.findOperation(system(from), system(to), null).getMathTransform()));
        double[] moved = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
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
