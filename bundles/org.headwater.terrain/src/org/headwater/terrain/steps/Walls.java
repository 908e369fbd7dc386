package org.headwater.terrain.steps;

/** The cross-section of a wall, and how its length is measured. */
public record Walls(double freeboardM, double crestWidthM, double batter, boolean alongCellEdges) {
    public double sectionM2(double waterDepthM) {
        double heightM = waterDepthM + freeboardM;
        return heightM * (crestWidthM + batter * heightM);
    }
}
