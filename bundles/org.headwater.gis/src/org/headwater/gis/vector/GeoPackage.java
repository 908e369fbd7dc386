package org.headwater.gis.vector;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.study.result.Column;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;

/** The feature tables of OGC GeoPackage 1.2. */
public final class GeoPackage {
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int EXTENDED_GEOMETRY = 0x20;
    private static final int OWN_SYSTEM = 100_000;
    private static final String SCHEMA = """
            PRAGMA application_id = 1196444487; PRAGMA user_version = 10200;
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
              organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
              description TEXT);
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
              identifier TEXT UNIQUE, description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
              PRIMARY KEY (table_name, column_name));
            INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL)
            """;

    private GeoPackage() {}

    static List<String> layers(Path file) throws InputException {
        return tables(file, "gpkg_geometry_columns");
    }

    /** The tables of tiles. */
    public static List<String> grids(Path file) throws InputException {
        return tables(file, "gpkg_tile_matrix_set");
    }

    public static boolean holdsOnlyGrids(Path file) throws InputException {
        return layers(file).isEmpty() && !grids(file).isEmpty();
    }

    private static List<String> tables(Path file, String register) throws InputException {
        try (Connection database = open(file, true)) {
            List<String> all = texts(database, "SELECT lower(name) FROM sqlite_master");
            if (!all.contains("gpkg_contents")) {
                throw new InputException(
                        file,
                        "",
                        "it is an SQLite database but no GeoPackage; convert SpatiaLite with ogr2ogr, or MBTiles with gdal_translate");
            }
            return all.contains(register) ? texts(database, "SELECT table_name FROM " + register) : List.of();
        } catch (SQLException e) {
            throw new InputException(file, "", "its database cannot be read: " + e.getMessage(), e);
        }
    }

    private static List<String> texts(Connection database, String query, Object... values) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (ResultSet rows = prepare(database, query, values).executeQuery()) {
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
        }
        return texts;
    }

    static Features read(Path file, @Nullable String wanted) throws InputException {
        List<String> layers = layers(file);
        List<String> fitting = layers.stream()
                .filter(layer -> wanted == null || layer.equalsIgnoreCase(wanted))
                .toList();
        if (fitting.size() != 1) {
            throw new InputException(
                    file,
                    "",
                    layers.isEmpty()
                            ? "it has no layer of features" + (grids(file).isEmpty() ? "" : ", only grids")
                            : "say in \"layer\" which one to use: " + String.join(", ", layers));
        }
        String query =
                "SELECT column_name, organization, organization_coordsys_id, definition FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE table_name = ?";
        try (Connection database = open(file, true);
                ResultSet about = prepare(database, query, fitting.get(0)).executeQuery()) {
            about.next();
            Crs crs = "EPSG".equalsIgnoreCase(about.getString(2))
                    ? Crs.ofEpsg(about.getInt(3))
                    : Crs.parse(about.getString(4).replaceFirst("^undefined$", ""));
            return new Features(
                    "GeoPackage",
                    crs,
                    features(database, fitting.get(0), about.getString(1)),
                    List.of("Read the layer " + fitting.get(0) + "."));
        } catch (SQLException | ParseException e) {
            throw new InputException(file, "layer " + fitting.get(0), "it cannot be read: " + e.getMessage(), e);
        }
    }

    private static List<Feature> features(Connection database, String layer, String geometryColumn)
            throws SQLException, ParseException {
        List<Feature> features = new ArrayList<>();
        try (ResultSet rows = database.createStatement().executeQuery("SELECT * FROM " + quoted(layer))) {
            while (rows.next()) {
                Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
                for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
                    String name = rows.getMetaData().getColumnName(column);
                    if (!name.equalsIgnoreCase(geometryColumn)
                            && !name.equals("fid")
                            && !(rows.getObject(column) instanceof byte[])) {
                        attributes.put(name, rows.getObject(column));
                    }
                }
                byte[] blob = rows.getBytes(geometryColumn);
                if (blob != null && (blob[3] & EXTENDED_GEOMETRY) != 0) {
                    throw new ParseException("its geometries are of a vendor's own type");
                }
                if (blob != null) {
                    features.add(new Feature(
                            CurvedWkb.read(Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[blob[3] >> 1 & 7], blob.length)),
                            attributes));
                }
            }
        }
        return features;
    }

    /** Into a file that is empty or does not exist. */
    public static void write(Path file, List<Export> layers, Crs crs) throws IOException {
        try (Connection database = open(file, false);
                Statement statement = database.createStatement()) {
            database.setAutoCommit(false);
            statement.executeUpdate(SCHEMA);
            addSystem(database, Crs.WGS84);
            int system = crs.isKnown() ? addSystem(database, crs) : -1;
            for (Export layer : layers) {
                addLayer(database, layer, system);
            }
            database.commit();
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static int addSystem(Connection database, Crs crs) throws SQLException {
        int id = crs.epsg().orElse(OWN_SYSTEM);
        prepare(
                        database,
                        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
                        crs.name(),
                        id,
                        id == OWN_SYSTEM ? "NONE" : "EPSG",
                        id,
                        crs.wellKnownText())
                .execute();
        return id;
    }

    private static void addLayer(Connection database, Export layer, int system) throws SQLException {
        String type = List.of("MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON")
                .get(layer.kind().ordinal());
        String columns = layer.columns().stream()
                .map(column -> ", " + quoted(column.key()) + (column instanceof Column.Numeric ? " REAL" : " TEXT"))
                .collect(Collectors.joining());
        prepare(
                        database,
                        "CREATE TABLE " + quoted(layer.name())
                                + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom " + type + columns + ")")
                .execute();
        Envelope extent = new Envelope();
        try (PreparedStatement insert = database.prepareStatement("INSERT INTO " + quoted(layer.name())
                + " VALUES (NULL, ?" + ", ?".repeat(layer.columns().size()) + ")")) {
            for (Export.Item item : layer.items()) {
                extent.expandToInclude(item.geometry().getEnvelopeInternal());
                byte[] geometry = new WKBWriter().write(item.geometry());
                insert.setBytes(
                        1,
                        ByteBuffer.allocate(8 + geometry.length)
                                .putInt(0x47500000)
                                .putInt(system)
                                .put(geometry)
                                .array());
                for (int i = 0; i < layer.columns().size(); i++) {
                    insert.setObject(i + 2, Export.value(layer.columns().get(i), item.row()));
                }
                insert.execute();
            }
        }
        // A fixed time, so that the same result gives the same bytes.
        prepare(
                        database,
                        "INSERT INTO gpkg_contents VALUES (?, 'features', ?, '', '2000-01-01T00:00:00.000Z', ?, ?, ?, ?, ?)",
                        layer.name(),
                        layer.name(),
                        extent.getMinX(),
                        extent.getMinY(),
                        extent.getMaxX(),
                        extent.getMaxY(),
                        system)
                .execute();
        prepare(
                        database,
                        "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
                        layer.name(),
                        type,
                        system)
                .execute();
    }

    /** It is closed with its database. */
    private static PreparedStatement prepare(Connection database, String sql, Object... values) throws SQLException {
        PreparedStatement statement = database.prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    private static String quoted(String name) {
        return "\"" + name.replace("\"", "\"\"") + "\"";
    }

    private static Connection open(Path file, boolean readOnly) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        if (!readOnly) {
            config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        }
        // A file in a read-only folder can be read only as immutable, if it was last written with a log.
        return config.createConnection("jdbc:sqlite:" + file.toUri()
                + (readOnly && !Files.exists(Path.of(file + "-wal")) ? "?immutable=1" : ""));
    }
}
