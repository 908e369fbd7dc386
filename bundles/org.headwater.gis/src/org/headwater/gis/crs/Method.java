package org.headwater.gis.crs;

import java.util.Arrays;
import java.util.List;

/** The projections that can be used, with their names in well-known text, Esri's dialect, EPSG and PROJ. */
enum Method {
    TRANSVERSE_MERCATOR(
            "Transverse_Mercator", "gausskruger transversemercatorcomplex transversemercator3d tmerc etmerc"),
    SOUTH_ORIENTATED("Transverse_Mercator_South_Orientated", ""),
    LAMBERT_CONIC(
            "Lambert_Conformal_Conic_2SP",
            "lambertconformalconic lambertconformalconic1sp lambertconicconformal1sp lambertconicconformal2sp lambertconicconformal2spmichigan lcc"),
    ALBERS("Albers_Conic_Equal_Area", "albers albersequalarea aea"),
    MERCATOR("Mercator_1SP", "mercator mercator2sp mercatorvarianta mercatorvariantb merc"),
    WEB_MERCATOR("Mercator_Auxiliary_Sphere", "popularvisualisationpseudomercator webmerc"),
    HOTINE(
            "Hotine_Oblique_Mercator",
            "hotineobliquemercatorvarianta hotineobliquemercatorazimuthnaturalorigin rectifiedskeworthomorphicnaturalorigin"),
    HOTINE_CENTRE(
            "Hotine_Oblique_Mercator_Azimuth_Center",
            "hotineobliquemercatorvariantb rectifiedskeworthomorphiccenter obliquemercator swissobliquecylindrical omerc somerc"),
    POLAR_STEREOGRAPHIC(
            "Polar_Stereographic",
            "polarstereographicvarianta polarstereographicvariantb stereographicnorthpole stereographicsouthpole"),
    STEREOGRAPHIC("Stereographic", "stere"),
    DOUBLE_STEREOGRAPHIC("Oblique_Stereographic", "doublestereographic sterea"),
    LAMBERT_AZIMUTHAL("Lambert_Azimuthal_Equal_Area", "laea"),
    AZIMUTHAL_EQUIDISTANT("Azimuthal_Equidistant", "modifiedazimuthalequidistant aeqd"),
    CASSINI("Cassini_Soldner", "cassini cass"),
    POLYCONIC("Polyconic", "americanpolyconic poly"),
    NEW_ZEALAND_MAP_GRID("New_Zealand_Map_Grid", "nzmg"),
    KROVAK("Krovak", "krovaknorthorientated"),
    CYLINDRICAL_EQUAL_AREA(
            "Cylindrical_Equal_Area", "lambertcylindricalequalarea lambertcylindricalequalareaspherical behrmann cea"),
    EQUIRECTANGULAR("Equirectangular", "equidistantcylindrical equidistantcylindricalspherical platecarree eqc"),
    SINUSOIDAL("Sinusoidal", "sinu"),
    MOLLWEIDE("Mollweide", "moll");

    private final String text;
    private final List<String> keys;

    Method(String text, String otherKeys) {
        this.text = text;
        keys = List.of((Names.key(text) + " " + otherKeys).split(" "));
    }

    static Method named(String name) {
        String key = Names.key(name);
        return Arrays.stream(values())
                .filter(method -> method.keys.contains(key))
                .findFirst()
                .orElseThrow(() -> unsupported(name));
    }

    static IllegalArgumentException unsupported(String name) {
        return new IllegalArgumentException(
                "the projection " + name + " is not supported, so reproject the file with gdalwarp or ogr2ogr");
    }

    String text() {
        return text;
    }
}
