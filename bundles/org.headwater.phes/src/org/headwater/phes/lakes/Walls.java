package org.headwater.phes.lakes;

import org.headwater.phes.model.phes.PhesFactory;
import org.headwater.phes.model.phes.SiteSearch;

/** The cross-section of a wall. */
public record Walls(double freeboardM, double crestWidthM, double batter) {
    /** Those of the ANU search, for a dam that no search describes. */
    public static final Walls USUAL = of(PhesFactory.eINSTANCE.createClosedLoopSearch());

    public static Walls of(SiteSearch search) {
        return new Walls(search.getFreeboard(), search.getCrestWidth(), search.getBatter());
    }

    public double sectionM2(double waterDepthM) {
        double heightM = waterDepthM + freeboardM;
        return heightM * (crestWidthM + batter * heightM);
    }
}
