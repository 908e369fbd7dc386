package org.headwater.gis.crs;

import java.util.Arrays;
import java.util.List;

/** A parameter of a projection, in degrees or metres, with its names in well-known text, EPSG and PROJ. */
enum Parameter {
    LATITUDE(
            "latitude_of_origin",
            "latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin latitudeofprojectioncentre lat0"),
    LONGITUDE(
            "central_meridian",
            "longitudeofcenter longitudeoforigin longitudeofnaturalorigin longitudeoffalseorigin longitudeofprojectioncentre lon0 lonc"),
    PARALLEL_1("standard_parallel_1", "latitudeof1ststandardparallel latitudeofstandardparallel lat1 latts"),
    PARALLEL_2("standard_parallel_2", "latitudeof2ndstandardparallel lat2"),
    AZIMUTH("azimuth", "azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis alpha"),
    GRID_ANGLE("rectified_grid_angle", "anglefromrectifiedtoskewgrid xyplanerotation gamma"),
    PSEUDO_PARALLEL("pseudo_standard_parallel_1", "latitudeofpseudostandardparallel"),
    SCALE(
            "scale_factor",
            "scalefactoratnaturalorigin scalefactoroninitialline scalefactoratprojectioncentre scalefactoronpseudostandardparallel ellipsoidscalingfactor k k0"),
    EASTING("false_easting", "eastingatfalseorigin eastingatprojectioncentre x0"),
    NORTHING("false_northing", "northingatfalseorigin northingatprojectioncentre y0");

    private final String text;
    private final List<String> keys;

    Parameter(String text, String otherKeys) {
        this.text = text;
        keys = List.of((Names.key(text) + " " + otherKeys).split(" "));
    }

    static Parameter named(String name) {
        String key = Names.key(name);
        return Arrays.stream(values())
                .filter(parameter -> parameter.keys.contains(key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the parameter " + name + " is not supported"));
    }

    String text() {
        return text;
    }

    boolean isLength() {
        return this == EASTING || this == NORTHING;
    }

    boolean isAngle() {
        return !isLength() && this != SCALE;
    }
}
