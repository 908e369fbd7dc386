package org.headwater.gis.raster;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;

/**
 * The reference system of a NetCDF grid, from its grid mapping as appendix F of the CF conventions defines it.
 *
 * @param scale takes the file's coordinates to the unit of that system
 */
record NetCdfMapping(Crs crs, double scale) {
    private static final Map<String, Double> METRES = Map.of(
            "m|met(er|re)s?", 1.0,
            "km|kilomet(er|re)s?", 1000.0,
            "100 ?km", 100_000.0,
            "ft|foot|feet|international_f(oo|ee)t", 0.3048,
            "us_survey_f(oo|ee)t", 1200.0 / 3937);

    static Optional<Double> metres(String unit) {
        return METRES.entrySet().stream()
                .filter(each -> unit.toLowerCase(Locale.ROOT).matches(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The mapping that a grid names, alone or as the first of a list such as "osgb: x y wgs84: lat lon". */
    static Optional<Variable> named(List<Variable> all, Variable grid) {
        String name = grid.text("grid_mapping").split(":", -1)[0].strip();
        return all.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    static NetCdfMapping of(Path file, List<Variable> all, Variable grid, Variable x) throws InputException {
        boolean degrees = NetCdfAxis.EAST.isDegrees(x)
                || x.units().startsWith("degree")
                || (x.name().matches("(?i)lon.*") && metres(x.units()).isEmpty());
        double unitM = metres(x.units()).orElse(1.0);
        Variable mapping = named(all, grid).orElse(null);
        if (mapping == null) {
            return degrees ? new NetCdfMapping(Crs.WGS84, 1) : new NetCdfMapping(Crs.UNKNOWN, unitM);
        }
        Optional<String> stated = Stream.of("spatial_ref", "crs_wkt", "epsg_code", "esri_pe_string")
                .map(mapping::text)
                .filter(text -> !text.isBlank())
                .findFirst();
        if (stated.isPresent()) {
            // Coordinates in feet belong to a system in feet, but kilometres are often laid on one in metres.
            boolean rescaled = unitM > 1 && !stated.get().matches("(?is).*UNIT\\[\"(kilomet|km).*");
            return new NetCdfMapping(Crs.parse(stated.get()), rescaled ? unitM : 1);
        }
        String method = mapping.text("grid_mapping_name");
        if (degrees) {
            boolean shifted =
                    mapping.numbers("towgs84").length > 0 || mapping.number("longitude_of_prime_meridian", 0) != 0;
            return new NetCdfMapping(shifted ? Crs.parse(geographic(mapping)) : Crs.WGS84, 1);
        }
        if (method.isEmpty() || method.equals("latitude_longitude")) {
            return new NetCdfMapping(method.isEmpty() ? Crs.UNKNOWN : Crs.WGS84, unitM);
        }
        return projected(file, mapping, x, unitM);
    }

    /** A false origin is in the unit of the coordinates. */
    private static NetCdfMapping projected(Path file, Variable mapping, Variable x, double unitM)
            throws InputException {
        String projection = projection(file, mapping);
        if (!x.units().isEmpty() && metres(x.units()).isEmpty()) {
            throw new InputException(file, "variable " + x.name(), "its unit, " + x.units() + ", is no known length");
        }
        return new NetCdfMapping(
                Crs.parse("PROJCS[\"" + mapping.text("grid_mapping_name").replace('_', ' ') + " by parameters\","
                        + geographic(mapping) + ","
                        + projection
                        + parameter("false_easting", unitM * mapping.number("false_easting", 0))
                        + parameter("false_northing", unitM * mapping.number("false_northing", 0))
                        + ",UNIT[\"metre\",1]]"),
                unitM);
    }

    private static String geographic(Variable mapping) {
        double majorM = mapping.number("semi_major_axis", mapping.number("earth_radius", Double.NaN));
        double minorM = mapping.number("semi_minor_axis", majorM);
        double inverseFlattening = Double.isNaN(majorM)
                ? 298.257223563
                : mapping.number("inverse_flattening", minorM == majorM ? 0 : majorM / (majorM - minorM));
        double[] shift = mapping.numbers("towgs84");
        String toWgs84 = shift.length == 0
                ? ""
                : Arrays.stream(Arrays.copyOf(shift, 7))
                        .mapToObj(NetCdfMapping::plain)
                        .collect(Collectors.joining(",", ",TOWGS84[", "]"));
        return "GEOGCS[\"unnamed\",DATUM[\"unnamed\",SPHEROID[\"unnamed\","
                + plain(Double.isNaN(majorM) ? 6_378_137 : majorM) + "," + plain(inverseFlattening) + "]" + toWgs84
                + "],PRIMEM[\"unnamed\"," + plain(mapping.number("longitude_of_prime_meridian", 0))
                + "],UNIT[\"degree\",0.0174532925199433]]";
    }

    /** The method and its parameters, by the names that they have in well-known text. */
    private static String projection(Path file, Variable mapping) throws InputException {
        double longitude = mapping.number(
                "longitude_of_central_meridian",
                mapping.number(
                        "straight_vertical_longitude_from_pole", mapping.number("longitude_of_projection_origin", 0)));
        double latitude = mapping.number("latitude_of_projection_origin", 0);
        double[] parallels = mapping.numbers("standard_parallel");
        double parallel = mapping.number("standard_parallel", latitude);
        String meridian = parameter("central_meridian", Math.IEEEremainder(longitude, 360));
        String origin = meridian + parameter("latitude_of_origin", latitude);
        String centre = parameter("longitude_of_center", Math.IEEEremainder(longitude, 360))
                + parameter("latitude_of_center", latitude);
        String scale = parameter(
                "scale_factor",
                mapping.number(
                        "scale_factor_at_central_meridian", mapping.number("scale_factor_at_projection_origin", 1)));
        String first = parameter("standard_parallel_1", parallel);
        String both = first + parameter("standard_parallel_2", parallels.length > 1 ? parallels[1] : parallel);
        return switch (mapping.text("grid_mapping_name")) {
            case "transverse_mercator" -> method("Transverse_Mercator") + origin + scale;
            case "lambert_conformal_conic" -> method("Lambert_Conformal_Conic_2SP") + origin + both;
            case "albers_conical_equal_area" -> method("Albers_Conic_Equal_Area") + centre + both;
            case "lambert_azimuthal_equal_area" -> method("Lambert_Azimuthal_Equal_Area") + centre;
            case "azimuthal_equidistant" -> method("Azimuthal_Equidistant") + centre;
            case "lambert_cylindrical_equal_area" -> method("Cylindrical_Equal_Area") + meridian + first;
            case "sinusoidal" -> method("Sinusoidal") + meridian;
            case "stereographic" -> method("Stereographic") + origin + scale;
            case "mercator" ->
                parallels.length > 0
                        ? method("Mercator_2SP") + meridian + first
                        : method("Mercator_1SP") + meridian + scale;
            case "polar_stereographic" ->
                parallels.length > 0
                        ? method(latitude < 0 || parallel < 0 ? "Stereographic_South_Pole" : "Stereographic_North_Pole")
                                + meridian
                                + first
                        : method("Polar_Stereographic") + origin + scale;
            default ->
                throw new InputException(
                        file,
                        "variable " + mapping.name(),
                        "its grid mapping, " + mapping.text("grid_mapping_name")
                                + ", cannot be used; resample the grid with gdalwarp -t_srs EPSG:4326");
        };
    }

    private static String method(String name) {
        return "PROJECTION[\"" + name + "\"]";
    }

    private static String parameter(String name, double value) {
        return ",PARAMETER[\"" + name + "\"," + plain(value) + "]";
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }
}
