package org.headwater.gis.vector;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonStreamParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.model.io.TextDecoding;
import org.headwater.model.io.UserFiles;
import org.headwater.study.result.Column;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** GeoJSON, by RFC 7946, and sequences of it. The older "crs" member is read but not written. */
public final class GeoJson {
    private GeoJson() {}

    static Features read(Path file) throws InputException {
        List<Feature> features = new ArrayList<>();
        Set<Crs> systems = new HashSet<>();
        // RFC 8142 puts a record separator before each text of a sequence.
        JsonStreamParser texts =
                new JsonStreamParser(TextDecoding.of(UserFiles.read(file, VectorFiles.LIMIT_MEGABYTES), null)
                        .text()
                        .replace('\u001E', ' '));
        try {
            while (texts.hasNext()) {
                JsonObject root = requireGeoJson(file, texts.next());
                addFeatures(root, features);
                if (root.get("crs") instanceof JsonObject stated) {
                    systems.add(crs(file, stated));
                }
            }
        } catch (JsonParseException e) {
            Matcher place = Pattern.compile("line \\d+ column \\d+").matcher(String.valueOf(e.getMessage()));
            throw new InputException(file, place.find() ? place.group() : "", "it is not well-formed JSON", e);
        } catch (UnsupportedOperationException e) {
            throw new InputException(file, "feature " + (features.size() + 1), String.valueOf(e.getMessage()), e);
        }
        if (systems.size() > 1) {
            throw new InputException(file, "", "its features are in several reference systems, which is not read");
        }
        return new Features("GeoJSON", systems.stream().findAny().orElse(Crs.WGS84), features, List.of());
    }

    private static JsonObject requireGeoJson(Path file, JsonElement text) throws InputException {
        JsonObject root = text instanceof JsonObject object ? object : new JsonObject();
        boolean esri = root.has("geometryType") || root.has("spatialReference");
        if (root.has("type") ? root.get("type").equals(new JsonPrimitive("Topology")) : esri) {
            throw new InputException(
                    file,
                    "",
                    "it is " + (esri ? "Esri JSON" : "TopoJSON")
                            + ", which is not read; convert it with ogr2ogr out.gpkg " + file.getFileName());
        }
        if (!root.has("type")) {
            throw new InputException(file, "", "it is JSON, but not GeoJSON: it has no \"type\"");
        }
        return root;
    }

    private static void addFeatures(JsonObject root, List<Feature> features) {
        for (JsonElement element :
                root.get("features") instanceof JsonArray members ? members.asList() : List.<JsonElement>of(root)) {
            JsonObject feature = element.getAsJsonObject();
            if ((feature.has("geometry") ? feature.get("geometry") : feature) instanceof JsonObject geometry) {
                features.add(new Feature(geometry(geometry), attributes(feature)));
            }
        }
    }

    private static Crs crs(Path file, JsonObject stated) throws InputException {
        JsonObject properties = stated.get("properties") instanceof JsonObject object ? object : new JsonObject();
        if (properties.get("name") instanceof JsonPrimitive name) {
            return Crs.parse(name.getAsString());
        }
        if (properties.get("code") instanceof JsonPrimitive code) {
            return Crs.ofEpsg(code.getAsInt());
        }
        throw new InputException(
                file,
                "",
                "its \"crs\" is a link, which is not followed; remove it, and give the system in the model's \"crs\"");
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
            return Shapes.collect(json.getAsJsonArray("geometries").asList().stream()
                    .map(part -> geometry(part.getAsJsonObject()))
                    .toList());
        }
        JsonArray coordinates = json.get("coordinates") instanceof JsonArray array ? array : new JsonArray();
        return type.startsWith("Multi")
                ? Shapes.collect(coordinates.asList().stream()
                        .map(part -> single(type.substring(5), part.getAsJsonArray()))
                        .toList())
                : single(type, coordinates);
    }

    private static Geometry single(String type, JsonArray coordinates) {
        return switch (type) {
            case "Point" ->
                coordinates.isEmpty() ? Shapes.FACTORY.createPoint() : Shapes.FACTORY.createPoint(point(coordinates));
            case "LineString" -> Shapes.FACTORY.createLineString(points(coordinates));
            case "Polygon" ->
                Shapes.polygon(
                        coordinates.asList().stream().map(GeoJson::points).toList());
            case "Feature", "FeatureCollection" -> Shapes.FACTORY.createGeometryCollection();
            default -> throw new UnsupportedOperationException("its type of geometry, " + type + ", is not read");
        };
    }

    private static Coordinate[] points(JsonElement line) {
        return line.getAsJsonArray().asList().stream()
                .map(each -> point(each.getAsJsonArray()))
                .toArray(Coordinate[]::new);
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
