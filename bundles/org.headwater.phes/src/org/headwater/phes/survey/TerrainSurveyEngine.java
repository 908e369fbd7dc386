package org.headwater.phes.survey;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.headwater.gis.raster.Frame;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.phes.findings.Maps;
import org.headwater.phes.model.phes.PhesPackage;
import org.headwater.phes.model.phes.TerrainSurvey;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Land;
import org.headwater.phes.terrain.Overviews;
import org.headwater.phes.terrain.Routing;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
import org.headwater.terrain.steps.Flow;
import org.headwater.terrain.steps.Patch;
import org.headwater.terrain.steps.Tile;
import org.osgi.service.component.annotations.Component;

/** A terrain's streams and catchments. */
@Component
public final class TerrainSurveyEngine implements Engine {
    @Override
    public EClass studyType() {
        return PhesPackage.Literals.TERRAIN_SURVEY;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        TerrainSurvey survey = (TerrainSurvey) study;
        Land land = Routing.run(survey, context, 0.9, Routing::land);
        int step = Overviews.step(land);
        Frame frame = land.frame().coarsened(land.layout().all(), step);
        float[] catchmentKm2 = new float[frame.cells()];
        Arrays.fill(catchmentKm2, Float.NaN);
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        long landQuanta = 0;
        double largestKm2 = 0;
        for (int tile : land.routed().tiles()) {
            context.progress("Drawing the catchments", 0.9);
            Patch own = land.layout().tile(tile);
            Drainage window = land.window(own);
            for (int cell : window.cells(own, each -> window.flow()[each] <= Flow.OUTLET)) {
                // A coarser cell shows the largest catchment within it, or rivers would vanish.
                int shown = window.row(cell) / step * frame.columns() + window.column(cell) / step;
                float km2 = window.catchmentM2(cell) / 1e6f;
                catchmentKm2[shown] = catchmentKm2[shown] > km2 ? catchmentKm2[shown] : km2;
                heights.accept(window.ground()[cell]);
                landQuanta += Math.round(window.areaM2(cell) * Tile.QUANTA_A_M2);
                largestKm2 = Math.max(largestKm2, km2);
            }
        }
        if (heights.getCount() == 0) {
            throw Elements.fault(survey.getTerrain(), "it has no land");
        }
        result.headline("land_area", "Land", landQuanta / 1e6 / Tile.QUANTA_A_M2, "km2")
                .headline("lowest", "Lowest land", heights.getMin(), "m")
                .headline("highest", "Highest land", heights.getMax(), "m");
        result.headline("largest_catchment", "Largest catchment", largestKm2, "km2");
        result.map(Maps.of(
                survey,
                land,
                List.of(frame.layer("catchment", "Catchment", "km2", Layer.Shading.LOGARITHMIC, catchmentKm2)),
                List.of(),
                context));
    }
}
