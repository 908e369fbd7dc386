package org.headwater.gis.vector;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;
import org.headwater.study.result.Column;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;

/** GeoJSON, by RFC 7946. The older "crs" member is read but not written. */
public final class GeoJson {
    private GeoJson() {}

    static Features read(Path file) throws InputException {
        JsonObject root;
        try {
            root = JsonParser.parseString(TextDecoding.of(UserFiles.read(file, VectorFiles.LIMIT_MEGABYTES), null)
                            .text())
                    .getAsJsonObject();
        } catch (JsonParseException e) {
            Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
            throw new InputException(file, place.find() ? place.group() : "", "it is not well-formed JSON", e);
        }
        if (!root.has("type")) {
            throw new InputException(file, "", "it is JSON, but not GeoJSON: it has no \"type\"");
        }
        List<Feature> features = new ArrayList<>();
        for (JsonElement element :
                root.has("features") ? root.getAsJsonArray("features").asList() : List.<JsonElement>of(root)) {
            JsonObject feature = element.getAsJsonObject();
            if ((feature.has("geometry") ? feature.get("geometry") : feature) instanceof JsonObject geometry) {
                features.add(new Feature(geometry(geometry), attributes(feature)));
            }
        }
        Crs crs = root.get("crs") instanceof JsonObject stated
                ? Crs.parse(stated.getAsJsonObject("properties").get("name").getAsString())
                : Crs.WGS84;
        return new Features("GeoJSON", crs, features, List.of());
    }

    private static Map<String, @Nullable Object> attributes(JsonObject feature) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        if (feature.get("properties") instanceof JsonObject properties) {
            properties
                    .asMap()
                    .forEach((name, value) -> attributes.put(
                            name,
                            value instanceof JsonPrimitive plain
                                    ? (plain.isNumber() ? (Object) plain.getAsDouble() : plain.getAsString())
                                    : value.isJsonNull() ? null : value.toString()));
        }
        return attributes;
    }

    private static Geometry geometry(JsonObject json) {
        String type = json.get("type").getAsString();
        if (type.equals("GeometryCollection")) {
            return Shapes.FACTORY.buildGeometry(json.getAsJsonArray("geometries").asList().stream()
                    .map(part -> geometry(part.getAsJsonObject()))
                    .toList());
        }
        JsonArray coordinates = json.getAsJsonArray("coordinates");
        return type.startsWith("Multi")
                ? Shapes.FACTORY.buildGeometry(coordinates.asList().stream()
                        .map(part -> single(type.substring(5), part.getAsJsonArray()))
                        .toList())
                : single(type, coordinates);
    }

    private static Geometry single(String type, JsonArray coordinates) {
        if (type.equals("Point")) {
            return Shapes.FACTORY.createPoint(point(coordinates));
        }
        if (type.equals("LineString")) {
            return Shapes.FACTORY.createLineString(points(coordinates).toCoordinateArray());
        }
        LinearRing[] rings = coordinates.asList().stream()
                .map(GeoJson::points)
                .map(ring -> {
                    ring.closeRing();
                    return Shapes.FACTORY.createLinearRing(ring.toCoordinateArray());
                })
                .toArray(LinearRing[]::new);
        return rings.length == 0
                ? Shapes.FACTORY.createPolygon()
                : Shapes.FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    }

    private static CoordinateList points(JsonElement line) {
        return new CoordinateList(line.getAsJsonArray().asList().stream()
                .map(each -> point(each.getAsJsonArray()))
                .toArray(Coordinate[]::new));
    }

    private static Coordinate point(JsonArray position) {
        return new Coordinate(position.get(0).getAsDouble(), position.get(1).getAsDouble());
    }

    /** @param layer in degrees */
    public static void write(Export layer, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out)
                .beginObject()
                .name("type")
                .value("FeatureCollection")
                .name("name")
                .value(layer.name())
                .name("features")
                .beginArray();
        for (Export.Item item : layer.items()) {
            json.beginObject().name("type").value("Feature").name("properties").beginObject();
            for (Column column : layer.columns()) {
                Object value = Export.value(column, item.row());
                if (value instanceof Double number) {
                    json.name(column.key()).jsonValue(Export.number(number));
                } else {
                    json.name(column.key()).value((String) value);
                }
            }
            json.endObject()
                    .name("geometry")
                    .beginObject()
                    .name("type")
                    .value(item.geometry().getGeometryType());
            json.name("coordinates")
                    .jsonValue(coordinates(item.geometry(), new StringBuilder()).toString())
                    .endObject()
                    .endObject();
        }
        json.endArray().endObject().flush();
    }

    private static StringBuilder coordinates(Geometry geometry, StringBuilder text) {
        if (geometry instanceof Point point) {
            return Export.position(point.getCoordinate(), text.append('[')).append(']');
        }
        text.append('[');
        if (geometry instanceof LineString line) {
            Arrays.stream(line.getCoordinates())
                    .forEach(point -> Export.position(point, text.append('[')).append("],"));
        } else {
            Export.members(geometry).forEach(member -> coordinates(member, text).append(','));
        }
        text.setLength(text.length() - (geometry.isEmpty() ? 0 : 1));
        return text.append(']');
    }
}
