package org.headwater.siting.selection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.headwater.gis.raster.Frame;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.project.Study;
import org.headwater.siting.model.siting.Criterion;
import org.headwater.siting.model.siting.Purpose;
import org.headwater.siting.model.siting.SiteSelection;
import org.headwater.siting.model.siting.SitingPackage;
import org.headwater.siting.overlay.Overlay;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Keys;
import org.headwater.study.result.Layer;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.osgi.service.component.annotations.Component;

/** From criteria to a suitability map and candidate sites. */
@Component
public final class SelectionEngine implements Engine {
    @Override
    public EClass studyType() {
        return SitingPackage.Literals.SITE_SELECTION;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        SiteSelection selection = (SiteSelection) study;
        double[] weights = weights(selection);
        Overlay overlay = new Overlay(selection, context);
        context.progress("Picking sites", 0.8);
        Frame frame = overlay.frame();
        float[] suitability = overlay.map(cell -> overlay.suitability(cell, weights));
        areas(selection, overlay, suitability, context, result);
        List<Pick> picks = Pick.of(selection, overlay, weights);
        Rows<Pick> rows = sites(picks, overlay, weights);
        result.headline("sites", "Sites", picks.size(), "")
                .table(rows.table("sites", "Candidate sites"))
                .proposal(new Proposal(
                        "sites", "Create site", (project, row) -> picks.get(row).addTo(project)));
        overlay.cellsLeft()
                .mapToDouble(cell -> suitability[cell])
                .filter(score -> score > 0)
                .max()
                .ifPresent(best ->
                        result.headline("best_suitability", "Best suitability, of 100", Decimals.rounded(best, 6), ""));
        List<Layer> layers = new ArrayList<>(List.of(
                frame.layer("relief", "Relief", "m", Layer.Shading.TERRAIN, overlay.relief()),
                frame.layer("suitability", "Suitability", "", Layer.Shading.LINEAR, suitability),
                frame.layer(
                        "no_data",
                        "Allowed, but no data",
                        "",
                        Layer.Shading.LINEAR,
                        overlay.map(cell -> Float.isNaN(suitability[cell]) ? 1 : Double.NaN))));
        overlay.constraints()
                .forEach(constraint -> layers.add(frame.layer(
                        "score" + (layers.size() - 2),
                        "Score: " + Elements.label(constraint.criterion()),
                        "",
                        Layer.Shading.LINEAR,
                        overlay.map(constraint::score))));
        layers.addAll(Scenarios.add(selection, overlay, picks, context, result));
        layers.addAll(overlay.outlines());
        layers.add(rows.layer(
                "sites",
                "points",
                "Sites",
                Layer.Kind.POINTS,
                "wall",
                true,
                pick -> pick.cell() < 0
                        ? List.of()
                        : List.of(new double[] {
                            frame.x(pick.cell() % frame.columns() + 0.5), frame.y(pick.cell() / frame.columns() + 0.5)
                        })));
        result.map(frame.map("Suitability", layers, null));
    }

    private static double[] weights(SiteSelection study) throws InputException {
        List<Criterion> constraints = study.getCriteria().stream()
                .filter(criterion -> criterion.getRole() == Purpose.CONSTRAINT)
                .toList();
        if (study.isWeightsFromCosts()) {
            if (study.getFarms().isEmpty()) {
                throw Elements.fault(study, "weights from costs need a farm");
            }
            return CostCase.mean(study.getFarms().get(0)).weights(constraints);
        }
        double total = constraints.stream().mapToDouble(Criterion::getWeight).sum();
        if (!constraints.isEmpty() && Math.abs(total - 1) > 0.0011) {
            throw Elements.fault(
                    study,
                    "the weights of its constraints add up to " + Decimals.format(Decimals.rounded(total, 4))
                            + ", and must add up to 1");
        }
        return constraints.stream()
                .mapToDouble(criterion -> criterion.getWeight() / total)
                .toArray();
    }

    private static void areas(
            SiteSelection study, Overlay overlay, float[] suitability, StudyContext context, Result.Builder result) {
        double cellKm2 = Math.pow(study.getCellSize() / 1000, 2);
        List<Overlay.Step> steps = overlay.steps();
        int interest = steps.stream()
                .filter(step -> step.criterion() == null || step.criterion().getRole() == Purpose.LIMIT)
                .mapToInt(Overlay.Step::leftCells)
                .min()
                .orElse(0);
        long left = overlay.cellsLeft().count();
        long unscored = overlay.cellsLeft()
                .filter(cell -> Float.isNaN(suitability[cell]))
                .count();
        result.headline("study_area", "Study area", steps.get(0).leftCells() * cellKm2, "km²")
                .headline("area_of_interest", "Within the limits", interest * cellKm2, "km²")
                .headline("installation_area", "After exclusions", left * cellKm2, "km²")
                .headline("unscored_area", "Of that, with no data", unscored * cellKm2, "km²");
        if (interest > 0) {
            result.figure(
                            "interest_share",
                            "Share of the study area within the limits",
                            (double) interest / steps.get(0).leftCells(),
                            "fraction")
                    .figure(
                            "excluded_share",
                            "Share of that which is excluded",
                            1 - (double) left / interest,
                            "fraction");
        }
        if (!Double.isNaN(overlay.perimeterKm())) {
            result.figure("perimeter", "Perimeter of the boundary", overlay.perimeterKm(), "km");
        }
        if (left == unscored) {
            context.warn("No place is left with a score. The table of steps shows which criterion removed the area.");
        }
        Function<Function<Criterion, String>, Function<Overlay.Step, String>> of =
                text -> step -> step.criterion() == null ? "" : text.apply(step.criterion());
        result.table(new Rows<>(steps)
                .text(
                        "criterion",
                        "Criterion",
                        step -> step.criterion() == null ? "Study area" : Elements.label(step.criterion()))
                .text(
                        "dimension",
                        "Dimension",
                        of.apply(criterion -> criterion.getDimension().getName()))
                .text("role", "Role", of.apply(criterion -> criterion.getRole().getName()))
                .number("covered_area", "Covers", "km²", step -> step.coveredCells() * cellKm2)
                .number("area_left", "Left", "km²", step -> step.leftCells() * cellKm2)
                .table("steps", "The area after each step"));
    }

    private static Rows<Pick> sites(List<Pick> picks, Overlay overlay, double[] weights) {
        Rows<Pick> rows = new Rows<>(picks)
                .rank()
                .text("site", "Site", Pick::name)
                .number("suitability", "Suitability", "", pick -> overlay.suitability(pick.cell(), weights))
                .number("lat", "Latitude", "°", Pick::latitudeDeg)
                .number("lon", "Longitude", "°", Pick::longitudeDeg)
                .number(
                        "elevation_m",
                        "Elevation",
                        "m",
                        pick -> pick.cell() < 0 ? Double.NaN : overlay.relief()[pick.cell()]);
        Set<String> keys = new HashSet<>();
        for (Overlay.Constraint constraint : overlay.constraints()) {
            String key = Keys.of(constraint.criterion().getId());
            rows.number(
                    (keys.add(key) ? key : key + keys.size()) + "_value",
                    Elements.label(constraint.criterion()),
                    constraint.unit(),
                    pick -> pick.cell() < 0 ? Double.NaN : constraint.values()[pick.cell()]);
        }
        return rows.number(
                        "restriction",
                        "Restriction",
                        "",
                        pick -> pick.cell() < 0 ? Double.NaN : overlay.multiplier(pick.cell()))
                .text("ruled_out_by", "Ruled out by", pick -> overlay.obstacle(pick.cell()));
    }
}
