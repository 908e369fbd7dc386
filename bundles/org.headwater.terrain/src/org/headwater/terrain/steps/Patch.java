package org.headwater.terrain.steps;

import java.util.function.IntBinaryOperator;

/** A rectangle of a terrain's cells, which may reach beyond the terrain. */
public record Patch(int column, int row, int columns, int rows) {
    public int endColumn() {
        return column + columns;
    }

    public int endRow() {
        return row + rows;
    }

    public int cells() {
        return Math.multiplyExact(columns, rows);
    }

    public boolean isEmpty() {
        return columns <= 0 || rows <= 0;
    }

    /** The smallest that holds both. */
    public Patch with(Patch other) {
        return grown(
                Math.max(0, column - other.column),
                Math.max(0, other.endColumn() - endColumn()),
                Math.max(0, row - other.row),
                Math.max(0, other.endRow() - endRow()));
    }

    public Patch grown(int by) {
        return grown(by, by, by, by);
    }

    public Patch grown(int west, int east, int north, int south) {
        return new Patch(column - west, row - north, columns + west + east, rows + north + south);
    }

    public boolean contains(int atColumn, int atRow) {
        return atColumn >= column && atColumn < endColumn() && atRow >= row && atRow < endRow();
    }

    /** It has no columns or no rows if they do not meet. */
    public Patch within(Patch other) {
        int west = Math.max(column, other.column);
        int north = Math.max(row, other.row);
        return new Patch(
                west,
                north,
                Math.max(0, Math.min(endColumn(), other.endColumn()) - west),
                Math.max(0, Math.min(endRow(), other.endRow()) - north));
    }

    /** The number of a cell, row by row from the north-west corner. */
    public int cell(int atColumn, int atRow) {
        return (atRow - row) * columns + atColumn - column;
    }

    /** The number of an outermost cell among the outermost cells. */
    public int rimIndex(int atColumn, int atRow) {
        int across = atColumn - column;
        int down = atRow - row;
        return down == 0
                ? across
                : columns + (down - 1) * Math.min(2, columns) + (down == rows - 1 ? across : Math.min(1, across));
    }

    /** A value for each outermost cell, in the order of {@link #rimIndex}. */
    public int[] rim(IntBinaryOperator ofColumnAndRow) {
        Ints values = new Ints();
        for (int y = row; y < endRow(); y++) {
            for (int x = column, step = y == row || y == endRow() - 1 ? 1 : Math.max(1, columns - 1);
                    x < endColumn();
                    x += step) {
                values.add(ofColumnAndRow.applyAsInt(x, y));
            }
        }
        return values.toArray();
    }
}
