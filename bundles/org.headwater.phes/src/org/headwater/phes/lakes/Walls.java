package org.headwater.phes.lakes;

import org.headwater.phes.model.phes.ClosedLoopSearch;
import org.headwater.phes.model.phes.PhesFactory;
import org.headwater.phes.model.phes.SiteSearch;
import org.headwater.phes.model.phes.WallMeasure;

/** The cross-section of a wall, and how its length is measured. */
public record Walls(double freeboardM, double crestWidthM, double batter, boolean alongCellEdges) {
    /** Those of the ANU search, for a dam that no search describes. */
    public static final Walls USUAL = of(PhesFactory.eINSTANCE.createClosedLoopSearch());

    public static Walls of(SiteSearch search) {
        boolean alongCellEdges =
                search instanceof ClosedLoopSearch pairs && pairs.getWallMeasure() == WallMeasure.ALONG_CELL_EDGES;
        return new Walls(search.getFreeboard(), search.getCrestWidth(), search.getBatter(), alongCellEdges);
    }

    public double sectionM2(double waterDepthM) {
        double heightM = waterDepthM + freeboardM;
        return heightM * (crestWidthM + batter * heightM);
    }
}
