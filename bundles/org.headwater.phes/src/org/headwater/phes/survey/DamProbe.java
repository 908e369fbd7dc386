package org.headwater.phes.survey;

import java.util.List;
import java.util.Optional;
import org.headwater.model.Decimals;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.site.RasterFile;
import org.headwater.phes.lakes.Sections;
import org.headwater.phes.lakes.Tracer;
import org.headwater.phes.model.phes.DamSite;
import org.headwater.phes.model.phes.PhesFactory;
import org.headwater.phes.model.phes.TerrainStudy;
import org.headwater.phes.terrain.CellSizes;
import org.headwater.phes.terrain.Land;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Probe;
import org.headwater.study.result.Proposal;
import org.jspecify.annotations.Nullable;

/** A dam that the user tries on the map. */
public final class DamProbe implements Probe {
    private static final double HIGHEST_WALL_M = 200;

    private final Land land;
    private final String terrainId;
    private final double streamHa;
    private final @Nullable Double cellSizeM;
    private final DamSite usual = PhesFactory.eINSTANCE.createDamSite();
    private final Tracer tracer;

    public DamProbe(Land land, TerrainStudy study) {
        this.land = land;
        tracer = new Tracer(land, Sections.USUAL);
        terrainId = study.getTerrain().getId();
        streamHa = study.getStreamCatchment();
        cellSizeM = CellSizes.chosenM(study);
    }

    @Override
    public String label() {
        return "Try a dam";
    }

    @Override
    public Figure parameter() {
        return new Figure("wall_height", "Wall height", usual.getWallHeight(), "m");
    }

    @Override
    public double largestValue() {
        return HIGHEST_WALL_M;
    }

    @Override
    public Optional<Trial> at(double x, double y, double reach, double value) {
        long clicked = land.placeAt(x, y);
        long place = clicked < 0 ? -1 : land.nearestStream(clicked, reach, streamHa * 1e4);
        if (place < 0) {
            return Optional.empty();
        }
        TriedDam dam = TriedDam.of(land, tracer, place, value, usual.getReach() * 1000);
        Proposal keep = new Proposal("", "Keep as a study", (project, row) -> keep(project, place, value));
        return Optional.of(new Trial(
                dam.layers(""),
                dam.figures(),
                land.frame().crs().isKnown() ? List.of(dam.scheme(""), keep) : List.of(dam.scheme(""))));
    }

    private Element keep(Project project, long place, double wallHeightM) {
        double[] degrees = land.degrees(place);
        DamSite study = PhesFactory.eINSTANCE.createDamSite();
        study.setId(new Ids(project).fresh("dam-site"));
        study.setName("Dam of " + Decimals.format(wallHeightM) + " m");
        study.setTerrain(Contents.byId(project).get(terrainId) instanceof RasterFile file ? file : null);
        study.setStreamCatchment(streamHa);
        study.setCellSize(cellSizeM);
        study.setLatitude(Math.rint(degrees[1] * 1e7) / 1e7);
        study.setLongitude(Math.rint(degrees[0] * 1e7) / 1e7);
        study.setWallHeight(wallHeightM);
        project.getStudies().add(study);
        return study;
    }
}
