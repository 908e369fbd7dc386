package org.headwater.phes.survey;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.phes.findings.CoarseCells;
import org.headwater.phes.findings.Maps;
import org.headwater.phes.findings.SiteCharts;
import org.headwater.phes.lakes.Sections;
import org.headwater.phes.lakes.Tracer;
import org.headwater.phes.model.phes.DamSite;
import org.headwater.phes.model.phes.PhesPackage;
import org.headwater.phes.terrain.Land;
import org.headwater.phes.terrain.Routing;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.headwater.terrain.steps.Flow;
import org.osgi.service.component.annotations.Component;

/** The lake behind one wall. */
@Component
public final class DamSiteEngine implements Engine {
    private static final double SNAP_M = 300;
    private static final int HEADLINES = 6;
    private static final String TABLE = "dam";

    @Override
    public EClass studyType() {
        return PhesPackage.Literals.DAM_SITE;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        DamSite site = (DamSite) study;
        Land land = Routing.run(site, context, 0.9, Routing::land);
        long given = Routing.placeOf(site, site.getLatitude(), site.getLongitude(), land);
        double streamM2 = site.getStreamCatchment() * 1e4;
        long place = land.flow(given) < Flow.OUTLET && land.catchmentM2(given) >= streamM2
                ? given
                : land.nearestStream(given, SNAP_M, streamM2);
        if (place < 0) {
            throw Elements.fault(
                    site,
                    "there is no stream within " + Math.round(SNAP_M) + " m of it; move it, or lower streamCatchment");
        }
        if (place != given) {
            context.note(
                    "The dam was moved " + Math.round(land.layout().distanceM(place, given)) + " m, onto a stream.");
        }
        TriedDam dam = TriedDam.of(
                land, new Tracer(land, Sections.USUAL), place, site.getWallHeight(), site.getReach() * 1000);
        CoarseCells.warnOfLake(dam.lake(), context);
        List<Figure> figures = dam.figures();
        Rows<TriedDam> row = new Rows<>(List.of(dam));
        for (Figure figure : figures) {
            result.figure(
                    figure.key(), figure.label(), figure.value(), figure.unit(), figures.indexOf(figure) < HEADLINES);
            row.number(figure.key(), figure.label(), figure.unit(), each -> figure.value());
        }
        SiteCharts.levelCurves(Map.of("Lake", dam.lake())).forEach(result::chart);
        result.chart(SiteCharts.profile(dam.lake(), dam.outlet(), dam.outletLevelM()));
        result.table(row.table(TABLE, "The dam"))
                .proposal(dam.scheme(TABLE))
                .map(Maps.of(site, land, List.of(), dam.layers(TABLE), context));
    }
}
