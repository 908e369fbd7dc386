package org.headwater.phes.lakes;

import org.headwater.phes.model.phes.ClosedLoopSearch;
import org.headwater.phes.model.phes.PhesFactory;
import org.headwater.phes.model.phes.SiteSearch;
import org.headwater.phes.model.phes.WallMeasure;
import org.headwater.terrain.steps.Walls;

/** The walls that a search asks for. */
public final class Sections {
    /** Those of the ANU search, for a dam that no search describes. */
    public static final Walls USUAL = of(PhesFactory.eINSTANCE.createClosedLoopSearch());

    private Sections() {}

    public static Walls of(SiteSearch search) {
        boolean alongCellEdges =
                search instanceof ClosedLoopSearch pairs && pairs.getWallMeasure() == WallMeasure.ALONG_CELL_EDGES;
        return new Walls(search.getFreeboard(), search.getCrestWidth(), search.getBatter(), alongCellEdges);
    }
}
