package org.headwater.phes.survey;

import java.util.List;
import java.util.Optional;
import org.headwater.model.Decimals;
import org.headwater.model.meta.Contents;
import org.headwater.model.meta.Ids;
import org.headwater.model.project.Element;
import org.headwater.model.project.Project;
import org.headwater.model.site.RasterFile;
import org.headwater.phes.lakes.BoundaryLakes;
import org.headwater.phes.lakes.Walls;
import org.headwater.phes.model.phes.DamSite;
import org.headwater.phes.model.phes.PhesFactory;
import org.headwater.phes.model.phes.TerrainStudy;
import org.headwater.phes.terrain.Drainage;
import org.headwater.study.result.Figure;
import org.headwater.study.result.Probe;
import org.headwater.study.result.Proposal;
import org.jspecify.annotations.Nullable;

/** A dam that the user tries on the map. */
public final class DamProbe implements Probe {
    private static final double HIGHEST_WALL_M = 200;

    private final Drainage drainage;
    private final String terrainId;
    private final double streamHa;
    private final DamSite usual = PhesFactory.eINSTANCE.createDamSite();
    private @Nullable BoundaryLakes lakes;

    public DamProbe(Drainage drainage, TerrainStudy study) {
        this.drainage = drainage;
        terrainId = study.getTerrain().getId();
        streamHa = study.getStreamCatchment();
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
        int clicked = drainage.terrain().frame().cellAt(x, y);
        int cell = clicked < 0 ? -1 : drainage.nearestStream(clicked, reach, streamHa * 1e4);
        if (cell < 0) {
            return Optional.empty();
        }
        lakes = lakes == null ? new BoundaryLakes(drainage, Walls.USUAL) : lakes;
        TriedDam dam = TriedDam.of(drainage, lakes, cell, value, usual.getReach() * 1000);
        Proposal keep = new Proposal("", "Keep as a study", (project, row) -> keep(project, cell, value));
        return Optional.of(new Trial(
                dam.layers(""),
                dam.figures(),
                drainage.terrain().frame().crs().isKnown() ? List.of(dam.scheme(""), keep) : List.of(dam.scheme(""))));
    }

    private Element keep(Project project, int cell, double wallHeightM) {
        double[] degrees = drainage.terrain().frame().degrees(cell);
        DamSite study = PhesFactory.eINSTANCE.createDamSite();
        study.setId(new Ids(project).fresh("dam-site"));
        study.setName("Dam of " + Decimals.format(wallHeightM) + " m");
        study.setTerrain(Contents.byId(project).get(terrainId) instanceof RasterFile file ? file : null);
        study.setStreamCatchment(streamHa);
        study.setLatitude(Math.rint(degrees[1] * 1e7) / 1e7);
        study.setLongitude(Math.rint(degrees[0] * 1e7) / 1e7);
        study.setWallHeight(wallHeightM);
        project.getStudies().add(study);
        return study;
    }
}
