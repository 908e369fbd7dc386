package org.headwater.potential.studies;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.eclipse.emf.ecore.EClass;
import org.headwater.gis.MapData;
import org.headwater.gis.image.Alignment;
import org.headwater.gis.image.Georeference;
import org.headwater.gis.raster.Frame;
import org.headwater.gis.raster.Raster;
import org.headwater.model.Decimals;
import org.headwater.model.Elements;
import org.headwater.model.InputException;
import org.headwater.model.meta.Contents;
import org.headwater.model.project.Study;
import org.headwater.model.site.ControlPoint;
import org.headwater.model.site.MapImage;
import org.headwater.potential.model.potential.MapDecoding;
import org.headwater.potential.model.potential.PotentialPackage;
import org.headwater.study.Engine;
import org.headwater.study.StudyContext;
import org.headwater.study.result.Proposal;
import org.headwater.study.result.Result;
import org.headwater.study.result.Rows;
import org.osgi.service.component.annotations.Component;

/** Reports what is read from a map picture. */
@Component
public final class DecodingEngine implements Engine {
    @Override
    public EClass studyType() {
        return PotentialPackage.Literals.MAP_DECODING;
    }

    @Override
    public void run(Study study, StudyContext context, Result.Builder result) throws InputException {
        MapImage image = ((MapDecoding) study).getPicture();
        Raster map = MapData.raster(image, context);
        Frame frame = map.frame();
        double[] cellM2 = MathArrays.ebeMultiply(frame.cellWidthsM(), frame.cellHeightsM());
        Map<Float, Double> areas = new TreeMap<>();
        IntStream.range(0, frame.cells())
                .filter(cell -> !Float.isNaN(map.values()[cell]))
                .forEach(cell -> areas.merge(map.values()[cell], cellM2[cell / frame.columns()] / 1e6, Double::sum));
        double areaKm2 =
                areas.values().stream().mapToDouble(Double::doubleValue).sum();
        double total = areas.entrySet().stream()
                .mapToDouble(band -> band.getKey() * band.getValue())
                .sum();
        result.headline("decoded_area", "Area with a value", areaKm2, "km²")
                .headline("mean_value", "Mean value", areaKm2 > 0 ? total / areaKm2 : 0, map.unit())
                .headline("scale", "A pixel", Math.sqrt(cellM2[frame.rows() / 2]) / 1000, "km")
                .figure("total", "Sum of value times area", total, (map.unit() + " km²").strip())
                .figure(
                        "control_miss",
                        "Largest miss of a control point",
                        Georeference.of(image).missPixels(),
                        "px");
        result.table(new Rows<>(List.copyOf(areas.entrySet()))
                .number("value", "Value", map.unit(), band -> Decimals.rounded(band.getKey(), 7))
                .number("area_km2", "Area", "km²", Map.Entry::getValue)
                .table("bands", "The area of each band"));
        List<ControlPoint> points = image.getControlPoints();
        result.table(new Rows<>(IntStream.range(1, points.size()).boxed().toList())
                .text(
                        "segment",
                        "Segment",
                        i -> Elements.label(points.get(i - 1)) + " to " + Elements.label(points.get(i)))
                .number(
                        "distance_km",
                        "On the earth",
                        "km",
                        i -> Georeference.distanceKm(points.get(i - 1), points.get(i)))
                .number(
                        "distance_px",
                        "In the picture",
                        "px",
                        i -> Georeference.distancePixels(points.get(i - 1), points.get(i)))
                .number(
                        "scale",
                        "A pixel",
                        "km",
                        i -> Georeference.distanceKm(points.get(i - 1), points.get(i))
                                / Georeference.distancePixels(points.get(i - 1), points.get(i)))
                .table("segments", "Scale between control points"));
        context.progress("Aligning", 0.5);
        Alignment alignment =
                image.getTerrain() == null ? null : Alignment.of(map, MapData.raster(image.getTerrain(), context));
        if (alignment != null) {
            align(image.getId(), alignment, result);
        }
        result.map(Alignment.view(map, alignment));
    }

    private static void align(String imageId, Alignment alignment, Result.Builder result) {
        result.headline(
                "differing_share",
                "Cells that differ, of the terrain's land",
                (double) alignment.differing() / Math.max(1, alignment.landCells()),
                "fraction");
        result.table(new Rows<>(List.of(alignment))
                .number("east", "East", "px", Alignment::east)
                .number("south", "South", "px", Alignment::south)
                .number("differing_now", "Cells that differ now", "", Alignment::differing)
                .number("differing_after", "And after it", "", Alignment::differingShifted)
                .table("shift", "The shift that fits the terrain best"));
        result.proposal(new Proposal("shift", "Align", (project, row) -> {
            if (!(Contents.byId(project).get(imageId) instanceof MapImage image)) {
                throw Elements.fault(project, "it no longer has the picture \"" + imageId + "\"");
            }
            alignment.shift(image);
            return image;
        }));
    }
}
