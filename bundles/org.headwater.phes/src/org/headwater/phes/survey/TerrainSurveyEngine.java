package org.headwater.phes.survey;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.phes.findings.Maps;
import org.headwater.phes.model.phes.PhesPackage;
import org.headwater.phes.model.phes.TerrainSurvey;
import org.headwater.phes.terrain.Drainage;
import org.headwater.phes.terrain.Terrain;
import org.headwater.phes.terrain.Terrains;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Result;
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
        Drainage drainage = Terrains.route(survey.getTerrain(), context, 0.9);
        Terrain terrain = drainage.terrain();
        float[] catchmentKm2 = new float[terrain.ground().length];
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        double landM2 = 0;
        double largestKm2 = 0;
        for (int cell = 0; cell < catchmentKm2.length; cell++) {
            boolean land = drainage.flow()[cell] <= Drainage.OUTLET;
            catchmentKm2[cell] = land ? drainage.catchmentM2()[cell] / 1e6f : Float.NaN;
            if (land) {
                heights.accept(terrain.ground()[cell]);
                landM2 += terrain.areaM2(cell);
                largestKm2 = Math.max(largestKm2, catchmentKm2[cell]);
            }
        }
        if (heights.getCount() == 0) {
            throw Elements.fault(survey.getTerrain(), "it has no land");
        }
        result.headline("land_area", "Land", landM2 / 1e6, "km2")
                .headline("lowest", "Lowest land", heights.getMin(), "m")
                .headline("highest", "Highest land", heights.getMax(), "m");
        result.headline("largest_catchment", "Largest catchment", largestKm2, "km2");
        result.map(Maps.of(
                survey,
                drainage,
                List.of(terrain.frame()
                        .layer("catchment", "Catchment", "km2", Layer.Shading.LOGARITHMIC, catchmentKm2)),
                List.of()));
    }
}
