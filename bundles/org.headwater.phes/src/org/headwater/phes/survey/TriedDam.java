package org.headwater.phes.survey;

import java.util.List;
import org.headwater.phes.findings.PlantCosts;
import org.headwater.phes.findings.Promise;
import org.headwater.phes.findings.SchemeBuilder;
import org.headwater.phes.lakes.Lake;
import org.headwater.phes.lakes.Tracer;
import org.headwater.phes.model.phes.PhesFactory;
import org.headwater.phes.model.phes.RiverFedSearch;
import org.headwater.phes.riverfed.Sources;
import org.headwater.phes.terrain.Land;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Rows;
import org.headwater.terrain.steps.Flow;

/**
 * One dam with the river below it, which stands in for a lower reservoir.
 *
 * @param outlet the lowest point of that river within reach
 */
public record TriedDam(Land land, Lake lake, long outlet) {
    private static final RiverFedSearch USUAL = PhesFactory.eINSTANCE.createRiverFedSearch();
    private static final double HOURS_AT_FULL_POWER = 18;
    /** That of the closed-loop search's largest default sizes. */
    private static final double LARGEST_PLANT_MW = 3000;

    static TriedDam of(Land land, Tracer tracer, long dam, double wallHeightM, double reachM) {
        long outlet = dam;
        for (long place = dam;
                place >= 0 && land.layout().distanceM(place, dam) <= reachM;
                place = land.downstream(place)) {
            outlet = land.filledM(place) < land.filledM(outlet) ? place : outlet;
        }
        return new TriedDam(
                land,
                tracer.alongBoundary(
                        dam,
                        land.filledM(dam) + wallHeightM,
                        land.layout().around(dam, 0).grown(Tracer.CELLS_AROUND_A_DAM)),
                outlet);
    }

    /** A river ends at the surface of the sea, not on its bed. */
    double outletLevelM() {
        return land.flow(outlet) == Flow.SEA ? 0 : land.filledM(outlet);
    }

    double headM() {
        return (lake.footM() + lake.levelM()) / 2 - outletLevelM();
    }

    double energyGwh() {
        return PlantCosts.energyGwh(lake.volumeM3(), headM(), USUAL.getEfficiency());
    }

    /** A large lake lasts longer, rather than having a plant that nobody would build. */
    private double powerMw() {
        double mostMw = Math.min(LARGEST_PLANT_MW, SchemeBuilder.mostPowerMw(headM(), USUAL.getEfficiency()));
        return Math.max(0.001, Math.min(mostMw, 1000 * energyGwh() / HOURS_AT_FULL_POWER));
    }

    List<Figure> figures() {
        return List.of(
                new Figure("stored_energy", "Stored energy", energyGwh(), "GWh"),
                new Figure("volume", "Volume", lake.volumeM3() / 1e6, "GL"),
                new Figure("head", "Head to the river below", headM(), "m"),
                new Figure("area", "Lake area", lake.areaM2() / 1e4, "ha"),
                new Figure("wall_length", "Wall length", lake.wallLengthM(), "m"),
                new Figure("water_to_rock", "Water to rock", lake.volumeM3() / Math.max(1, lake.rockM3()), ""),
                new Figure("level", "Water level", lake.levelM(), "m"),
                new Figure(
                        "catchment",
                        land.isCut(lake.dam()) ? "Catchment, at least" : "Catchment",
                        land.catchmentM2(lake.dam()) / 1e6,
                        "km2"));
    }

    List<Layer.Shapes> layers(String tableKey) {
        Rows<Lake> row = new Rows<>(List.of(lake));
        double[] line = land.line(lake.dam(), outlet);
        return List.of(
                row.layer(tableKey, "lakes", "Lake", Layer.Kind.AREAS, "water", true, Lake::outline),
                row.layer(tableKey, "lines", "Dam to river", Layer.Kind.LINES, "tunnel", true, each -> List.of(line)),
                row.layer(tableKey, "walls", "Walls", Layer.Kind.LINES, "wall", true, Lake::wallLines));
    }

    Proposal scheme(String tableKey) {
        return new Proposal(tableKey, SchemeBuilder.LABEL, (project, row) -> {
            double flowM3PerS =
                    land.catchmentM2(outlet) * USUAL.getRainfall() * USUAL.getRunoff() / Sources.SECONDS_A_YEAR;
            SchemeBuilder builder = new SchemeBuilder(project, "Scheme at the tried dam", PlantCosts.of(USUAL));
            return builder.finish(
                    builder.reservoir("upper", "Upper reservoir", lake, 0),
                    builder.intake("the river", outletLevelM(), flowM3PerS, USUAL.getShareTaken()),
                    new Promise(
                            lake.volumeM3(),
                            headM(),
                            0,
                            USUAL.getEfficiency(),
                            powerMw(),
                            land.layout().distanceM(lake.dam(), outlet),
                            Double.NaN,
                            Double.NaN));
        });
    }
}
