package org.headwater.gis.vector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headwater.gis.Sidecars;
import org.headwater.gis.crs.Crs;
import org.headwater.model.InputException;
import org.headwater.series.ReadOptions;
import org.headwater.series.text.Cells;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A text table or a workbook with a point in each row. Its other columns are attributes. */
final class PointTable {
    private static final int MOST_TITLE_ROWS = 50;
    private static final int NZTM = 2193;

    private final Cells cells;
    private final int headingRow;
    private final CoordinateColumns columns;

    private PointTable(Cells cells, int headingRow, CoordinateColumns columns) {
        this.cells = cells;
        this.headingRow = headingRow;
        this.columns = columns;
    }

    /** @param crs decides between degrees and eastings in a table that has both */
    static Features read(Path file, @Nullable String sheet, @Nullable String crs) throws InputException {
        Cells cells = Cells.open(file, ReadOptions.builder().sheet(sheet).build());
        if (file.toFile().length() == 0) {
            throw new InputException(file, "", "it is empty");
        }
        boolean projected = crs != null && !Crs.parse(crs).checked(file).isGeographic();
        for (int row = 0; row < Math.min(MOST_TITLE_ROWS, cells.rowCount()); row++) {
            Optional<CoordinateColumns> columns = CoordinateColumns.find(cells.cells(row), projected);
            if (columns.isPresent()) {
                return new PointTable(cells, row, columns.get()).features();
            }
        }
        throw new InputException(
                file,
                "",
                "it is not a GeoPackage, shapefile, GeoJSON or KML file, nor a table with one pair of columns headed"
                        + " longitude and latitude, easting and northing, or x and y;"
                        + " convert any other format with ogr2ogr");
    }

    private Features features() throws InputException {
        List<String> headings = cells.cells(headingRow);
        int first = isRowOfUnits(headingRow + 1) ? headingRow + 2 : headingRow + 1;
        boolean[] numeric = new boolean[headings.size()];
        for (int column = 0; column < numeric.length; column++) {
            numeric[column] = isNumeric(column, first);
        }
        List<Feature> features = new ArrayList<>();
        List<String> unplaced = new ArrayList<>();
        for (int row = first; row < cells.rowCount(); row++) {
            if (isSummary(row)) {
                continue;
            }
            if (Cells.isMissing(cells.cell(row, columns.x())) || Cells.isMissing(cells.cell(row, columns.y()))) {
                unplaced.add(cells.place(row));
                continue;
            }
            if (cells.cells(row).size() > headings.size()) {
                throw new InputException(cells.path(), cells.place(row), "it has more cells than there are headings");
            }
            Coordinate point = new Coordinate(coordinate(row, columns.x()), coordinate(row, columns.y()));
            features.add(new Feature(Shapes.FACTORY.createPoint(point), attributes(row, numeric)));
        }
        List<String> notes = new ArrayList<>(cells.notes());
        notes.add("The points are from the columns " + headings.get(columns.x()) + " and " + headings.get(columns.y())
                + ".");
        return new Features(
                "Table of points",
                crs(),
                features,
                notes,
                unplaced.isEmpty()
                        ? List.of()
                        : List.of("Rows without coordinates were left out: " + unplaced.size() + ", from "
                                + unplaced.get(0) + "."));
    }

    private Crs crs() throws InputException {
        Crs stated = Sidecars.crs(cells.path());
        if (columns.degrees()) {
            return stated.isKnown() && stated.checked(cells.path()).isGeographic() ? stated : Crs.WGS84;
        }
        return cells.cell(headingRow, columns.x()).matches("(?i).*nztm.*") ? Crs.ofEpsg(NZTM) : stated;
    }

    private boolean isRowOfUnits(int row) {
        return (cells.cell(row, columns.x()) + cells.cell(row, columns.y())).matches("\\D+");
    }

    private boolean isSummary(int row) {
        return cells.cell(row, 0).matches("(?i)((grand )?totals?|sum|mean|average):?");
    }

    /** Codes with leading zeros stay text. */
    private boolean isNumeric(int column, int first) {
        return IntStream.range(first, cells.rowCount())
                .filter(row -> !Cells.isMissing(cells.cell(row, columns.y())))
                .allMatch(row -> Cells.isMissing(cells.cell(row, column))
                        || (cells.isNumber(row, column)
                                && !cells.cell(row, column).matches("0\\d+")));
    }

    private Map<String, @Nullable Object> attributes(int row, boolean[] numeric) throws InputException {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        for (int column = 0; column < numeric.length; column++) {
            String heading = cells.cell(headingRow, column);
            String cell = cells.cell(row, column);
            if (heading.isEmpty()) {
                continue;
            }
            if (numeric[column]) {
                attributes.put(heading, Cells.isMissing(cell) ? null : Double.valueOf(number(row, column)));
            } else {
                attributes.put(heading, cell.isEmpty() ? null : cell);
            }
        }
        return attributes;
    }

    private double coordinate(int row, int column) throws InputException {
        double value = number(row, column);
        if (columns.degrees() && Math.abs(value) > (column == columns.x() ? 360 : 90)) {
            throw new InputException(
                    cells.path(),
                    cells.place(row),
                    cells.cell(row, column) + " is no " + (column == columns.x() ? "longitude" : "latitude")
                            + " in degrees");
        }
        return columns.degrees() && CoordinateColumns.countsSouthOrWest(cells.cell(headingRow, column)) && value > 0
                ? -value
                : value;
    }

    /** A map file has no setting for the decimal mark, so the advice differs from that for a series. */
    private double number(int row, int column) throws InputException {
        try {
            return cells.number(row, column);
        } catch (InputException e) {
            throw new InputException(
                    e.file(),
                    e.place(),
                    e.problem().replaceFirst("; [^;]*$", "")
                            + (cells.isNumber(row, column)
                                    ? "; add a zero to its decimals"
                                    : "; write it as a decimal number"),
                    e);
        }
    }
}
